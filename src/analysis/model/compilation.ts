import { messageOf, ReviewError } from '../../review-error.js'
import { fact } from '../fact.js'
import type { Project } from '../project.js'
import { modelProviderOf } from './change.js'
import { link } from './compiler/compiler.js'
import type { Artifact, Dictionary, Message } from './compiler/xsn.js'
import { hasOldKeyPropagation } from './leniency.js'
import { gatherSources, type Sources } from './sources.js'

export interface Compilation {
  project: Project
  sources: Sources
  definitions: Dictionary<Artifact>
  /** Those that merely follow from a missing package or a broken file too. */
  errors: readonly Message[]
}

const compiled = new WeakSet<Project>()

export const wasCompiled = (project: Project): boolean => compiled.has(project)

export const compilationOf = fact((project: Project): Compilation => {
  compiled.add(project)
  const provider = modelProviderOf(project)
  if (provider !== project) return { ...compilationOf(provider), project }
  const sources = gatherSources(project)
  if (sources.sound.length === 0)
    return { project, sources, definitions: Object.create(null) as Dictionary<Artifact>, errors: [] }
  try {
    const parsed = Object.fromEntries(sources.sound.map(file => [file.path, file.source]))
    return {
      project,
      sources,
      ...link(project.compilerPath, parsed, { v6KeyPropagation: hasOldKeyPropagation(project) })
    }
  } catch (error) {
    throw new ReviewError(
      `The CDS compiler failed on the model: ${messageOf(error)}. Run "cds compile" to find the definition that it fails on.`,
      { cause: error }
    )
  }
})

import type { Project } from '../project.js'

const isModelPath = (path: string): boolean => /\.(cds|csn)$|(^|\/)csn\.json$/.test(path)
const isSettingsPath = (path: string): boolean => /(^|\/)(package(-lock)?\.json|\.cdsrc[^/]*)$/.test(path)

/** Whether the change adds, edits or deletes a file of the model. */
export function changesModel(project: Project): boolean {
  return [...(project.change?.paths ?? [])].some(isModelPath)
}

const heads = new WeakMap<Project, Project>()

/**
 * The version whose parsed and compiled model stands for this one's: for a merge base, the head, if that was asked
 * about first and the change cannot affect the model.
 */
export function modelProviderOf(project: Project): Project {
  const { change } = project
  if (change && !heads.has(change.base)) {
    const differs = changesModel(project) || [...change.paths].some(isSettingsPath)
    heads.set(change.base, differs ? change.base : project)
  }
  return heads.get(project) ?? project
}

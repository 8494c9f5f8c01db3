import { fact, groupBy } from '../fact.js'
import type { Location } from '../location.js'
import type { Project } from '../project.js'
import { compilationOf, type Compilation } from './compilation.js'
import { locate, originOf, type Artifact, type Message } from './compiler/xsn.js'
import { isCdsPath, modelFile } from './files.js'
import { hasGaps, isResolved, isWhole, mayHide, throughAncestors } from './gaps.js'
import { usesOlderCompiler } from './required.js'

export interface ModelError {
  /** Its symbol is the full name of the definition that has the error. */
  location: Location
  /** The compiler's own words. */
  message: string
}

const UNKNOWN_DEFINITION = /^(ref|ext)-undefined-(def|using)|^ext-undefined-art/
const UNKNOWN_NAME = /^ref-undefined-/
const CLASH = /duplicate|ambiguous|unrelated-layer/

export function errorOf({ $location, message }: Message): ModelError {
  const location = locate({ location: $location }, $location.address?.definition)
  return { location: { ...location, endLine: location.line }, message }
}

/** The errors of a model whose files all parse, without those that only follow from a missing package or a broken file. */
export const semanticErrors = fact((project: Project): ModelError[] => {
  const compilation = compilationOf(project)
  const lenient = usesOlderCompiler(project)
  const errors = withoutClashesOfVariants(compilation)
    .filter(error => !lenient || UNKNOWN_NAME.test(error.messageId ?? ''))
    .filter(error => isCdsPath(error.$location.file) && !followsFromGap(compilation, error))
  return [...deadUsings(compilation), ...errors.map(errorOf)]
})

/** Whether the model has no error of its own. A package that is not installed is none. */
export function compiles(project: Project): boolean {
  const isUnparsed = (path: string): boolean => modelFile(project, path) !== undefined
  return !compilationOf(project).sources.broken.some(isUnparsed) && semanticErrors(project).length === 0
}

function deadUsings({ sources }: Compilation): ModelError[] {
  return sources.sound
    .flatMap(file => file.usings)
    .filter(using => using.leadsTo.kind === 'nowhere')
    .map(({ location, specifier }) => ({ location, message: `Can't find local module “${specifier}”` }))
}

// Files that the server never loads together, such as `db/hana/` and `db/sqlite/`, may contradict each other.
function withoutClashesOfVariants({ errors, sources }: Compilation): Message[] {
  const groups = groupBy(errors, error => `${error.messageId ?? ''} ${error.$location.address?.definition ?? ''}`)
  const isVariant = (error: Message): boolean =>
    CLASH.test(error.messageId ?? '') && !sources.loaded.has(error.$location.file)
  return [...groups.values()].filter(group => !group.some(isVariant)).flat()
}

function followsFromGap(compilation: Compilation, error: Message): boolean {
  const id = error.messageId ?? ''
  // The first part of a name must be declared or imported in the file itself.
  if (id === 'ref-undefined-art') return false
  if (UNKNOWN_DEFINITION.test(id)) return mayHide(compilation, /“(.+?)”/.exec(error.message)?.[1] ?? '')
  const home = compilation.definitions[error.$location.address?.definition ?? '']
  if (home && !isWhole(compilation, home)) return true
  if (!hasGaps(compilation)) return false
  if (!UNKNOWN_NAME.test(id)) return home === undefined || !Object.values(home.elements ?? {}).every(isResolved)
  const owners = Object.values(error.validNames ?? {}).flatMap(member => ownerOf(member) ?? [])
  return owners.length === 0 || owners.some(owner => !isWhole(compilation, owner))
}

function ownerOf(member: Artifact): Artifact | undefined {
  return (member.kind === '$navElement' ? originOf(member) : member)?._main ?? undefined
}

const namesWithErrors = fact((project: Project) => new Set(semanticErrors(project).map(error => error.location.symbol)))

/** It is whole, and neither it nor what it builds on has an error. */
export const isIntact = throughAncestors(
  (compilation, artifact) =>
    isWhole(compilation, artifact) && !namesWithErrors(compilation.project).has(artifact.name?.id ?? '')
)

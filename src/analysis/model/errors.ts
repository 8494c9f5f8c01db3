import { distance } from 'fastest-levenshtein'
import { fact, groupBy } from '../fact.js'
import type { Location } from '../location.js'
import { hasPlugins } from '../packages/plugins.js'
import type { Project } from '../project.js'
import { compilationOf, type Compilation } from './compilation.js'
import { artifactNameOf, artifactOriginOf, locate, pathText, type Artifact, type Message } from './compiler/xsn.js'
import { isCdsPath, modelFile } from './files.js'
import { hasGaps, isResolved, isWhole, mayHide, throughAncestors } from './gaps.js'
import { isErrorFor } from './leniency.js'

export interface ModelError {
  /** Its symbol is the full name of the definition that has the error. */
  location: Location
  /** The compiler's own words, with names in backticks. */
  message: string
}

const UNKNOWN_DEFINITION = /^(ref|ext)-undefined-(def|using)|^ext-undefined-art/
const UNKNOWN_MEMBER = /^(ref|anno)-undefined-/
const NEVER_FROM_GAP = /^(ref-cyclic|ref-invalid-(source|include|type|target)|duplicate-definition)$/
const CLASH = /duplicate|ambiguous|unrelated-layer/

/** The name of the definition that has the error, or that the statement with the error annotates or extends. */
function homeOf({ home }: Message): string | undefined {
  return /^(?!using:)\w+:“(.+?)”/.exec(home ?? '')?.[1]
}

export function errorOf(error: Message): ModelError {
  const { $location, message } = error
  const location = locate({ location: $location }, homeOf(error))
  return { location: { ...location, endLine: location.line }, message: message.replace(/[“‘](.+?)[”’]/g, '`$1`') }
}

/** The errors of a model whose files all parse, without those that only follow from a missing package or a broken file. */
export const semanticErrors = fact((project: Project): ModelError[] => {
  const compilation = compilationOf(project)

  const errors = withoutClashesOfVariants(compilation)
    .filter(error => isErrorFor(project, error))
    .filter(error => isCdsPath(error.$location.file) && !followsFromGap(compilation, error))
  return [...deadUsings(compilation), ...errors.map(errorOf)]
})

/** Whether the files that the server loads have no error. A package that is not installed is none. */
export function compiles(project: Project): boolean {
  const { broken, loaded } = compilationOf(project).sources
  const unparsable = broken.filter(path => modelFile(project, path) !== undefined)
  return ![...unparsable, ...semanticErrors(project).map(error => error.location.path)].some(path => loaded.has(path))
}

function deadUsings({ sources }: Compilation): ModelError[] {
  return sources.sound
    .flatMap(file => file.usings)
    .filter(using => using.leadsTo.kind === 'nowhere')
    .map(({ location, specifier }) => ({ location, message: `Can't find local module \`${specifier}\`` }))
}

// Files that the server never loads together, such as `db/hana/` and `db/sqlite/`, may contradict each other.
function withoutClashesOfVariants({ errors, sources }: Compilation): Message[] {
  const groups = groupBy(errors, error => `${error.messageId ?? ''} ${homeOf(error) ?? ''}`)
  const isVariant = (error: Message): boolean =>
    CLASH.test(error.messageId ?? '') && !sources.loaded.has(error.$location.file)
  return [...groups.values()].filter(group => !group.some(isVariant)).flat()
}

function followsFromGap(compilation: Compilation, error: Message): boolean {
  const id = error.messageId ?? ''
  const home = compilation.definitions[homeOf(error) ?? '']
  if (UNKNOWN_DEFINITION.test(id)) return mayBeDefined(compilation, error)
  if (NEVER_FROM_GAP.test(id)) return false
  const isHomeOpen = home !== undefined && !isWhole(compilation, home)
  // A projection on a misspelled entity has that one error, not one more for each column.
  if (!hasGaps(compilation)) return isHomeOpen && UNKNOWN_MEMBER.test(id)
  if (isHomeOpen) return true
  if (!UNKNOWN_MEMBER.test(id)) return home === undefined || !Object.values(home.elements ?? {}).every(isResolved)
  const owners = Object.values(error.validNames ?? {}).flatMap(member => ownerOf(member) ?? [])
  return owners.length === 0 || owners.some(owner => !isWhole(compilation, owner))
}

function mayBeDefined(compilation: Compilation, error: Message): boolean {
  const written = /“(.+?)”/.exec(error.message)?.[1] ?? ''
  const imported = importedAs(compilation, error.$location.file, written)
  if (imported !== undefined || written.includes('.')) return mayHide(compilation, imported ?? written)
  // Inside a definition, the first part of a name must be declared or imported in the file itself.
  if (error.$location.address?.definition !== undefined) return false
  // `annotate` and `extend` reach a plugin's service without a `using`.
  const defined = Object.values(compilation.definitions).filter(({ kind }) => kind !== 'namespace')
  const isMisspelled = defined.some(definition => distance(artifactNameOf(definition), written) <= 2)
  return (hasPlugins(compilation.project) && !isMisspelled) || mayHide(compilation, written)
}

/** The full name behind an alias, or a full name that the file imports. */
function importedAs({ project }: Compilation, path: string, name: string): string | undefined {
  const statements = (modelFile(project, path)?.source.usings ?? []).flatMap(using => using.usings ?? [using])
  return statements
    .map(({ name: alias, extern }) => ({ alias: alias?.id, fullName: extern ? pathText(extern) : '' }))
    .find(({ alias, fullName }) => alias === name || fullName === name)?.fullName
}

function ownerOf(member: Artifact): Artifact | undefined {
  return (member.kind === '$navElement' ? artifactOriginOf(member) : member)?._main ?? undefined
}

const namesWithErrors = fact((project: Project) => new Set(semanticErrors(project).map(error => error.location.symbol)))

/** It is whole, and neither it nor what it builds on has an error. */
export const isIntact = throughAncestors(
  (compilation, artifact) =>
    isWhole(compilation, artifact) && !namesWithErrors(compilation.project).has(artifact.name?.id ?? '')
)

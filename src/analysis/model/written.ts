// What stands in one `.cds` file, whatever other files make of it.
import { groupBy, keyedFact } from '../fact.js'
import type { Location } from '../location.js'
import type { Project } from '../project.js'
import { Assignment } from './annotations.js'
import { locate, pathText, type Artifact, type Expression, type Query } from './compiler/xsn.js'
import type { Annotation } from './definitions.js'
import { modelFile } from './files.js'

export interface WrittenAnnotation {
  annotation: Annotation
  /** What it stands on: `service`, `entity`, `element`, `param`, `action`, …. An `annotate` or `extend` statement is `annotate` or `extend`. */
  on: string
  /** Where it starts. For a member of `@cache: { byClient }`, that is the place of `cache`. */
  start: Location
  /** The name of the definition, or of the statement's target, as it is written; then those of members. */
  path: readonly string[]
}

/** Every annotation in the file, overridden ones too. None for a file that does not parse. */
export const annotationsWrittenIn = keyedFact((project: Project, path: string): WrittenAnnotation[] => {
  const file = modelFile(project, path)
  if (!file || file.syntaxErrors.length > 0) return []
  const found: WrittenAnnotation[] = []
  const seen = new Set<Artifact>()

  function visit(artifact: Artifact, outer: readonly string[]): void {
    // Compilation adds members to the tree: copies, and those that other files contribute.
    if (seen.has(artifact) || (artifact.location && artifact.location.file !== path)) return
    seen.add(artifact)
    const name = writtenName(artifact)
    // Inside a service, `annotate` may name its target in full.
    const names = name.startsWith(`${outer.join('.')}.`) ? [name] : [...outer, name].filter(Boolean)
    const symbol = names.join('.')
    for (const { value } of artifact.$annotations ?? []) {
      for (const expression of flattened(value)) {
        const annotation = new Assignment(`@${expression.name?.id ?? ''}`, expression, symbol)
        found.push({ annotation, on: artifact.kind ?? 'element', start: locate(value.name, symbol), path: names })
      }
    }
    for (const member of membersOf(artifact)) if (!member.$inferred) visit(member, names)
  }

  visit(file.source, [])
  return found
})

const annotationsByLine = keyedFact((project: Project, path: string) =>
  groupBy(annotationsWrittenIn(project, path), ({ annotation }) => annotation.location.line)
)

/** Where an annotation starts. For a member of a record, that is the place of the record's name. */
export function startOfAnnotation(project: Project, { name, location }: Annotation): Location {
  const onLine = annotationsByLine(project, location.path).get(location.line)
  const written = onLine?.find(({ annotation }) => annotation.name === name)
  return { ...(written?.start ?? location), symbol: location.symbol }
}

function writtenName({ name, value, kind }: Artifact): string {
  if (kind === 'source') return ''
  if (name) return name.path ? pathText(name) : name.id
  return value?.path?.at(-1)?.id ?? ''
}

function flattened(expression: Expression): Expression[] {
  return expression.$flatten ? expression.$flatten.flatMap(flattened) : [expression]
}

function membersOf(artifact: Artifact): Artifact[] {
  const { artifacts, elements, actions, params, extensions, columns, expand, inline } = artifact
  return [
    ...[artifacts, elements, artifact.enum, actions, params].flatMap(members => Object.values(members ?? {})),
    ...[extensions, columns, expand, inline].flatMap(members => members ?? []),
    ...[artifact.items, artifact.returns, artifact.target, artifact.targetAspect].flatMap(member => member ?? []),
    ...columnsOf(artifact.query)
  ]
}

function columnsOf(query: Query | undefined): Artifact[] {
  return query?.args ? query.args.flatMap(columnsOf) : (query?.columns ?? [])
}

export interface CdsComment {
  /** Without its delimiters. */
  value: string
  block: boolean
  location: Location
}

const STRING_NAME_OR_COMMENT = /'[^'\n]*'|"[^"\n]*"|`(?:\\[^]|[^`\\])*`|!\[[^\]\n]*\]|\/\/(.*)|\/\*([^]*?)(?:\*\/|$)/g

/** The comments of a `.cds` file. Asking for them loads no compiler. */
export function cdsCommentsIn(project: Project, path: string): CdsComment[] {
  const text = project.files.text(path) ?? ''
  const lineBreaksIn = (part: string): number => part.split('\n').length - 1
  const comments: CdsComment[] = []
  let line = 1
  let counted = 0
  for (const { 1: rest, 2: block, index } of text.matchAll(STRING_NAME_OR_COMMENT)) {
    const value = rest ?? block
    if (value === undefined) continue
    line += lineBreaksIn(text.slice(counted, index))
    counted = index
    comments.push({ value, block: block !== undefined, location: { path, line, endLine: line + lineBreaksIn(value) } })
  }
  return comments
}

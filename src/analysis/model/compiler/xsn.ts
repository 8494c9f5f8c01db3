// The parts that we read of XSN, the compiler's own linked syntax tree. Unlike CSN, it keeps the place of every
// annotation and survives errors. It is not a public interface, which is why the compiler's version is pinned.
import type { Location } from '../../location.js'

export interface XsnLocation {
  file: string
  line?: number
  endLine?: number
}

export type Dictionary<Item> = Record<string, Item>

interface XsnNode {
  location?: XsnLocation
  /** Set on all that the compiler added. */
  $inferred?: string
}

export interface Flag extends XsnNode {
  val?: unknown
}

export interface PathStep extends XsnNode {
  id: string
  where?: Expression
  args?: unknown
  _artifact?: Artifact | null
}

export interface Reference extends XsnNode {
  path?: PathStep[]
  _artifact?: Artifact | null
}

export interface Name extends Reference {
  id: string
}

/** An expression, or the value of an annotation. */
export interface Expression extends Reference {
  name?: Name
  literal?: string
  val?: unknown
  sym?: { id: string }
  struct?: Dictionary<Expression>
  op?: Flag
  func?: Reference
  args?: Expression[] | Dictionary<Expression>
  suffix?: Expression[]
  query?: Query
  stored?: Flag
  /** The value was written in parentheses. */
  $tokenTexts?: unknown
  /** The members of a record that is an annotation's whole value. */
  $flatten?: Expression[]
}

/** An entity, a subquery or a join in `from`. */
export interface From extends Reference {
  query?: Query
  join?: Flag
  args?: From[]
  on?: Expression
}

export interface Query extends XsnNode {
  op?: Flag
  /** The operands of a `union` and its kin. */
  args?: Query[]
  from?: From
  quantifier?: Flag
  columns?: Artifact[]
  mixin?: Dictionary<Artifact>
  where?: Expression
  groupBy?: Expression[]
  having?: Expression
  orderBy?: Expression[]
  limit?: unknown
}

/** A definition, a member of one, or an `annotate` or `extend` statement. */
export interface Artifact extends XsnNode {
  [annotation: `@${string}`]: Expression | undefined
  kind?: string
  name?: Name
  builtin?: boolean
  doc?: Flag
  includes?: Reference[]
  query?: Query
  type?: Reference
  target?: Reference & Artifact
  targetAspect?: Reference & Artifact
  cardinality?: { targetMax?: Flag }
  on?: Expression
  foreignKeys?: Dictionary<Artifact> | false
  targetElement?: Reference
  value?: Expression
  default?: Expression
  key?: Flag
  notNull?: Flag
  virtual?: Flag
  localized?: Flag
  items?: Artifact
  returns?: Artifact
  elements?: Dictionary<Artifact>
  enum?: Dictionary<Artifact>
  actions?: Dictionary<Artifact>
  params?: Dictionary<Artifact>
  artifacts?: Dictionary<Artifact>
  extensions?: Artifact[]
  columns?: Artifact[]
  expand?: Artifact[]
  inline?: Artifact[]
  $annotations?: { value: Expression }[]
  $syntax?: string
  _origin?: Artifact | '' | null
  _main?: Artifact | null
  _parent?: Artifact | null
  _service?: Artifact | null
}

export interface Dependency extends XsnNode {
  val: string
  /** The key of the source that it leads to. */
  realname?: string
}

export interface UsingStatement extends XsnNode {
  extern?: Reference
  /** Its alias, written or implied. */
  name?: Name
  usings?: UsingStatement[]
  fileDep?: Dependency
}

export interface Source extends Artifact {
  namespace?: Artifact
  dependencies?: Dependency[]
  usings?: UsingStatement[]
}

export interface Message {
  severity: string
  message: string
  messageId: string | null
  $location: XsnLocation & { col?: number; address?: { definition?: string } }
  /** Such as `entity:“Books”/element:“title”`. */
  home?: string | null
  /** The names that could have stood where an unknown one does. */
  validNames: Dictionary<Artifact> | null
}

export function locate(node: XsnNode | undefined, symbol?: string): Location {
  const { file = '', line = 1, endLine = line } = node?.location ?? {}
  return { path: file, line, endLine, ...(symbol !== undefined && { symbol }) }
}

export const artifactNameOf = (artifact: Artifact): string => artifact.name?.id ?? ''

export function pathText({ path = [] }: Reference): string {
  const written = path.filter(step => step.$inferred !== '$autoElement')
  return written.map(step => step.id).join('.')
}

/** What a view's element selects, or an included element copies. */
export function artifactOriginOf(artifact: Artifact): Artifact | undefined {
  const origin = artifact._origin || undefined
  return origin?.kind === '$navElement' ? artifactOriginOf(origin) : origin
}

/** The entities, or paths to them, in the `from` clauses of a query. */
export function querySourcesOf(query: Query | undefined): From[] {
  if (query?.args) return query.args.flatMap(querySourcesOf)
  return fromParts(query?.from).flatMap(part => (part.path ? [part] : querySourcesOf(part.query)))
}

/** The `from` clause, and every operand of its joins. */
export function fromParts(from: From | undefined): From[] {
  return from ? [from, ...(from.args ?? []).flatMap(fromParts)] : []
}

/** The entity that a `from` path ends in. */
export function entityBehind({ _artifact: artifact }: From): Artifact | undefined {
  return (artifact?._main ? artifact.target?._artifact : artifact) ?? undefined
}

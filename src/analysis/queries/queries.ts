import { fact } from '../fact.js'
import { serviceCalledBy } from '../services/service-api.js'
import { callsAndTagsIn, scriptOf, startOffset, within, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { calleeOf, type Invocation } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import type { EntityValue } from '../values/value.js'
import { clauseOf, clausesAfter, type Clause, type QueryKind } from './clauses.js'
import { followQuery, type Execution } from './execution.js'
import { targetEntity, writtenText } from './targets.js'

const ONLY_A_NAME = /^\s*[\w.]+\s*$/
const WRITING_VERB = /^\s*(INSERT|UPSERT|UPDATE|DELETE)\b/i

/** A query in CAP's fluent or tagged form. Native SQL is a `ServiceCall`. */
export interface Query extends Execution {
  kind: QueryKind
  /** Its first call. */
  head: Invocation
  /** The whole chain. */
  node: Node
  /** In order: those of the chain, the first call included, then those that are added through a variable. */
  clauses: readonly Clause[]
  /** The argument or template that names the entity. */
  target?: Node
  entity?: EntityValue
  /** The key argument of `SELECT.from(E, key)`, `UPDATE(E, key)` or `byKey(key)`. */
  key?: Node
  /** The arguments, templates and projection functions that give the columns; none for all. */
  columns: readonly Node[]
  /** The arguments and templates that give the values to write. */
  data: readonly Node[]
  /** Whether a SELECT gives one row instead of a list; undefined if that cannot be told. */
  one: boolean | undefined
  /** `forUpdate()` or `forShareLock()`. */
  locks: boolean
  /** The whole statement is one text, or a copy of another query, so that `clauses` does not show all of it. */
  opaque: boolean
}

const KINDS_OF_METHODS: Record<string, QueryKind> = {
  read: 'SELECT',
  create: 'INSERT',
  insert: 'INSERT',
  upsert: 'UPSERT',
  update: 'UPDATE',
  delete: 'DELETE'
}
const NAMING_CLAUSES = new Set(['from', 'into', 'entity'])
const DATA_CLAUSES = new Set(['set', 'with', 'data', 'entries', 'values', 'rows'])

export const operandsOf = ({ args, template }: Clause): readonly Node[] => (template ? [template] : args)

/** The query that starts at the `head` of a query value or a result. */
export const queryAt = fact((head: Node): Query => {
  const first = clauseOf(head as Invocation)
  const chained = clausesAfter(head)
  const node = chained.at(-1)?.node ?? head
  const boundTo = serviceCalledBy(first.node)?.service
  const { refinements, ...execution } = followQuery(node, boundTo)
  const clauses = [first, ...chained, ...refinements]
  const callee = valueOf(calleeOf(first.node))
  const path = callee.kind === 'external' ? callee.path : []
  const kind =
    KINDS_OF_METHODS[first.name] ??
    (path[0] === 'ql' && path[1] !== 'clone' ? (path[1] as QueryKind | undefined) : undefined)
  const parts = kind ? partsOf(kind, clauses) : { columns: [], data: [] }
  const statement = writtenText(parts.target ?? operandsOf(first)[0])
  const isPlainName = parts.target !== undefined && (statement === undefined || ONLY_A_NAME.test(statement))
  return {
    kind: kind ?? kindOfStatement(statement),
    head: first.node,
    node,
    clauses,
    ...parts,
    entity: targetEntity(parts.target, statement, head, execution.service),
    one: givesOneRow(path.includes('one'), parts, kind !== undefined),
    locks: clauses.some(({ name }) => name === 'forUpdate' || name === 'forShareLock'),
    opaque: !isPlainName,
    ...execution
  }
})

type Parts = Pick<Query, 'target' | 'key' | 'columns' | 'data'>

function partsOf(kind: QueryKind, clauses: readonly Clause[]): Parts {
  const [first] = clauses
  const naming = clauses.find(({ name }) => NAMING_CLAUSES.has(name)) ?? first
  const [target, ...rest] = naming ? operandsOf(naming) : []
  // In `SELECT('a').from(E)` and `INSERT(row).into(E)` the first call holds the columns or the data.
  const leading = first && naming !== first ? operandsOf(first) : []
  const ofClauses = (matches: (name: string) => boolean): Node[] =>
    clauses.filter(({ name }) => matches(name)).flatMap(operandsOf)
  const [byKey] = ofClauses(name => name === 'byKey')
  const data = ofClauses(name => DATA_CLAUSES.has(name))
  const columns = clauses
    .slice(1)
    .filter(({ name }) => name === 'columns')
    .flatMap(operandsOf)
  if (kind === 'INSERT' || kind === 'UPSERT') return { target, columns, data: [...leading, ...rest, ...data] }
  const key = rest[0] && !isColumnList(rest[0]) ? rest[0] : undefined
  return { target, key: key ?? byKey, data, columns: [...leading, ...rest.slice(key ? 1 : 0), ...columns] }
}

function isColumnList(node: Node): boolean {
  const { kind } = valueOf(node)
  return kind === 'array' || kind === 'function'
}

function givesOneRow(saysOne: boolean, { target, key }: Parts, isFluent: boolean): boolean | undefined {
  if (saysOne) return true
  if (key) {
    const isOpaque = ['unknown', 'several', 'pending'].includes(valueOf(key).kind) && key.type !== 'TemplateLiteral'
    return isOpaque ? undefined : true
  }
  const source = target && valueOf(target)
  // `req.subject` and references that are built elsewhere may hold a key.
  const isWholeEntity = source?.kind === 'entity' || source?.kind === 'constant' || target?.type === 'TemplateLiteral'
  return isFluent && isWholeEntity ? false : undefined
}

function kindOfStatement(text: string | undefined): QueryKind {
  const verb = WRITING_VERB.exec(text ?? '')?.[1] ?? 'SELECT'
  return verb.toUpperCase() as QueryKind
}

/** The calls and tagged templates of a script, in source order. */
export const invocationsIn = fact((script: Script): readonly Invocation[] =>
  callsAndTagsIn(script).sort((a, b) => startOffset(a) - startOffset(b))
)

const queriesOfScript = fact((script: Script): readonly Query[] =>
  invocationsIn(script).flatMap(call => {
    const value = valueOf(call)
    return value.kind === 'query' && value.head === call ? [queryAt(call)] : []
  })
)

/** The queries that are written in a script, or inside a node, in source order. */
export function queriesIn(where: Script | Node): readonly Query[] {
  return 'type' in where ? within(where, queriesOfScript(scriptOf(where)), ({ head }) => head) : queriesOfScript(where)
}

/** The query that an expression stands for, not yet run. */
export function queryOf(node: Node): Query | undefined {
  const value = valueOf(node)
  return value.kind === 'query' ? queryAt(value.head) : undefined
}

// One view of everything that sends a statement: fluent queries, native SQL, and `get` on a remote service.
import { fact } from '../fact.js'
import { nameOf, scriptOf, startOffset, within, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { valueOf } from '../values/evaluate.js'
import { alternativesOf, type ServiceValue } from '../values/value.js'
import type { QueryKind } from './clauses.js'
import { locksRows, nativeStatementAt, partsAfter, runsAssembledRead } from './native.js'
import { operandsOf, queriesIn, type Query } from './queries.js'
import { serviceCallsIn, type ServiceCall } from './service-calls.js'

const ENDS_INSIDE_SET_CLAUSE = /\bset\b(?![^]*\bwhere\b)/i
const ENDS_AT_TABLE_NAME = /\b(from|into|update|join)\s+"?\w*$/i
const SET_CLAUSE = /\bset\b[^]*?(?=\bwhere\b|$)/i
const PLACEHOLDERS = /\?|\$\d|:\w/g

export interface Statement {
  kind: QueryKind
  /** The query's chain, or the call. */
  node: Node
  service: ServiceValue | undefined
  query?: Query
  /** Every expression that goes into it. */
  operands: readonly Node[]
  /** Those that choose the table at run time. */
  tables: readonly Node[]
  /** Those that give the new values of an UPDATE; undefined when they cannot be told from the rest. */
  values: readonly Node[] | undefined
  locks: boolean
}

const statementsOfScript = fact((script: Script): readonly Statement[] =>
  [
    ...queriesIn(script)
      .filter(({ runs }) => runs.length > 0)
      .map(fromQuery),
    ...serviceCallsIn(script).flatMap(call => fromCall(call) ?? [])
  ].sort((a, b) => startOffset(a.node) - startOffset(b.node))
)

/** Those that are written inside a node and are seen to run. */
export function statementsIn(where: Node): Statement[] {
  return within(where, statementsOfScript(scriptOf(where)), ({ node }) => node)
}

function fromQuery(query: Query): Statement {
  const { kind, node, service, locks, target, data, opaque } = query
  const namesEntity = (name: Node): boolean =>
    alternativesOf(valueOf(name)).every(value => value.kind === 'entity' || value.kind === 'constant')
  const tables = target && !query.entity && !namesEntity(target) ? [target] : []
  const values = opaque || data.length === 0 ? undefined : data
  return { kind, node, service, query, locks, tables, values, operands: query.clauses.flatMap(operandsOf) }
}

function fromCall(call: ServiceCall): Statement | undefined {
  const { node, service, method, args } = call
  const common = { node, service, operands: args, tables: [], values: undefined, locks: false }
  if (method === 'get') return service.role === 'remote' ? { ...common, kind: 'SELECT' } : undefined
  const native = nativeStatementAt(node)
  if (!native) return runsAssembledRead(call) ? { ...common, kind: 'SELECT' } : undefined
  const newValues = partsAfter(native, ENDS_INSIDE_SET_CLAUSE)
  const placeholders = SET_CLAUSE.exec(native.sql)?.[0].match(PLACEHOLDERS) ?? []
  return {
    ...common,
    kind: native.kind,
    tables: partsAfter(native, ENDS_AT_TABLE_NAME),
    values: placeholders.length === newValues.length ? newValues : undefined,
    locks: locksRows(native.sql)
  }
}

/** For a message: "`SELECT.from(…)` on `Books`", "`tx.run(…)`". */
export function nameOfStatement({ query, node }: Statement): string {
  const entity = query?.entity?.entity?.localName
  const call = `\`${nameOf(query?.head ?? node)}\``
  return entity ? `${call} on \`${entity}\`` : call
}

import { asMethodCall, type Node } from '../syntax/nodes.js'
import { textPartsOf } from '../values/text-parts.js'
import { keepsEarlierValue, originOf, reachingWrites } from '../values/writes.js'
import { nativeSqlOf, workAt } from '../work/work.js'
import type { QueryKind } from './clauses.js'
import type { ServiceCall } from './service-calls.js'

const LEADING_VERB = /^\s*(select|insert|upsert|update|delete)\b/i
const ENDS_WITH_LIMIT = /\blimit\s+\S+\s*$/i
// Captures the number or the placeholder, in the spellings of SQLite, HANA and PostgreSQL.
const ROW_LIMIT = /\b(?:limit|top|fetch\s+first)\s+(\d+|\?|\$\d)/i
const SELECTS_AGGREGATE = /^\s*select\s+(count|sum|min|max|avg)\s*\(/i

/** A statement that `run` gets as text. */
export interface NativeStatement {
  kind: QueryKind
  /** With `?` for what is not constant. */
  sql: string
  /** Its constant pieces and the expressions between them. */
  parts: readonly (string | Node)[]
  /** The most rows that it is known to give; undefined when it has a limit that is not constant. */
  maxRows: number | undefined
}

export function nativeStatementAt(node: Node): NativeStatement | undefined {
  const call = asMethodCall(node)
  const work = call?.method === 'run' ? workAt(node) : undefined
  const sql = work ? nativeSqlOf(work) : ''
  const kind = kindOfSql(sql)
  const text = call?.args[0]
  return kind && text && { kind, sql, parts: textPartsOf(text), maxRows: maxRowsIn(sql) }
}

export const locksRows = (sql: string): boolean => /\bfor\s+update\b/i.test(sql)

const kindOfSql = (sql: string): QueryKind | undefined =>
  LEADING_VERB.exec(sql)?.[1]?.toUpperCase() as QueryKind | undefined

/** Whether `run` gets a variable that is put together in steps or branches, each time as a SELECT that locks nothing. */
export function runsAssembledRead({ method, args: [text] }: ServiceCall): boolean {
  const writes = method === 'run' && text ? reachingWrites(text) : []
  const pieces = writes.map(write => {
    const origin = originOf(write)
    const parts = origin.from === 'expression' ? textPartsOf(origin.node) : []
    return { isStart: !keepsEarlierValue(write), sql: parts.filter(part => typeof part === 'string').join(' ') }
  })
  const starts = pieces.filter(({ isStart, sql }) => isStart && sql !== '')
  const isPlain = !pieces.some(({ sql }) => locksRows(sql))
  return isPlain && starts.length > 0 && starts.every(({ sql }) => kindOfSql(sql) === 'SELECT')
}

function maxRowsIn(sql: string): number | undefined {
  if (/\bunion\b/i.test(sql)) return ENDS_WITH_LIMIT.test(sql) ? undefined : Infinity
  const limit = ROW_LIMIT.exec(sql)?.[1]
  if (limit !== undefined) return /^\d/.test(limit) ? Number(limit) : undefined
  const isOneFigure = SELECTS_AGGREGATE.test(sql) && !/\bgroup\s+by\b/i.test(sql)
  return isOneFigure ? 1 : Infinity
}

/** The expressions that stand in the text right after something that matches. */
export function partsAfter({ parts }: NativeStatement, lead: RegExp): Node[] {
  let before = ''
  return parts.flatMap(part => {
    if (typeof part !== 'string') return lead.test(before) ? [part] : []
    before += part
    return []
  })
}

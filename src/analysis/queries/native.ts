import { asMethodCall, type Node } from '../syntax/nodes.js'
import { textPartsOf } from '../values/text-parts.js'
import { nativeSqlOf, workAt } from '../work/work.js'
import type { QueryKind } from './clauses.js'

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
  const kind = /^\s*(select|insert|upsert|update|delete)\b/i.exec(sql)?.[1]?.toUpperCase() as QueryKind | undefined
  const text = call?.args[0]
  return kind && text && { kind, sql, parts: textPartsOf(text), maxRows: maxRowsIn(sql) }
}

function maxRowsIn(sql: string): number | undefined {
  const limit = /\b(?:limit|top|fetch\s+first)\s+(\d+|\?|\$\d)/i.exec(sql)?.[1]
  if (limit !== undefined) return /^\d/.test(limit) ? Number(limit) : undefined
  const isOneFigure = /^\s*select\s+(count|sum|min|max|avg)\s*\(/i.test(sql) && !/\bgroup\s+by\b/i.test(sql)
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

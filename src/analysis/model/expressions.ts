import { locate, pathText, type Expression } from './compiler/xsn.js'
import type { Token } from './definitions.js'

const LITERAL_KINDS: Record<string, Token['kind']> = {
  token: 'keyword',
  string: 'string',
  number: 'number',
  boolean: 'boolean',
  null: 'null'
}

/** The parts of an expression in the order in which they are written. A subquery is one part. */
export function partsOf(expression: Expression | undefined): Expression[] {
  if (!expression) return []
  if (expression.path) return [expression, ...expression.path.flatMap(step => partsOf(step.where))]
  const inner = [...Object.values(expression.args ?? {}), ...(expression.suffix ?? [])].flatMap(partsOf)
  return expression.op && !expression.func && !expression.query ? inner : [expression, ...inner]
}

export function tokensOf(expression: Expression | undefined): Token[] {
  return partsOf(expression).flatMap(part => {
    const { query } = part
    return query ? [tokenOf(part), ...tokensOf(query.where), ...tokensOf(query.having)] : [tokenOf(part)]
  })
}

export function tokenOf(part: Expression): Token {
  const location = locate(part)
  if (part.query) return { kind: 'keyword', text: 'select', location }
  if (part.path) return { kind: 'path', text: pathText(part), location }
  if (part.func) return { kind: 'function', text: pathText(part.func).toLowerCase(), location }
  if (part.sym) return { kind: 'other', text: `#${part.sym.id}`, location }
  const kind = LITERAL_KINDS[part.literal ?? ''] ?? 'other'
  return { kind, text: kind === 'keyword' ? String(part.val).toLowerCase() : String(part.val), location }
}

const AGGREGATES = new Set([
  'count',
  'sum',
  'avg',
  'min',
  'max',
  'median',
  'stddev',
  'var',
  'string_agg',
  'group_concat'
])

export function aggregates(expression: Expression | undefined): boolean {
  return partsOf(expression).some(part => part.func && AGGREGATES.has(tokenOf(part).text))
}

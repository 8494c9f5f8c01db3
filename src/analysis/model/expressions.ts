import type { Project } from '../project.js'
import { parseCondition } from './compiler/compiler.js'
import { locate, pathText, type Expression } from './compiler/xsn.js'
import type { Token, Value } from './definitions.js'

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
  const parts = partsOf(expression)
  const inFilters = new Set(parts.flatMap(({ path = [] }) => path.flatMap(step => partsOf(step.where))))
  return parts.flatMap(part => {
    const token = inFilters.has(part) ? { ...tokenOf(part), inFilter: true } : tokenOf(part)
    return [token, ...tokensOf(part.query?.where), ...tokensOf(part.query?.having)]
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

/** The tokens of a condition that is written in parentheses or as a string. Undefined when it is neither, or does not parse. */
export function conditionIn(project: Project, value: Value): readonly Token[] | undefined {
  if (value.kind === 'expression') return value.tokens
  const condition = value.kind === 'string' ? parseCondition(project.compilerPath, value.text) : undefined
  return condition && tokensOf(condition).map(token => ({ ...token, location: value.location }))
}

export const isUserPath = ({ kind, text }: Token): boolean => kind === 'path' && /^\$user(\.|$)/.test(text)

/** An operator between two operands. One that is neither a name nor a literal is a token of the kind `other`. */
export interface Comparison {
  operator: Token
  operands: readonly Token[]
}

export function comparisonsIn(expression: Expression | undefined): Comparison[] {
  if (!expression) return []
  const args = Object.values(expression.args ?? {})
  const inner = [...args, ...(expression.path ?? []).map(step => step.where)].flatMap(comparisonsIn)
  const [left, operator, right] = args
  if (args.length !== 3 || !left || operator?.literal !== 'token' || !right) return inner
  return [{ operator: tokenOf(operator), operands: [left, right].map(tokenOf) }, ...inner]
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

import { fromParts, querySourcesOf, type Artifact, type Query } from './compiler/xsn.js'
import type { View } from './definitions.js'
import { aggregates, tokensOf } from './expressions.js'

/** The query, its operands, and the subqueries in its `from`, at any depth. */
export function queriesOf(query: Query | undefined): Query[] {
  if (!query) return []
  const inner = query.args ?? fromParts(query.from).map(part => part.query)
  return [query, ...inner.flatMap(queriesOf)]
}

export function viewOf(query: Query): View {
  const queries = queriesOf(query)
  const isFiltered = querySourcesOf(query).some(source => source.path?.some(step => step.where))
  const narrows = isFiltered || queries.some(each => each.where ?? each.having ?? each.limit ?? isGrouped(each))
  const selectsFromEntity = query.from?.path !== undefined && !query.from._artifact?._main
  return {
    joins: queries.some(each => each.from?.join),
    unites: queries.some(each => each.op?.val === 'union'),
    ...(query.where && { where: tokensOf(query.where) }),
    narrows,
    groups: queries.some(each => isGrouped(each) || each.columns?.some(column => aggregates(column.value))),
    picksOnly: selectsFromEntity && !narrows && (query.columns ?? []).every(isPicked)
  }
}

function isGrouped(query: Query): boolean {
  return query.groupBy !== undefined || query.quantifier?.val === 'distinct'
}

function isPicked({ value, expand, inline }: Artifact): boolean {
  if (expand ?? inline) return false
  if (!value) return true
  return value.path !== undefined && !value.path.slice(0, -1).some(step => step._artifact?.target)
}

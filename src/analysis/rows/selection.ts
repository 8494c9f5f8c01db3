import { fact } from '../fact.js'
import type { Entity } from '../model/definitions.js'
import type { Query } from '../queries/queries.js'
import { nameOf } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { columnsIn, type Column } from './columns.js'

/** What a SELECT fetches. */
export interface Selection {
  /** Those that can be read. */
  columns: readonly Column[]
  /** No further column can be hidden from the analysis. */
  isComplete: boolean
  /** It has no column list, or `*` is in it. */
  hasAll: boolean
  /** The listed columns, by the name that each has in a row. */
  byName: ReadonlyMap<string, Column>
}

export const selectionOf = fact((query: Query): Selection => {
  const written = query.columns.flatMap(columnsIn)
  const columns = written.filter(column => column !== undefined)
  return {
    columns,
    isComplete: columns.length === written.length && !query.opaque && !query.escapes && !keyMayBeColumns(query),
    hasAll: written.length === 0 || columns.some(({ path }) => path?.[0] === '*'),
    byName: new Map(columns.map(column => [column.alias ?? column.path?.join('_') ?? '', column]))
  }
})

// The second argument of `from` is the column list if it turns out to be an array.
function keyMayBeColumns({ key, one }: Query): boolean {
  if (!key) return false
  const value = valueOf(key)
  if (value.kind === 'request') return value.path[0] === 'query'
  return one === undefined || (value.kind === 'unknown' && /col|field|select|projection/i.test(nameOf(key)))
}

/** Whether the query gives one row even for an empty table. */
export function isAggregate(query: Query): boolean {
  if (query.clauses.some(({ name }) => name === 'groupBy')) return false
  return selectionOf(query).columns.some(column => column.isAggregate)
}

/** The query's entity, unless it is named by its table: then the database's own spelling of names applies. */
export function modelEntityOf({ entity: target }: Query): Entity | undefined {
  const { entity, name = '', namespace } = target ?? {}
  return entity && (namespace || `.${entity.name}`.endsWith(`.${name}`)) ? entity : undefined
}

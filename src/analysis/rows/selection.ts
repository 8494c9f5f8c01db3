import { fact } from '../fact.js'
import type { Entity } from '../model/definitions.js'
import type { Query } from '../queries/queries.js'
import { nameOf } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { isIndex, type Path } from '../values/value.js'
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
  const isComplete = columns.length === written.length && !query.opaque && !query.escapes && !keyMayBeColumns(query)
  return selecting(columns, isComplete, written.length > 0)
})

function selecting(columns: readonly Column[], isComplete: boolean, hasList: boolean): Selection {
  return {
    columns,
    isComplete,
    hasAll: !hasList || columns.some(({ path }) => path?.[0] === '*'),
    byName: new Map(columns.map(column => [column.alias ?? column.path?.join('_') ?? '', column]))
  }
}

/** A row of a result, or one that is expanded into it. */
export interface SelectedRow {
  entity: Entity
  selection: Selection
}

/** The row that a path such as `items[0].book` leads to. Undefined where the query does not expand the path. */
export function expandedRowAt(row: SelectedRow, [name, ...rest]: Path): SelectedRow | undefined {
  if (name === undefined) return row
  const { path = [], expand, hidesColumns } = row.selection.byName.get(name) ?? {}
  const { target, toMany } = row.entity.elements.get(path.join('.')) ?? {}
  if (!expand || !target || toMany !== isIndex(rest[0])) return undefined
  const selection = selecting(expand, row.selection.isComplete && !hidesColumns, expand.length > 0)
  return expandedRowAt({ entity: target, selection }, rest.slice(toMany ? 1 : 0))
}

/** The second argument of `from` is the column list if it turns out to be an array. */
export function keyMayBeColumns({ key, one }: Query): boolean {
  if (!key) return false
  const value = valueOf(key)
  if (value.kind === 'request') return value.path[0] === 'query'
  if (value.kind === 'external') return /^(JSON\.parse|Object\.keys|Array\.from)\./.test(value.path.join('.'))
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

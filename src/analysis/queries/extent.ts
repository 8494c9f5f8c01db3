// How many rows a read can give.
import type { Entity } from '../model/definitions.js'
import { keysOf } from '../model/keys.js'
import { selectionOf } from '../rows/selection.js'
import { keyOf, type Node } from '../syntax/nodes.js'
import { calleeOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { constantOf, externalNameOf } from '../values/inspect.js'
import { textPartsOf } from '../values/text-parts.js'
import { unalias } from '../values/writes.js'
import { operandsOf, type Query } from './queries.js'

const NARROWING_CLAUSE = /^(where|and|or|byKey|having|search|limit|on|\w*[jJ]oin)$/

// Without a call, which may be an aggregate, or a word that limits or groups.
const LIST_STATEMENT = /^(?![^]*(\(|\b(one|limit|distinct|group)\b))[^?]*\bfrom\s+[\w.]+(\s|$)/i
const ENDS_WITH_ENTITY = /\bfrom\s+[\w.]+\s*$/i
const PLURAL_NAME = /(s|list)$/i

export const hasClause = ({ clauses }: Query, name: string): boolean => clauses.some(clause => clause.name === name)

/** The most rows that a read is known to give: 1 for a key, a constant `limit`, else Infinity. */
export function maxRowsOf(query: Query): number {
  if (query.one || comparesAllKeys(query)) return 1
  const limit = query.clauses.findLast(({ name }) => name === 'limit')
  const rows = constantOf(limit?.args[0])
  return typeof rows === 'number' ? rows : Infinity
}

function comparesAllKeys(query: Query): boolean {
  const entity = query.entity?.entity
  const keys = entity ? keysOf(entity) : []
  const conditions = query.clauses.filter(({ name }) => name === 'where' || name === 'and').flatMap(operandsOf)
  const compared = conditions.flatMap(elementsFixedBy)
  return keys.length > 0 && !hasClause(query, 'or') && keys.every(({ name }) => compared.includes(name))
}

function elementsFixedBy(condition: Node): string[] {
  if (condition.type !== 'ObjectExpression') return []
  return condition.properties.flatMap(property =>
    property.type === 'ObjectProperty' && isSingleValue(property.value) ? (keyOf(property) ?? []) : []
  )
}

// `{ ID: ids }` means `in` when the value is a list, and only its name may tell.
function isSingleValue(value: Node): boolean {
  const source = unalias(value)
  if (/^(Object|Array|Call)Expression$/.test(source.type)) return false
  return !PLURAL_NAME.test(value.type === 'Identifier' ? value.name : (keyOf(value) ?? ''))
}

/** Whether the database sums the rows up: `groupBy`, `distinct` or an aggregate. */
function condenses(query: Query): boolean {
  const isDistinct = externalNameOf(calleeOf(query.head))?.includes('.distinct') ?? false
  const { columns } = selectionOf(query)
  return isDistinct || hasClause(query, 'groupBy') || columns.some(({ isAggregate }) => isAggregate)
}

/** A read of a list with no `limit`, of which every clause and column can be seen. */
export function isUnlimitedRead(query: Query): boolean {
  if (query.kind !== 'SELECT' || query.escapes || hasClause(query, 'limit') || query.entity?.entity?.small) return false
  const isList = query.opaque ? LIST_STATEMENT.test(statementTextOf(query)) : query.one === false
  return isList && maxRowsOf(query) > 1 && !condenses(query)
}

/** For ``cds.ql`SELECT from …` `` and its kin, with `E` for an entity and `?` for any other placeholder. */
function statementTextOf({ clauses: [first] }: Query): string {
  const parts = (first ? operandsOf(first) : []).flatMap(textPartsOf)
  const textOfPart = (part: Node): string => (valueOf(part).kind === 'entity' ? 'E' : '?')
  return parts.map(part => (typeof part === 'string' ? part : textOfPart(part))).join('')
}

/** The entity, if the query asks the database for all its rows. */
export function tableReadWholeBy(query: Query): Entity | undefined {
  const entity = query.entity?.drafts ? undefined : query.entity?.entity
  if (!entity?.stored || query.service?.role !== 'database' || !isUnlimitedRead(query)) return undefined
  if (query.clauses.some(({ name }) => NARROWING_CLAUSE.test(name)) || isNarrowView(entity)) return undefined
  const isWhole = query.opaque
    ? ENDS_WITH_ENTITY.test(statementTextOf(query))
    : selectionOf(query).isComplete && !hasInfixFilter(query)
  return isWhole ? entity : undefined
}

function hasInfixFilter({ target }: Query): boolean {
  return target !== undefined && textPartsOf(target).some(part => typeof part === 'string' && part.includes('['))
}

function isNarrowView(entity: Entity): boolean {
  const chain = new Set([entity])
  for (const { source } of chain) if (source) chain.add(source)
  return [...chain].some(({ view }) => view?.narrows || view?.groups)
}

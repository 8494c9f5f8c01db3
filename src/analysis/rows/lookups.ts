// Queries for one row, and the input that chooses it.
import { fact } from '../fact.js'
import { isWholeReference, referencesIn } from '../flow/sameness.js'
import { inputsOf } from '../input/inputs.js'
import type { Entity } from '../model/definitions.js'
import { modelOf } from '../model/model.js'
import { operandsOf, queryAt, type Query } from '../queries/queries.js'
import { endOffset, nameOf, scriptOf, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { requestPathOf } from '../values/inspect.js'
import { alternativesOf, type ResultValue, type Value } from '../values/value.js'
import { rowOf, shapeOf, type Fetched } from './fetched.js'
import { isAggregate, selectionOf } from './selection.js'

export interface Lookup {
  query: Query
  /** Undefined when it comes from a package that is not installed. */
  entity: Entity | undefined
}

const FILTERS = new Set(['where', 'and', 'or', 'having'])
const CHOSEN_BY_CALLER = new Set(['data', 'params', 'subject', 'user'])

/** The query of which the value is the only or the first row, when that query can come back empty. */
export function lookupOf(value: Value): Lookup | undefined {
  if (value.kind !== 'result') return undefined
  const { query, entity, shape, isItem } = rowOf(value) ?? rowOfUnseenEntity(value) ?? {}
  if (!query || isAggregate(query)) return undefined
  const isSingle = isItem ? value.path[0] === '0' : shape === 'row' || namesOneRow(query)
  // Columns that cannot be read may be aggregates.
  const mayBeAggregate =
    query.columns.length > 0 && !selectionOf(query).isComplete && selectionOf(query).columns.length === 0
  return isSingle && !mayBeAggregate ? { query, entity } : undefined
}

// Whatever a missing package defines, the database gives `undefined` for a key that it lacks.
function rowOfUnseenEntity({ head, path }: ResultValue): Partial<Fetched> | undefined {
  const query = head && path.length === 0 ? queryAt(head) : undefined
  if (query?.kind !== 'SELECT' || !query.key || query.service?.role !== 'database') return undefined
  const isUnseen = query.entity && !query.entity.entity && !modelOf(scriptOf(query.head).project).complete
  return isUnseen && shapeOf(query) === 'row' ? { query, shape: 'row' } : undefined
}

// Code that reads an element from the result has shown that the second argument is a key.
const namesOneRow = ({ key }: Query): boolean => key !== undefined

const referencesChoosingRowOf = fact(({ target, key, clauses }: Query): readonly Node[] => {
  const filters = clauses.filter(({ name }) => FILTERS.has(name)).flatMap(operandsOf)
  const operands = [target ?? [], key ?? [], filters].flat().flatMap(withLiteralBehind)
  return operands.flatMap(referencesIn).sort((a, b) => endOffset(b) - endOffset(a))
})

/** The part of the request that the query's key or filter holds, such as `req.data.ID`. */
export function inputChoosingRowOf(query: Query): string | undefined {
  const references = referencesChoosingRowOf(query)
  const direct = references.find(node => CHOSEN_BY_CALLER.has(requestPathOf(node)?.[0] ?? ''))
  if (direct) return nameOf(direct)
  return references.flatMap(node => inputsOf(node)).find(({ path }) => CHOSEN_BY_CALLER.has(path[0] ?? ''))?.name
}

/** Whether the queries choose their rows by different fields of `req.data`, as for both accounts of a transfer. */
export function askForDifferentRows(a: Query, b: Query): boolean {
  const [first, second] = [dataChoosingRowOf(a), dataChoosingRowOf(b)]
  return first.length > 0 && second.length > 0 && !first.some(field => second.includes(field))
}

function dataChoosingRowOf(query: Query): string[] {
  return referencesChoosingRowOf(query)
    .filter(isWholeReference)
    .map(node => requestPathOf(node) ?? [])
    .filter(path => path[0] === 'data' && path.length > 1)
    .map(path => path.join('.'))
}

function withLiteralBehind(operand: Node): Node[] {
  return [operand, ...alternativesOf(valueOf(operand)).flatMap(value => (value.kind === 'object' ? [value.node] : []))]
}

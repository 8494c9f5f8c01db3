// Queries for one row, and what makes sure that the row is there.
import { inputsOf } from '../flow/inputs.js'
import { referencesIn } from '../flow/sameness.js'
import type { Handler } from '../handlers/handler.js'
import { actionsOf, entitiesOf, siblingsOf } from '../handlers/targets.js'
import type { Entity } from '../model/definitions.js'
import { operandsOf, type Query } from '../queries/queries.js'
import { endOffset, functionOf, nameOf, nodesIn, startOffset, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { requestPathOf } from '../values/inspect.js'
import { alternativesOf, type Value } from '../values/value.js'
import { stepsOf, workBehind, type Step } from '../work/steps.js'
import { rowOf } from './fetched.js'
import { isAggregate, selectionOf } from './selection.js'

export interface Lookup {
  query: Query
  entity: Entity
}

const FILTERS = new Set(['where', 'and', 'or', 'having'])
const CHOSEN_BY_CALLER = new Set(['data', 'params', 'subject', 'user'])

/** The query of which the value is the only or the first row, when that query can come back empty. */
export function lookupOf(value: Value): Lookup | undefined {
  const { query, entity, shape, isItem } = rowOf(value) ?? {}
  if (!query || !entity || value.kind !== 'result' || isAggregate(query)) return undefined
  const isSingle = isItem ? value.path[0] === '0' : shape === 'row' || namesOneRow(query)
  // Columns that cannot be read may be aggregates.
  const mayBeAggregate =
    query.columns.length > 0 && !selectionOf(query).isComplete && selectionOf(query).columns.length === 0
  return isSingle && !mayBeAggregate ? { query, entity } : undefined
}

// Code that reads an element from the result has shown that the second argument is a key.
const namesOneRow = ({ key }: Query): boolean => key !== undefined

/** The part of the request that the query's key or filter holds, such as `req.data.ID`. */
export function inputChoosingRowOf({ target, key, clauses }: Query): string | undefined {
  const filters = clauses.filter(({ name }) => FILTERS.has(name)).flatMap(operandsOf)
  const operands = [target ?? [], key ?? [], filters].flat().flatMap(withLiteralBehind)
  const references = operands.flatMap(referencesIn).sort((a, b) => endOffset(b) - endOffset(a))
  const direct = references.find(node => CHOSEN_BY_CALLER.has(requestPathOf(node)?.[0] ?? ''))
  if (direct) return nameOf(direct)
  return references.flatMap(node => inputsOf(node)).find(({ path }) => CHOSEN_BY_CALLER.has(path[0] ?? ''))?.name
}

function withLiteralBehind(operand: Node): Node[] {
  return [operand, ...alternativesOf(valueOf(operand)).flatMap(value => (value.kind === 'object' ? [value.node] : []))]
}

const tableOf = (entity: Entity | undefined): Entity | undefined => entity?.table ?? entity

function touchesTable(steps: readonly Step[], { query, entity }: Lookup, counts: (other: Query) => boolean): boolean {
  return workBehind(steps)
    .flatMap(({ queries }) => queries)
    .some(other => other !== query && tableOf(other.entity?.entity) === tableOf(entity) && counts(other))
}

/** Whether the function around the place has written the row, looked it up or called `next()` before the lookup. */
export function isEnsuredBefore(place: Node, lookup: Lookup): boolean {
  const fn = functionOf(place)
  if (!fn) return false
  const end = startOffset(functionOf(lookup.query.head) === fn ? lookup.query.head : place)
  const isEarlier = (node: Node): boolean => endOffset(node) <= end
  const callsNext = nodesIn(fn, 'CallExpression').some(call => isEarlier(call) && valueOf(call.callee).kind === 'next')
  const earlier = stepsOf(fn).filter(({ node }) => isEarlier(node))
  return callsNext || touchesTable(earlier, lookup, ({ kind }) => kind !== 'DELETE')
}

/** Whether CAP, or a `before` handler, has found the row by the time that the handler runs. */
export function isEnsuredFor(handler: Handler, lookup: Lookup): boolean {
  if (isFoundByDraftHandling(handler, lookup)) return true
  const checks = handler.phase === 'on' ? siblingsOf(handler).filter(({ phase }) => phase === 'before') : []
  return checks.some(({ fn }) => fn && touchesTable(stepsOf(fn), lookup, () => true))
}

// CAP answers 404 for a missing draft. A bound action is reached even if its active row is missing, or not yet saved.
function isFoundByDraftHandling(handler: Handler, { query, entity }: Lookup): boolean {
  const actions = actionsOf(handler)
  const named = entitiesOf(handler) ?? []
  const drafted = [...named.map(target => target.entity), ...actions.map(({ boundTo }) => boundTo)].filter(
    target => target?.hasDrafts
  )
  if (!drafted.some(target => entity.hasDrafts || tableOf(target) === tableOf(entity))) return false
  const asksForActiveRow = query.entity?.drafts === false && requestPathOf(query.target) === undefined
  return actions.length === 0 || named.some(({ drafts }) => drafts) || !asksForActiveRow
}

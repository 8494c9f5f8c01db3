// What makes sure that a row is there before the code looks it up.
import { conditionsAt } from '../flow/conditions.js'
import { referencesInTest } from '../flow/sameness.js'
import type { Handler } from '../handlers/handler.js'
import { siblingsOf } from '../handlers/lookup.js'
import { actionsOf, entitiesOf } from '../handlers/targets.js'
import type { Entity } from '../model/definitions.js'
import { fieldsNamedBy } from '../queries/named-elements.js'
import type { Query } from '../queries/queries.js'
import { contains, endOffset, functionOf, nodesIn, startOffset, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { requestPathOf } from '../values/inspect.js'
import { stepsOf, workBehind, type Step } from '../work/steps.js'
import { isWrite } from '../work/work.js'
import { fetchedOf } from './fetched.js'
import { askForDifferentRows, type Lookup } from './lookups.js'

const tableOf = (entity: Entity | undefined): Entity | undefined => entity?.table ?? entity

function touchesRow(steps: readonly Step[], { query, entity }: Lookup): boolean {
  return workBehind(steps)
    .flatMap(({ queries }) => queries)
    .filter(other => other !== query && other.kind !== 'DELETE' && tableOf(other.entity?.entity) === tableOf(entity))
    .some(other => other.kind !== 'SELECT' || !askForDifferentRows(other, query))
}

// An item that was found by `order_ID` shows that its order exists.
function hasTestedChild(place: Node, { query, entity }: Lookup): boolean {
  const pointsAtRow = (child: Query): boolean =>
    fieldsNamedBy(child).some(({ name }) => {
      const target = child.entity?.entity?.elements.get(name.replace(/[._][^._]+$/, ''))?.target
      return target !== undefined && tableOf(target) === tableOf(entity)
    })
  return conditionsAt(place)
    .flatMap(({ test }) => referencesInTest(test))
    .flatMap(reference => fetchedOf(valueOf(reference))?.query ?? [])
    .some(child => child !== query && pointsAtRow(child) && !askForDifferentRows(child, query))
}

/** Whether the function around the place has written the row, looked it or a child up, or called `next()` before the lookup. */
export function isEnsuredBefore(place: Node, lookup: Lookup): boolean {
  const fn = functionOf(place)
  if (!fn) return false
  const end = startOffset(functionOf(lookup.query.head) === fn ? lookup.query.head : place)
  const isEarlier = (node: Node): boolean => endOffset(node) <= end
  const callsNext = nodesIn(fn, 'CallExpression').some(call => isEarlier(call) && valueOf(call.callee).kind === 'next')
  const earlier = stepsOf(fn).filter(({ node }) => isEarlier(node))
  const counted = earlier.filter(step => isOnEveryWayTo(step.node, place) || workBehind([step]).some(isWrite))
  return callsNext || touchesRow(counted, lookup) || hasTestedChild(place, lookup)
}

// A lookup in a branch says nothing about the requests that skip the branch.
function isOnEveryWayTo(node: Node, place: Node): boolean {
  const known = conditionsAt(place, true)
  return conditionsAt(node, true).every(({ test, holds }) =>
    known.some(other => (other.test === test ? other.holds === holds : contains(other.test, test)))
  )
}

/** Whether CAP, or a `before` handler, has found the row by the time that the handler runs. */
export function isEnsuredFor(handler: Handler, lookup: Lookup): boolean {
  if (isFoundByDraftHandling(handler, lookup)) return true
  const checks = handler.phase === 'on' ? siblingsOf(handler).filter(({ phase }) => phase === 'before') : []
  return checks.some(({ fn }) => fn && touchesRow(stepsOf(fn), lookup))
}

// CAP answers 404 for a missing draft. A bound action is reached even if its active row is missing, or not yet saved.
function isFoundByDraftHandling(handler: Handler, { query, entity }: Lookup): boolean {
  const actions = actionsOf(handler)
  const named = entitiesOf(handler) ?? []
  if (!entity) return named.length > 0
  const drafted = [...named.map(target => target.entity), ...actions.map(({ boundTo }) => boundTo)].filter(
    target => target?.hasDrafts
  )
  if (!drafted.some(target => entity.hasDrafts || tableOf(target) === tableOf(entity))) return false
  const asksForActiveRow = query.entity?.drafts === false && requestPathOf(query.target) === undefined
  return actions.length === 0 || named.some(({ drafts }) => drafts) || !asksForActiveRow
}

// The database work that a request has done by the time that it gets to a place.
import { canPrecede } from '../flow/order.js'
import type { Handler } from '../handlers/handler.js'
import { siblingsOf } from '../handlers/lookup.js'
import { handlersServedBy } from '../handlers/registrations.js'
import { entitiesOf, eventsOf } from '../handlers/targets.js'
import { isWaitedFor } from '../promises/promises.js'
import { contains, functionOf, ownNodes, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { placesLeadingTo, standsInHandler, stepsBeside, workBehind } from './steps.js'
import type { Work } from './work.js'

export const WRITING_EVENTS: readonly string[] = ['CREATE', 'UPDATE', 'UPSERT', 'DELETE']

/** The work that the node's own function can have done before it, also through the functions that it calls. */
export function workBefore(node: Node): Work[] {
  return workBehind(stepsBeside(node).filter(step => !contains(node, step.node) && canPrecede(step.node, node)))
}

/** Whether the handler is for one of these events on an entity in the project's database. */
export function isForStoredEntity(handler: Handler, events: readonly string[]): boolean {
  const isStored = entitiesOf(handler)?.some(({ entity }) => entity?.stored) ?? false
  return isStored && (eventsOf(handler)?.some(event => events.includes(event)) ?? false)
}

/** Whether an `on` handler of the project may answer the event in place of CAP's generic one. */
export function mayBeAnsweredByProject(handler: Handler): boolean {
  return siblingsOf(handler).some(({ phase }) => phase === 'on')
}

/** The handlers of the node's own function for which CAP's generic handler has run by then: `after` ones, or past `next()`. */
export function followsGenericWork(node: Node, events: readonly string[]): Handler[] {
  const fn = functionOf(node)
  const handlers = fn ? handlersServedBy(fn).filter(handler => isForStoredEntity(handler, events)) : []
  if (!fn || handlers.length === 0) return []
  const isPastNext = ownNodes(fn, 'CallExpression').some(
    call => valueOf(call.callee).kind === 'next' && canPrecede(call, node)
  )
  return handlers.filter(({ phase }) => phase === 'after' || (phase === 'on' && isPastNext))
}

/** The node and the calls that lead to it, if a handler waits for it through them; else none. */
export function placesWaitingFor(node: Node): Node[] {
  const places = isWaitedFor(node) ? placesLeadingTo(node, isWaitedFor) : []
  return places.some(standsInHandler) ? places : []
}

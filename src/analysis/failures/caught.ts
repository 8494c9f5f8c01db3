// Where an error that is thrown at a place ends up.
import type { Handler } from '../handlers/handler.js'
import { handlersServedBy } from '../handlers/registrations.js'
import { triggersOf } from '../handlers/request-code.js'
import { catchClauseOf, isGuarded } from '../promises/promises.js'
import { functionOf, type Node } from '../syntax/nodes.js'

/** The node and the calls that lead to it, as far as an error passes through them. */
function placesFailingWith(node: Node, isSafe: (place: Node) => boolean): Node[] {
  const places = new Set(catchClauseOf(node) || isSafe(node) ? [] : [node])
  for (const place of places) {
    const fn = functionOf(place)
    for (const trigger of fn ? triggersOf(fn) : []) if (!isGuarded(trigger) && !isSafe(trigger)) places.add(trigger)
  }
  return [...places]
}

/** Whether a `catch` surrounds the node, in its own function or at every call of that function. */
export function isCaught(node: Node): boolean {
  return placesFailingWith(node, () => false).every(place => {
    const fn = functionOf(place)
    return fn !== undefined && triggersOf(fn).length > 0 && handlersServedBy(fn).length === 0
  })
}

/**
 * The handlers that an error thrown at the node can leave, because nothing catches it on the way from them.
 * `isSafe` is asked at the node and at each call on that way, and closes the way too.
 */
export function handlersFailingAt(node: Node, isSafe: (place: Node) => boolean = () => false): Handler[] {
  const functions = placesFailingWith(node, isSafe).flatMap(place => functionOf(place) ?? [])
  // A wrapper may catch.
  return [...new Set(functions.flatMap(handlersServedBy))].filter(({ wrapped }) => !wrapped)
}

/** Whether the node is request code, and an error thrown there can leave a handler. */
export function failsRequest(node: Node): boolean {
  return handlersFailingAt(node).length > 0
}

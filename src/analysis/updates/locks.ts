// What keeps two requests from reading a row at the same time.
import { callsAround } from '../flow/callbacks.js'
import { canPrecede } from '../flow/order.js'
import type { Handler } from '../handlers/handler.js'
import { siblingsOf } from '../handlers/lookup.js'
import { handlersReaching } from '../handlers/request-code.js'
import { entitiesOf } from '../handlers/targets.js'
import type { Entity } from '../model/definitions.js'
import type { Query } from '../queries/queries.js'
import { functionOf, nameOf, ownNodes, type Node } from '../syntax/nodes.js'
import { followsGenericWork, workBefore, WRITING_EVENTS } from '../work/earlier-work.js'
import { placesLeadingTo, stepsOf, workBehind } from '../work/steps.js'
import { isWrite, nativeSqlOf, takesLock, type Work } from '../work/work.js'

const LOCKING_NAME = /(^|[^a-zA-Z])(lock|mutex|semaphore|acquire)|Lock|Mutex|Exclusive|[sS]eriali[sz]ed/

/** Whether the request can hold a lock when it reads: any `forUpdate()`, as on a parent row, or a mutex of its own. */
export function readsUnderLock(read: Query): boolean {
  return read.locks || workBeforeRead(read).some(takesLock) || placesLeadingTo(read.head).some(isUnderMutex)
}

/** Whether the request can have written to the table before it reads, which locks the rows as well. */
export function readsAfterWrite(read: Query, table: Entity): boolean {
  const writesTable = (work: Work): boolean => {
    const isNative = nativeSqlOf(work) !== ''
    return isWrite(work) && (isNative || work.queries.some(({ entity }) => (entity?.entity?.table ?? table) === table))
  }
  const isForTable = (handler: Handler): boolean =>
    entitiesOf(handler)?.some(({ entity }) => entity?.table === table) ?? true
  return (
    workBeforeRead(read).some(writesTable) ||
    placesLeadingTo(read.head).some(place => followsGenericWork(place, WRITING_EVENTS).some(isForTable))
  )
}

function workBeforeRead({ head }: Query): Work[] {
  const earlierHandlers = handlersReaching(head).flatMap(handler =>
    siblingsOf(handler).filter(other => runsBefore(other, handler))
  )
  return [
    ...placesLeadingTo(head).flatMap(workBefore),
    ...workBehind(earlierHandlers.flatMap(({ fn }) => (fn ? stepsOf(fn) : [])))
  ]
}

// Of two `on` handlers, either may be the one that calls `next()`.
function runsBefore(other: Handler, handler: Handler): boolean {
  return handler.phase !== 'before' && other.phase !== 'after'
}

function isUnderMutex(place: Node): boolean {
  const fn = functionOf(place)
  const earlier = fn ? ownNodes(fn, 'CallExpression').filter(call => canPrecede(call, place)) : []
  return [...earlier, ...callsAround(place)].some(({ callee }) => LOCKING_NAME.test(nameOf(callee)))
}

/** CAP then refuses a change to a row that the client has not seen. */
export function hasEtag({ entity }: Query): boolean {
  const elements = [entity?.entity, entity?.entity?.table].flatMap(one => [...(one?.elements.values() ?? [])])
  return [...elements, entity?.entity].some(definition => definition?.annotations.has('@odata.etag'))
}

// The statuses with which a function fails its request.
import { fact } from '../fact.js'
import type { Handler } from '../handlers/handler.js'
import { siblingsOf } from '../handlers/lookup.js'
import { serviceCallsIn } from '../queries/service-calls.js'
import { nodesIn, type FunctionNode, type t } from '../syntax/nodes.js'
import { raisingCallsIn, type MessageCall } from '../texts/message-calls.js'
import { calleesOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { isRequest } from '../values/inspect.js'
import { remoteCallsIn } from '../work/remote-calls.js'

export function literalStatusOf({ status }: MessageCall): number | undefined {
  return status?.type === 'NumericLiteral' ? status.value : undefined
}

const hasUnknownStatus = (call: MessageCall): boolean =>
  call.status ? literalStatusOf(call) === undefined : call.isOpen === true

function mayRaiseElsewhere(call: t.CallExpression): boolean {
  if (calleesOf(call).length > 0) return true
  const isUnfollowed = call.callee.type === 'Identifier' && valueOf(call.callee).kind === 'unknown'
  return isUnfollowed || (call.arguments.some(isRequest) && serviceCallsIn(call).length === 0)
}

/** Undefined when the function may raise a status that it does not show. What `next` raises is left out. */
const statusesRaisedBy = fact((fn: FunctionNode): readonly number[] | undefined => {
  const calls = raisingCallsIn(fn)
  const asksOthers =
    serviceCallsIn(fn).some(({ service }) => service.role !== 'database') || remoteCallsIn(fn).length > 0
  if (asksOthers || nodesIn(fn, 'ThrowStatement').length > 0 || calls.some(hasUnknownStatus)) return undefined
  if (nodesIn(fn, 'CallExpression').some(mayRaiseElsewhere)) return undefined
  return calls.flatMap(call => literalStatusOf(call) ?? [])
})

function usesNext(fn: FunctionNode): boolean {
  return nodesIn(fn, 'CallExpression').some(({ callee }) => valueOf(callee).kind === 'next')
}

/** Whether it is certain that neither this handler nor another one for its event raises the status. */
export function neverRaises(handler: Handler, status: number): boolean {
  const lacksIt = ({ fn, wrapped }: Handler): boolean =>
    fn !== undefined && !wrapped && statusesRaisedBy(fn)?.includes(status) === false
  return handler.fn !== undefined && !usesNext(handler.fn) && lacksIt(handler) && siblingsOf(handler).every(lacksIt)
}

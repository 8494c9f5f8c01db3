import { serviceCalledBy, transactionOf } from '../services/service-api.js'
import { asMethodCall, functionOf, type FunctionNode, type Node, type t } from '../syntax/nodes.js'
import { externalNameOf } from '../values/inspect.js'
import { callbackUsesOf } from '../values/uses.js'

export type Call = t.CallExpression | t.NewExpression

/**
 * How a call runs the functions that it is given.
 * `inline`: as a part of the calling code. `transaction`: in a new root transaction. `job`: through `cds.spawn`.
 */
export type CallbackRole = 'inline' | 'transaction' | 'job' | 'timer' | 'unknown'

const TIMER = /^((timers\.)?set(Timeout|Interval|Immediate)|process\.nextTick)$/
const INLINE_METHOD = /^(forEach|map|flatMap|filter|find|findIndex|some|every|reduce|then|catch|finally)$/

export const isTimer = (call: Call): boolean => TIMER.test(externalNameOf(call.callee) ?? '')

const makesPromise = (call: Call): boolean => call.type === 'NewExpression' && externalNameOf(call.callee) === 'Promise'

export function callbackRoleOf(call: Call): CallbackRole {
  if (call.type === 'NewExpression') return makesPromise(call) ? 'inline' : 'unknown'
  if (isTimer(call)) return 'timer'
  if (externalNameOf(call.callee) === 'cds.spawn') return 'job'
  const method = serviceCalledBy(call)?.method
  if (method === 'tx' || method === 'transaction')
    return transactionOf(call).kind === 'root' ? 'transaction' : 'unknown'
  return method === 'run' || INLINE_METHOD.test(asMethodCall(call)?.method ?? '') ? 'inline' : 'unknown'
}

/** From the node's own function outwards. */
export function* functionsAround(node: Node): Generator<FunctionNode> {
  for (let fn = functionOf(node); fn; fn = functionOf(fn)) yield fn
}

/** The calls that take a function around the node as a callback, be it inline or by name. */
export function callsAround(node: Node): Call[] {
  return [...functionsAround(node)].flatMap(fn => callbackUsesOf(fn).map(({ call }) => call))
}

export function liesInCallback(node: Node, ...roles: CallbackRole[]): boolean {
  return callsAround(node).some(call => roles.includes(callbackRoleOf(call)))
}

/** Inside `new Promise(…)`, code may signal its end by hand. */
export function liesInPromiseExecutor(node: Node): boolean {
  return callsAround(node).some(makesPromise)
}

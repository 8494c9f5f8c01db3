// Promises that request code lets go of: nothing waits for them, and nothing gets their failure.
import { unguardedWorkBehind } from '../failures/unguarded-work.js'
import { liesInCallback, liesInPromiseExecutor } from '../flow/callbacks.js'
import { callsRequestMethod } from '../flow/conditions.js'
import { listenersOf } from '../handlers/listeners.js'
import { isRequestCode } from '../handlers/request-code.js'
import { isLogging } from '../logging/only-logs.js'
import { serviceCallsIn, transactionOpenedBy, type ServiceCall } from '../queries/service-calls.js'
import { callTaking, functionOf, nameOf, ownNodes, type FunctionNode, type Node, type t } from '../syntax/nodes.js'
import { calleesOf, functionsOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { remoteCallsIn } from '../work/remote-calls.js'
import { stepsOf, workBehind } from '../work/steps.js'
import { workAt } from '../work/work.js'
import {
  catchClauseOf,
  endOfChain,
  isGuarded,
  isStatement,
  isWaitedFor,
  readsOfVariableHolding,
  rejectionHandlerOf
} from './promises.js'

/** Whether the call's value is dropped or only logged, with no callback for a failure. */
export function isLetGo(call: t.CallExpression): boolean {
  if (rejectionHandlerOf(call)) return false
  const promise = endOfChain(call)
  if (isStatement(promise)) return true
  return promise === call && (readsOfVariableHolding(call)?.every(read => isLogging(callTaking(read))) ?? false)
}

/** In request code that is no background work already, and has no other way to be waited for. */
export function leavesRequest(call: t.CallExpression): boolean {
  return isRequestCode(call) && !liesInCallback(call, 'timer', 'job', 'transaction') && !isSettledByHand(call)
}

// In `new Promise`, the work may call `resolve` when it is done, and so be waited for.
function isSettledByHand(call: t.CallExpression): boolean {
  return liesInPromiseExecutor(call) && (endOfChain(call) !== call || calleesOf(call).length > 0)
}

/** A service call, or a call of a project function whose promise stands for unguarded CAP work. */
export function startsCapWork(node: t.CallExpression): boolean {
  const { call } = workAt(node) ?? {}
  if (call?.method === 'emit') return listenersOf(call).some(({ fn }) => fn && workBehind(stepsOf(fn)).length > 0)
  return call !== undefined || promisesThat(node, holdsUnguardedWork)
}

/** Also a remote call, a transaction's callback or end, and an async function that throws or waits for a remote call. */
export function canReject(node: t.CallExpression): boolean {
  if (workAt(node) || valueOf(node).kind === 'query') return startsCapWork(node)
  return (
    remoteCallsIn(node).some(remote => remote.node === node) ||
    serviceCallsIn(node).some(call => call.node === node && endsTransaction(call)) ||
    promisesThat(node, fn => holdsUnguardedWork(fn) || failsByItself(fn))
  )
}

function promisesThat(node: t.CallExpression, holds: (fn: FunctionNode) => boolean): boolean {
  const callees = valueOf(node).kind === 'promise' ? calleesOf(node) : []
  return callees.length > 0 && callees.every(holds)
}

const holdsUnguardedWork = (fn: FunctionNode): boolean => unguardedWorkBehind(stepsOf(fn)).length > 0

function endsTransaction(call: ServiceCall): boolean {
  if (call.method === 'commit' || call.method === 'rollback') return call.service.transaction?.kind === 'root'
  const callback = transactionOpenedBy(call)?.callback
  return callback !== undefined && functionsOf(callback).some(holdsUnguardedWork)
}

function failsByItself(fn: FunctionNode): boolean {
  const refusals = ownNodes(fn, 'CallExpression').filter(call => callsRequestMethod(call, 'reject'))
  const throws = fn.async ? [...ownNodes(fn, 'ThrowStatement'), ...refusals] : []
  const isUncaughtWait = (node: Node): boolean => functionOf(node) === fn && isWaitedFor(node) && !isGuarded(node)
  return throws.some(node => !catchClauseOf(node)) || remoteCallsIn(fn).some(({ node }) => isUncaughtWait(node))
}

/** The subject of a message. */
export function nameOfCall(call: t.CallExpression): string {
  return call.callee.type.endsWith('FunctionExpression') ? 'The async function' : `\`${nameOf(call)}\``
}

import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { callTaking, nameOf, nodesIn, type Node, type t } from '../../analysis/syntax/nodes.js'
import { calleesOf } from '../../analysis/values/calls.js'
import { valueOf } from '../../analysis/values/evaluate.js'
import { liesInCallback, liesInPromiseExecutor } from '../../analysis/work/callbacks.js'
import { isLogging, unguardedWorkBehind } from '../../analysis/work/guards.js'
import { listenersOf } from '../../analysis/work/listeners.js'
import { endOfChain, isStatement, readsOfVariableHolding, rejectionHandlerOf } from '../../analysis/work/promises.js'
import { stepsOf, workBehind } from '../../analysis/work/steps.js'
import { workAt } from '../../analysis/work/work.js'
import { defineRule } from '../rule.js'

export const unawaitedCall = defineRule({
  id: 'CONC-005',
  *script(script) {
    for (const call of nodesIn(script, 'CallExpression')) {
      if (!isLetGo(endOfChain(call)) || rejectionHandlerOf(call) || !startsWork(call) || !isRequestCode(call)) continue
      if (liesInCallback(call, 'timer', 'job', 'transaction') || isSettledByHand(call)) continue
      const name = call.callee.type.endsWith('FunctionExpression') ? 'The async function' : `\`${nameOf(call)}\``
      const message = `${name} is not awaited, so the request can succeed without it, and its failure is an unhandled rejection that stops the server.`
      yield { at: call, message }
    }
  }
})

// A `try` around the statement does not count: it catches nothing that is not awaited.
function isLetGo(promise: Node): boolean {
  return isStatement(promise) || (readsOfVariableHolding(promise)?.every(read => isLogging(callTaking(read))) ?? false)
}

function startsWork(node: t.CallExpression): boolean {
  const { call } = workAt(node) ?? {}
  if (call?.method === 'emit') return listenersOf(call).some(({ fn }) => fn && workBehind(stepsOf(fn)).length > 0)
  if (call) return true
  const callees = valueOf(node).kind === 'promise' ? calleesOf(node) : []
  return callees.length > 0 && callees.every(fn => unguardedWorkBehind(stepsOf(fn)).length > 0)
}

// In `new Promise`, the work may call `resolve` when it is done, and so be waited for.
function isSettledByHand(call: t.CallExpression): boolean {
  return liesInPromiseExecutor(call) && (endOfChain(call) !== call || calleesOf(call).length > 0)
}

import { mayRunOnServer } from '../../analysis/flow/accesses.js'
import { isTimer } from '../../analysis/flow/callbacks.js'
import { callsRequestMethod } from '../../analysis/flow/conditions.js'
import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { canReject, isLetGo, leavesRequest, nameOfCall } from '../../analysis/promises/detached.js'
import { catchClauseOf, endOfChain, isStatement, rejectionHandlerOf } from '../../analysis/promises/promises.js'
import { invocationsIn, queryOf } from '../../analysis/queries/queries.js'
import {
  functionOf,
  methodCalledOn,
  nameOf,
  nodesIn,
  parentOf,
  startOf,
  type Node
} from '../../analysis/syntax/nodes.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { callbackUsesOf } from '../../analysis/values/uses.js'
import { remoteCallsIn } from '../../analysis/work/remote-calls.js'
import { workAt } from '../../analysis/work/work.js'
import { defineRule, type Hit } from '../rule.js'

export const unhandledRejection = defineRule({
  id: 'RTE-003',
  givesWayTo: ['CONC-004', 'CONC-005', 'CONC-006', 'CONC-010'],
  *script(script) {
    if (!mayRunOnServer(script)) return
    yield* detachedChains(script)
    yield* droppedPromises(script)
    yield* throwsInTimers(script)
  }
})

function* detachedChains(script: Script): Iterable<Hit> {
  for (const { object: start } of nodesIn(script, 'MemberExpression')) {
    if (methodCalledOn(start)?.method !== 'then') continue
    const chain = endOfChain(start)
    if (!isStatement(chain) || rejectionHandlerOf(start) || !canFail(start) || !isRequestCode(chain)) continue
    const message = `Nothing waits for the \`.then()\` chain on \`${nameOf(queryOf(start)?.head ?? start)}\` or catches its failure, so an error there shuts the server down.`
    yield { at: startOf(chain), message }
  }
}

function canFail(start: Node): boolean {
  return (
    queryOf(start) !== undefined ||
    workAt(start) !== undefined ||
    remoteCallsIn(start).some(({ node }) => node === start)
  )
}

function* droppedPromises(script: Script): Iterable<Hit> {
  for (const call of nodesIn(script, 'CallExpression')) {
    const isChainOnWork = methodCalledOn(call)?.method === 'then' && canFail(call)
    if (!isLetGo(call) || isChainOnWork || !canReject(call) || !leavesRequest(call)) continue
    const isInTry = catchClauseOf(call) !== undefined
    const outcome = isInTry ? 'the `catch` never gets its failure, which' : 'its failure'
    yield { at: startOf(call), message: `${nameOfCall(call)} is not awaited, so ${outcome} shuts the server down.` }
  }
}

function* throwsInTimers(script: Script): Iterable<Hit> {
  const rejects = invocationsIn(script).filter(
    call => callsRequestMethod(call, 'reject') && parentOf(call)?.type !== 'ThrowStatement'
  )
  for (const node of [...nodesIn(script, 'ThrowStatement'), ...rejects]) {
    const fn = functionOf(node)
    const timer = fn && callbackUsesOf(fn).find(({ call }) => isTimer(call))?.call
    if (!timer || catchClauseOf(node) || !isRequestCode(timer)) continue
    const what = node.type === 'ThrowStatement' ? 'throw' : nameOf(node)
    yield {
      at: node,
      message: `\`${what}\` runs in the callback of \`${nameOf(timer.callee)}\`, where no request catches the error, so it shuts the server down.`
    }
  }
}

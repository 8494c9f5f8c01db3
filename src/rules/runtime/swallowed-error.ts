import { mayRunOnServer } from '../../analysis/flow/accesses.js'
import { answersRequest } from '../../analysis/handlers/payloads.js'
import { handlersReaching } from '../../analysis/handlers/request-code.js'
import { finalTryOf, isEmptyOrOnlyLogs } from '../../analysis/handlers/swallowing.js'
import { labelOf } from '../../analysis/handlers/symbols.js'
import {
  contains,
  functionOf,
  functionReturning,
  nodesIn,
  startOf,
  type Node,
  type t
} from '../../analysis/syntax/nodes.js'
import { valueOf } from '../../analysis/values/evaluate.js'
import { isWaitedFor } from '../../analysis/work/promises.js'
import { stepsBeside, workBehind } from '../../analysis/work/steps.js'
import { isDatabaseWork, isWrite } from '../../analysis/work/work.js'
import { defineRule } from '../rule.js'

export const swallowedError = defineRule({
  id: 'RTE-025',
  *script(script) {
    if (!mayRunOnServer(script)) return
    for (const statement of nodesIn(script, 'TryStatement')) {
      const { block, handler: clause, finalizer } = statement
      if (!clause || !isEmptyOrOnlyLogs(clause) || (finalizer && returnsIn(finalizer).length > 0)) continue
      const handler = handlersReaching(statement).find(
        candidate =>
          candidate.phase === 'on' &&
          answersRequest(candidate) &&
          candidate.fn &&
          finalTryOf(candidate.fn) === statement
      )
      const writes = handler && awaitsWrite(block)
      if (!handler || !(writes || returnsResult(block))) continue
      const does = clause.body.body.length > 0 ? 'only logs' : 'is empty'
      const harm = writes
        ? 'answers with success and commits what was written so far'
        : 'answers with success and no result'
      yield {
        at: startOf(clause),
        message: `The \`catch\` ${does}, so after a failure \`${labelOf(handler)}\` ${harm}.`
      }
    }
  }
})

function returnsIn(block: Node): t.ReturnStatement[] {
  return nodesIn(block, 'ReturnStatement').filter(statement => functionOf(statement) === functionOf(block))
}

function awaitsWrite(block: Node): boolean {
  const steps = stepsBeside(block).filter(({ node }) => contains(block, node) && isAwaited(node))
  return workBehind(steps).some(work => isDatabaseWork(work) && isWrite(work))
}

// A promise that is returned without `await` fails past the `catch`.
function isAwaited(node: Node): boolean {
  return node.type === 'AwaitExpression' || (isWaitedFor(node) && !functionReturning(node))
}

function returnsResult(block: Node): boolean {
  const awaits = nodesIn(block, 'AwaitExpression').length > 0
  const isPending = (value: Node): boolean => ['promise', 'query'].includes(valueOf(value).kind)
  return returnsIn(block).some(({ argument }) => argument && (awaits || !isPending(argument)))
}

import { leavesRequest, nameOfCall, startsCapWork } from '../../analysis/promises/detached.js'
import { catchClauseOf, isStatement } from '../../analysis/promises/promises.js'
import { nodesIn } from '../../analysis/syntax/nodes.js'
import { defineRule } from '../rule.js'

export const unawaitedCall = defineRule({
  id: 'CONC-005',
  *script(script) {
    for (const call of nodesIn(script, 'CallExpression')) {
      // A `try` or a variable shows a thought of the outcome. What can still go wrong there is RTE-003.
      if (!isStatement(call) || catchClauseOf(call) || !startsCapWork(call) || !leavesRequest(call)) continue
      const message = `${nameOfCall(call)} is not awaited, so the request can succeed without it, and its failure is an unhandled rejection that stops the server.`
      yield { at: call, message }
    }
  }
})

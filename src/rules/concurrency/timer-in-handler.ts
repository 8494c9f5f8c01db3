import { unguardedWorkBehind } from '../../analysis/failures/unguarded-work.js'
import { isTimer, liesInPromiseExecutor } from '../../analysis/flow/callbacks.js'
import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { nameOf, nodesIn, startOf } from '../../analysis/syntax/nodes.js'
import { functionsOf } from '../../analysis/values/calls.js'
import { stepsOf, workBehind } from '../../analysis/work/steps.js'
import { nameOfWork, type Work } from '../../analysis/work/work.js'
import { defineRule } from '../rule.js'

export const timerInHandler = defineRule({
  id: 'CONC-006',
  *script(script) {
    for (const timer of nodesIn(script, 'CallExpression').filter(isTimer)) {
      const [callback] = timer.arguments
      if (!callback || !isRequestCode(timer) || liesInPromiseExecutor(timer)) continue
      const steps = functionsOf(callback).flatMap(stepsOf)
      const closed = workBehind(steps).find(namesRequestTransaction)
      const work = closed ?? unguardedWorkBehind(steps)[0]
      if (!work) continue
      const harm = closed
        ? "on the request's transaction, which is closed by then"
        : 'after the request, where a failure leaves half the work done and stops the server'
      yield { at: startOf(timer), message: `\`${nameOf(timer.callee)}\` runs \`${nameOfWork(work)}\` ${harm}.` }
    }
  }
})

function namesRequestTransaction({ service }: Work): boolean {
  return service?.role === 'database' && service.transaction?.kind === 'request'
}

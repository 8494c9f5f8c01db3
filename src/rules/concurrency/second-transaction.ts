import { CRUD_EVENTS } from '../../analysis/handlers/targets.js'
import { nameOf, startOf, type Node } from '../../analysis/syntax/nodes.js'
import { functionsOf } from '../../analysis/values/calls.js'
import { followsGenericWork, placesWaitingFor, workBefore } from '../../analysis/work/earlier-work.js'
import { rootTransactionsIn, workOn, type RootTransaction } from '../../analysis/work/manual-transactions.js'
import { stepsOf, workBehind } from '../../analysis/work/steps.js'
import { isDatabaseWork, joinsTransaction } from '../../analysis/work/work.js'
import { defineRule } from '../rule.js'

export const secondTransaction = defineRule({
  id: 'CONC-007',
  strict: true,
  givesWayTo: ['CONC-011'],
  *script(script) {
    for (const transaction of rootTransactionsIn(script)) {
      if (!placesUsing(transaction).flatMap(placesWaitingFor).some(holdsConnection)) continue
      const { node } = transaction.call
      const message = `\`${nameOf(node)}\` waits for a second connection while the request holds one, which hangs on SQLite and drains the pool under load.`
      yield { at: startOf(node), message }
    }
  }
})

function placesUsing(transaction: RootTransaction): Node[] {
  const { call, callback } = transaction
  if (!callback) return workOn(transaction).map(({ node }) => node)
  return workBehind(functionsOf(callback).flatMap(stepsOf)).some(isDatabaseWork) ? [call.node] : []
}

function holdsConnection(place: Node): boolean {
  return workBefore(place).some(joinsTransaction) || followsGenericWork(place, CRUD_EVENTS).length > 0
}

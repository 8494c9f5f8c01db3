import { leaves } from '../../analysis/flow/conditions.js'
import { canPrecede } from '../../analysis/flow/order.js'
import { isServerCode } from '../../analysis/modules/server-code.js'
import { catchClauseOf, isGuarded, rejectionHandlerOf } from '../../analysis/promises/promises.js'
import { nameOf, startOf, type Node } from '../../analysis/syntax/nodes.js'
import {
  isEnd,
  membersTakenFrom,
  rootTransactionsIn,
  runsAfterFailure,
  workOn
} from '../../analysis/work/manual-transactions.js'
import type { Work } from '../../analysis/work/work.js'
import { defineRule } from '../rule.js'

export const openTransaction = defineRule({
  id: 'CONC-011',
  *script(script) {
    for (const transaction of rootTransactionsIn(script).filter(({ callback }) => !callback)) {
      const ends = membersTakenFrom(transaction)?.filter(isEnd)
      const work = workOn(transaction)
      if (!ends || work.length === 0) continue
      if (ends.some(end => runsAfterFailure(end, transaction)) || work.every(one => goesOnToEnd(one, ends))) continue
      // A tool's process ends with the failure, and the transaction with it.
      if (ends.length > 0 && script.area !== 'srv' && !isServerCode(script)) continue
      const { node } = transaction.call
      const harm =
        ends.length === 0
          ? 'is never committed or rolled back, so its writes are lost and its connection is never given back'
          : 'is not rolled back when a query fails, so its connection and its locks are never given back'
      yield { at: startOf(node), message: `The transaction of \`${nameOf(node)}\` ${harm}.` }
    }
  }
})

/** Whether a failure of the work is caught, and the function then still gets to an end. */
function goesOnToEnd({ node }: Work, ends: readonly Node[]): boolean {
  const clause = catchClauseOf(node)
  if (!clause) return isGuarded(node) && ends.length > 0
  if (!leaves(clause.body)) return ends.some(end => canPrecede(clause, end))
  return rejectionHandlerOf(node) !== undefined && ends.length > 0
}

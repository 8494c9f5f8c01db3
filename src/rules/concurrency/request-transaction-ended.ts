import { conditionsAt } from '../../analysis/flow/conditions.js'
import {
  canPrecede,
  goesRoundAfter,
  isFollowedByRefusal,
  loopsAround,
  staysInBranch
} from '../../analysis/flow/order.js'
import { handlersServedBy } from '../../analysis/handlers/registrations.js'
import { catchClauseOf, isGuarded, isWaitedFor } from '../../analysis/promises/promises.js'
import { serviceCallsIn, type ServiceCall } from '../../analysis/queries/service-calls.js'
import { contains, functionOf, nameOf, scriptOf, type FunctionNode, type Node } from '../../analysis/syntax/nodes.js'
import {
  isForStoredEntity,
  mayBeAnsweredByProject,
  workBefore,
  WRITING_EVENTS
} from '../../analysis/work/earlier-work.js'
import { placesThatBegin } from '../../analysis/work/manual-transactions.js'
import { stepsOf, workBehind } from '../../analysis/work/steps.js'
import { joinsTransaction, nameOfWork } from '../../analysis/work/work.js'
import { defineRule } from '../rule.js'

export const requestTransactionEnded = defineRule({
  id: 'CONC-012',
  *script(script) {
    for (const end of serviceCallsIn(script).filter(endsRequestTransaction)) {
      const fn = functionOf(end.node)
      if (!fn || throwsAgain(end) || beginsAgain(end.node) || !workBefore(end.node).some(joinsTransaction)) continue
      const victim = laterWork(end.node, fn) ?? (precedesGenericWrite(end, fn) ? "CAP's own write" : undefined)
      if (!victim) continue
      const message = `\`${nameOf(end.node)}\` ends the request's transaction, so ${victim} after it fails on a closed transaction.`
      yield { at: end.node, message }
    }
  }
})

function endsRequestTransaction({ method, service }: ServiceCall): boolean {
  const isEnd = method === 'commit' || method === 'rollback'
  return isEnd && service.role === 'database' && service.transaction?.kind === 'request'
}

// `rollback(error)` ends by throwing that error.
function throwsAgain({ method, args, node }: ServiceCall): boolean {
  return method === 'rollback' && args.length > 0 && isWaitedFor(node) && !isGuarded(node)
}

function beginsAgain(end: Node): boolean {
  const isLater = (place: Node): boolean =>
    canPrecede(end, place) || loopsAround(end).some(loop => contains(loop, place))
  return placesThatBegin(scriptOf(end)).some(isLater)
}

function laterWork(end: Node, fn: FunctionNode): string | undefined {
  const [loop] = loopsAround(end)
  const isInNextRound = (node: Node): boolean => !!loop && contains(loop.body, node) && goesRoundAfter(end, loop)
  const later = stepsOf(fn).filter(({ node }) => followsFrom(end, node) || isInNextRound(node))
  const work = workBehind(later).find(joinsTransaction)
  return work && `\`${nameOfWork(work)}\``
}

// Past the end of its own branch, a further test may well rule the work out.
function followsFrom(end: Node, node: Node): boolean {
  if (!canPrecede(end, node) || contains(node, end) || handlesFailureBefore(end, node)) return false
  const known = new Set(conditionsAt(end, true).map(({ test }) => test))
  return staysInBranch(end, node) || conditionsAt(node, true).every(({ test }) => known.has(test))
}

// The `catch` of the end's own `try` is for what fails before it.
function handlesFailureBefore(end: Node, node: Node): boolean {
  const clause = catchClauseOf(end)
  return clause !== undefined && contains(clause, node)
}

function precedesGenericWrite({ method, node }: ServiceCall, fn: FunctionNode): boolean {
  return (
    method === 'commit' &&
    !isFollowedByRefusal(node) &&
    handlersServedBy(fn).some(
      handler =>
        handler.phase === 'before' && isForStoredEntity(handler, WRITING_EVENTS) && !mayBeAnsweredByProject(handler)
    )
  )
}

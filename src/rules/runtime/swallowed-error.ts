import {
  describesFailure,
  expectsFailure,
  finalTryOf,
  isEmptyOrOnlyLogs,
  onlyReturnedBy
} from '../../analysis/failures/swallowing.js'
import { accessesIn, mayRunOnServer } from '../../analysis/flow/accesses.js'
import { canPrecede } from '../../analysis/flow/order.js'
import type { Handler, Phase } from '../../analysis/handlers/handler.js'
import { answersRequest } from '../../analysis/handlers/payloads.js'
import { handlersReaching } from '../../analysis/handlers/request-code.js'
import { labelOf } from '../../analysis/handlers/symbols.js'
import { actionsOf } from '../../analysis/handlers/targets.js'
import { functionOf, nodesIn, scriptOf, startOf, within, type Node, type t } from '../../analysis/syntax/nodes.js'
import { valueOf } from '../../analysis/values/evaluate.js'
import { requestPathOf } from '../../analysis/values/inspect.js'
import { databaseWritesAwaitedIn, remoteWritesAwaitedIn } from '../../analysis/work/awaited-writes.js'
import { defineRule } from '../rule.js'

/** What a handler does after a failure of the block, when that is more than skipping an optional step. */
const HARMS: Record<Phase, (block: Node) => string | undefined> = {
  before: incompleteData,
  on: successAnswer,
  after: partialWrites
}

export const swallowedError = defineRule({
  id: 'RTE-025',
  *script(script) {
    if (!mayRunOnServer(script)) return
    for (const statement of nodesIn(script, 'TryStatement')) {
      const { block, handler: clause, finalizer } = statement
      if (!clause || (finalizer && returnsIn(finalizer).length > 0)) continue
      const judge = isEmptyOrOnlyLogs(clause) ? ignoredFailure : returnedFailure
      const message = handlersReaching(statement)
        .filter(handler => handler.fn && finalTryOf(handler.fn) === statement)
        .map(handler => judge(handler, clause, block))
        .find(Boolean)
      if (message) yield { at: startOf(clause), message }
    }
  }
})

function ignoredFailure(handler: Handler, clause: t.CatchClause, block: Node): string | undefined {
  if (!answersRequest(handler) || (handler.phase !== 'on' && expectsFailure(clause))) return undefined
  const harm = HARMS[handler.phase](block)
  const does = clause.body.body.length > 0 ? 'only logs' : 'is empty'
  return harm && `The \`catch\` ${does}, so after a failure \`${labelOf(handler)}\` ${harm}.`
}

function returnedFailure(handler: Handler, clause: t.CatchClause): string | undefined {
  const returned = onlyReturnedBy(clause)
  if (!returned || !describesFailure(returned, clause) || handler.wrapped || !answersRequest(handler)) return undefined
  const start = `The \`catch\` returns the error instead of throwing it, so after a failure \`${labelOf(handler)}\``
  if (handler.phase === 'before') return `${start} lets the request go on.`
  // An action may declare a result that tells of a failure.
  const isResult = returned.type !== 'Identifier' && returned.type !== 'NewExpression' && actionsOf(handler).length > 0
  return handler.phase === 'on' && !isResult ? `${start} answers with success.` : undefined
}

function successAnswer(block: Node): string | undefined {
  if (databaseWritesAwaitedIn(block).length > 0) return 'answers with success and commits what was written so far'
  if (returnsResult(block)) return 'answers with success and no result'
  return remoteWritesAwaitedIn(block).length > 0
    ? 'answers with success, although the other system did not take the change'
    : undefined
}

// One field is often an optional addition; several are what the request was meant to store.
function incompleteData(block: Node): string | undefined {
  const assigned = within(block, accessesIn(scriptOf(block)), ({ node }) => node)
    .filter(({ subject, overwrites }) => overwrites && requestPathOf(subject)?.join() === 'data')
    .flatMap(({ key = '' }) => (/^\w+$/.test(key) ? [key] : []))
  const [first, second] = new Set(assigned)
  if (!first || !second || nodesIn(block, 'AwaitExpression').length === 0) return undefined
  return `lets the request go on without \`${first}\` and \`${second}\``
}

// One write is often a best effort, such as an audit entry; several can end up half done.
function partialWrites(block: Node): string | undefined {
  const writes = [...databaseWritesAwaitedIn(block), ...remoteWritesAwaitedIn(block)]
  const isPartial = writes.some(first => writes.some(second => canPrecede(first, second)))
  return isPartial ? 'lets the request commit with only some of its changes' : undefined
}

function returnsIn(block: Node): t.ReturnStatement[] {
  return nodesIn(block, 'ReturnStatement').filter(statement => functionOf(statement) === functionOf(block))
}

function returnsResult(block: Node): boolean {
  const awaits = nodesIn(block, 'AwaitExpression').length > 0
  const isPending = (value: Node): boolean => ['promise', 'query'].includes(valueOf(value).kind)
  return returnsIn(block).some(({ argument }) => argument && (awaits || !isPending(argument)))
}

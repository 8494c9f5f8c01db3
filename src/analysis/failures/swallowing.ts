// The `try` with which a handler ends, and what its `catch` does.
import { onlyLogs } from '../logging/only-logs.js'
import { bindingOf } from '../syntax/bindings.js'
import {
  asMethodCall,
  endOffset,
  nodesIn,
  returnedBy,
  scriptOf,
  startOffset,
  type FunctionNode,
  type Node,
  type t
} from '../syntax/nodes.js'
import { calleesOf } from '../values/calls.js'
import { constantOf, externalNameOf, propertyOf } from '../values/inspect.js'

/** The function's last statement if it is a `try`; or that of the function whose result is all that it returns. */
export function finalTryOf(fn: FunctionNode, delegates = true): t.TryStatement | undefined {
  const statements = fn.body.type === 'BlockStatement' ? fn.body.body : []
  const last = statements.findLast(({ type }) => type !== 'EmptyStatement' && type !== 'FunctionDeclaration')
  if (last?.type === 'TryStatement') return last
  const returned = delegates && (!last || last.type === 'ReturnStatement') ? returnedBy(fn).at(-1) : undefined
  const call = returned?.type === 'AwaitExpression' ? returned.argument : returned
  const [callee, ...others] = call?.type === 'CallExpression' ? calleesOf(call) : []
  return callee && others.length === 0 ? finalTryOf(callee, false) : undefined
}

/** An empty `catch` with a comment has been thought about. */
export function isEmptyOrOnlyLogs({ body }: t.CatchClause): boolean {
  return body.body.length > 0 ? onlyLogs(body) : !hasComment(body)
}

/** A comment, or a log entry below the level of an error, marks the step as one that may fail. */
export function expectsFailure({ body }: t.CatchClause): boolean {
  return (
    hasComment(body) ||
    nodesIn(body, 'CallExpression').some(call => /^(warn|info|debug|trace)$/.test(asMethodCall(call)?.method ?? ''))
  )
}

function hasComment(block: Node): boolean {
  return scriptOf(block).comments.some(({ start = 0 }) => startOffset(block) < start && start < endOffset(block))
}

/** What a `catch` returns when it does nothing else but log. */
export function onlyReturnedBy({ body: { body } }: t.CatchClause): Node | undefined {
  const last = body.at(-1)
  return last?.type === 'ReturnStatement' && body.slice(0, -1).every(onlyLogs)
    ? (last.argument ?? undefined)
    : undefined
}

/** The caught error itself, or a literal with an HTTP error status, as one would throw it. */
export function describesFailure(returned: Node, { param }: t.CatchClause): boolean {
  if (param && bindingOf(returned)?.id === param) return true
  if (returned.type === 'NewExpression') return externalNameOf(returned.callee) === 'Error'
  return ['status', 'statusCode', 'code'].some(name => {
    const status = propertyOf(returned, name)
    return Number(constantOf(status?.type === 'LogicalExpression' ? status.right : status)) >= 400
  })
}

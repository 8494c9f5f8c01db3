import { logCallAt } from '../logging/log-calls.js'
import { nodesIn, type FunctionNode, type Node, type t } from '../syntax/nodes.js'
import { calleesOf } from '../values/calls.js'
import { contextPathOf } from '../values/inspect.js'
import { httpRequestPathOf } from './headers.js'

const ABOUT_CALLER =
  /^(user|auth|authInfo|session|headers|get|header|cookies|signedCookies|isAuthenticated|client|socket|ip)$/

/** Whether a route's function, or one that it calls, reads the user or a header, or hands the request to unseen code. */
export function mayLookAtCaller(route: FunctionNode): boolean {
  const reached = new Set([route])
  for (const fn of reached) for (const callee of nodesIn(fn, 'CallExpression').flatMap(calleesOf)) reached.add(callee)
  return [...reached].some(
    fn =>
      [...nodesIn(fn, 'MemberExpression'), ...nodesIn(fn, 'Identifier')].some(readsCaller) ||
      nodesIn(fn, 'CallExpression').some(handsRequestOver)
  )
}

function readsCaller(node: Node): boolean {
  return ABOUT_CALLER.test((httpRequestPathOf(node) ?? contextPathOf(node))?.[0] ?? '')
}

function handsRequestOver(call: t.CallExpression): boolean {
  return (
    call.arguments.some(argument => httpRequestPathOf(argument)?.length === 0) &&
    calleesOf(call).length === 0 &&
    !logCallAt(call)
  )
}

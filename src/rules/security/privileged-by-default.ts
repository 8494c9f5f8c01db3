import { conditionsAt } from '../../analysis/flow/conditions.js'
import { runsInProduction } from '../../analysis/flow/production-code.js'
import { seesEveryRequest } from '../../analysis/http/middleware.js'
import { logCallAt } from '../../analysis/logging/log-calls.js'
import { bindingOf } from '../../analysis/syntax/bindings.js'
import {
  ancestorsOf,
  endOffset,
  functionOf,
  keyOf,
  nameOf,
  nodesIn,
  parametersOf,
  startOffset,
  type FunctionNode,
  type Node,
  type t
} from '../../analysis/syntax/nodes.js'
import { isPrivilegedUser } from '../../analysis/users/privileged.js'
import { externalNameOf } from '../../analysis/values/inspect.js'
import { defineRule } from '../rule.js'

export const privilegedByDefault = defineRule({
  id: 'SEC-018',
  *script(script) {
    for (const assignment of nodesIn(script, 'AssignmentExpression')) {
      const { left, right, operator } = assignment
      if (operator !== '=' || !/^(default|user)$/.test(keyOf(left) ?? '') || !isPrivilegedUser(right)) continue
      const isDefault = externalNameOf(left) === 'cds.User.default'
      if (conditionsAt(assignment).length > 0 || !runsInProduction(assignment)) continue
      if (!isDefault && !appliesToEveryRequest(assignment)) continue
      const callers = isDefault ? 'every caller who sends no credentials' : 'every caller'
      yield {
        at: assignment,
        message: `\`${nameOf(left)}\` becomes the privileged user, so ${callers} passes all role checks.`
      }
    }
  }
})

function appliesToEveryRequest(assignment: t.AssignmentExpression): boolean {
  const middleware = functionOf(assignment)
  if (!middleware || !isUserOfRequest(assignment.left, middleware)) return false
  return seesEveryRequest(middleware) && !mayBeCheckedBefore(assignment, middleware)
}

function isUserOfRequest(target: Node, middleware: FunctionNode): boolean {
  const [request] = parametersOf(middleware).map(bindingOf)
  const isOnRequest =
    request !== undefined && target.type === 'MemberExpression' && bindingOf(target.object) === request
  return isOnRequest || externalNameOf(target) === 'cds.context.user'
}

/** Any earlier call may verify a credential and throw, and any earlier `return` may turn a caller away. */
function mayBeCheckedBefore(assignment: Node, middleware: FunctionNode): boolean {
  const isLogging = (call: Node): boolean => [call, ...ancestorsOf(call)].some(logCallAt)
  const calls = nodesIn(middleware, 'CallExpression').filter(
    call => !isLogging(call) && nameOf(call.callee) !== 'require'
  )
  const exits = [...nodesIn(middleware, 'ReturnStatement'), ...nodesIn(middleware, 'ThrowStatement')]
  return [...calls, ...exits].some(node => endOffset(node) <= startOffset(assignment))
}

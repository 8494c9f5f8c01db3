// What a function takes and gives, to hold against its JSDoc.
import { alwaysThrows } from '../flow/conditions.js'
import {
  asMethodCall,
  nodesIn,
  ownNodes,
  parametersOf,
  returnedBy,
  type FunctionNode,
  type Node
} from '../syntax/nodes.js'

function nameOfParameter(parameter: Node): string | undefined {
  if (parameter.type === 'TSParameterProperty') return nameOfParameter(parameter.parameter)
  if (parameter.type === 'AssignmentPattern') return nameOfParameter(parameter.left)
  return parameter.type === 'Identifier' ? parameter.name : undefined
}

/** Undefined when the function takes something without naming it: by a pattern, a rest or `arguments`. */
export function parameterNamesOf(fn: FunctionNode): string[] | undefined {
  if (nodesIn(fn, 'Identifier').some(({ name }) => name === 'arguments')) return undefined
  const names = parametersOf(fn).map(nameOfParameter)
  return names.every(name => name !== undefined) ? names : undefined
}

/** Whether the function does its work and ends without a value. A stub that is empty or only throws does not. */
export function givesNoResult(fn: FunctionNode): boolean {
  const last = fn.body.type === 'BlockStatement' ? fn.body.body.at(-1) : undefined
  if (!last || endsInError(last) || (fn.type === 'ClassMethod' && fn.kind === 'constructor')) return false
  const replies = nodesIn(fn, 'CallExpression').some(call => asMethodCall(call)?.method === 'reply')
  return !replies && returnedBy(fn).length === 0 && ownNodes(fn, 'YieldExpression').length === 0
}

function endsInError(last: Node): boolean {
  if (last.type !== 'ExpressionStatement') return last.type === 'ThrowStatement'
  return asMethodCall(last.expression)?.method === 'reject' || alwaysThrows(last.expression)
}

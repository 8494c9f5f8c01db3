import { bindingOf } from '../syntax/bindings.js'
import {
  asMethodCall,
  callTaking,
  keyOf,
  nodesIn,
  parametersOf,
  parentOf,
  type FunctionNode,
  type Node
} from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { contextPathOf } from '../values/inspect.js'

/**
 * The members of its request that a handler's function uses; naming the transaction with it uses none.
 * Undefined when it hands the request on, or uses another parameter, such as `next`.
 */
export function requestMembersUsedBy(fn: FunctionNode): string[] | undefined {
  if (nodesIn(fn, 'Identifier').some(({ name }) => name === 'arguments')) return undefined
  const throughContext = nodesIn(fn, 'MemberExpression').flatMap(member => contextPathOf(member)?.[0] ?? [])
  const members = [...parametersOf(fn).flatMap(membersUsedOf), ...throughContext]
  return members.every(member => member !== undefined) ? members : undefined
}

function membersUsedOf(parameter: Node): (string | undefined)[] {
  if (parameter.type === 'ObjectPattern') return parameter.properties.map(keyOf)
  const isRequest = valueOf(parameter).kind === 'request'
  return bindingOf(parameter)?.reads.flatMap(read => (isRequest ? membersUsedAt(read) : [undefined])) ?? [undefined]
}

function membersUsedAt(request: Node): (string | undefined)[] {
  const parent = parentOf(request)
  if (parent?.type === 'MemberExpression') return [keyOf(parent)]
  if (parent?.type === 'VariableDeclarator') return membersUsedOf(parent.id)
  return /^(tx|transaction)$/.test(asMethodCall(callTaking(request))?.method ?? '') ? [] : [undefined]
}

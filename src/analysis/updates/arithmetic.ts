// What a value is calculated from.
import { fact } from '../fact.js'
import { canPrecede, staysInBranch } from '../flow/order.js'
import { assignmentTo } from '../syntax/declarations.js'
import {
  asMethodCall,
  functionOf,
  keyOf,
  ownNodes,
  returnedBy,
  type FunctionNode,
  type Node,
  type t
} from '../syntax/nodes.js'
import { calleesOf } from '../values/calls.js'
import { externalNameOf } from '../values/inspect.js'
import { originOf, reachingWrites } from '../values/writes.js'
import { identityOf } from './identity.js'

/** An expression that goes into a value, and the operator that is applied to it first, if any. */
export interface Operand {
  node: Node
  operator?: string
}

const ARITHMETIC = /^(\*\*|[-+*/%])/
const KEEPS_NUMBER = /^(Number|String|BigInt|(Number\.)?parse(Int|Float)|Math\.(abs|ceil|floor|round|trunc|max|min))$/
const KEEPS_DIGITS = /^(toFixed|toString|padStart|slice|substring|substr|replace|trim)$/

/** Follows a value back through variables, assigned members, conversions and the project's own functions. */
export function operandsBehind(start: Operand): Operand[] {
  const operands = [start]
  const seen = new Map<Node, Set<string | undefined>>()
  for (const { node, operator } of operands) {
    for (const part of partsOf(node)) {
      const next = { node: part.node, operator: part.operator ?? operator }
      const operators = seen.get(next.node) ?? new Set()
      if (!operators.has(next.operator)) operands.push(next)
      seen.set(next.node, operators.add(next.operator))
    }
  }
  return operands
}

const unchanged = (nodes: readonly Node[]): Operand[] => nodes.map(node => ({ node }))

function partsOf(node: Node): Operand[] {
  switch (node.type) {
    case 'BinaryExpression':
    case 'AssignmentExpression': {
      const operator = ARITHMETIC.exec(node.operator)?.[0]
      if (operator) return [node.left, node.right].map(side => ({ node: side, operator }))
      return node.type === 'AssignmentExpression' ? unchanged([node.right]) : []
    }
    case 'UpdateExpression':
      return [{ node: node.argument, operator: node.operator.charAt(0) }]
    case 'UnaryExpression':
      return node.operator === '+' || node.operator === '-' ? unchanged([node.argument]) : []
    case 'AwaitExpression':
      return unchanged([node.argument])
    case 'LogicalExpression':
      return unchanged(node.operator === '&&' ? [node.right] : [node.left, node.right])
    case 'ConditionalExpression':
      return unchanged([node.consequent, node.alternate])
    case 'TemplateLiteral':
      return unchanged(node.expressions)
    case 'CallExpression':
      return unchanged(passedOnBy(node))
    case 'Identifier':
      return unchanged(givenToVariable(node))
    case 'MemberExpression':
      return assignmentsBefore(node, node.object).flatMap(({ key, assignment }) =>
        key === keyOf(node) ? [{ node: assignment }] : []
      )
    default:
      return []
  }
}

function passedOnBy(call: t.CallExpression): readonly Node[] {
  if (KEEPS_NUMBER.test(externalNameOf(call.callee) ?? '')) return call.arguments
  const method = asMethodCall(call)
  return method && KEEPS_DIGITS.test(method.method) ? [method.receiver] : calleesOf(call).flatMap(returnedBy)
}

function givenToVariable(id: Node): Node[] {
  return reachingWrites(id).map(write => {
    const assignment = assignmentTo(write)
    if (assignment && 'operator' in assignment && ARITHMETIC.test(assignment.operator)) return assignment
    const origin = originOf(write)
    return origin.from === 'expression' && origin.path.length === 0 ? origin.node : write
  })
}

/** Whether a member surely holds a value that the function has given to it, instead of its first one. */
export function isOverwritten(node: Node): boolean {
  if (node.type !== 'MemberExpression') return false
  return assignmentsBefore(node, node.object).some(
    ({ key, assignment }) =>
      key === keyOf(node) && 'operator' in assignment && assignment.operator === '=' && staysInBranch(assignment, node)
  )
}

const assignedMembersOf = fact((fn: FunctionNode) => ownNodes(fn, 'MemberExpression').filter(assignmentTo))

/** The assignments to properties of an object that can run before a place in the same function. */
export function assignmentsBefore(place: Node, object: Node): { key: string; assignment: Node }[] {
  const fn = functionOf(place)
  return (fn ? assignedMembersOf(fn) : []).flatMap(member => {
    const [key, assignment] = [keyOf(member), assignmentTo(member)]
    if (key === undefined || !assignment || !canPrecede(assignment, place)) return []
    return identityOf(member.object) === identityOf(object) ? [{ key, assignment }] : []
  })
}

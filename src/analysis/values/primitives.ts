// Expressions that are sure to be numbers, strings or points in time.
import { bindingOf } from '../syntax/bindings.js'
import { asMethodCall, callTaking, isFunction, keyOf, parametersOf, type Node } from '../syntax/nodes.js'
import { valueOf } from './evaluate.js'
import { contextPathOf, externalNameOf, stringOf } from './inspect.js'
import { alternativesOf, type Value } from './value.js'
import { unalias } from './writes.js'

const ARITHMETIC = new Set(['-', '*', '/', '%', '**'])
// These two match names from `externalNameOf`, in which `()` is a call: `Date.().getTime.()` is `new Date().getTime()`.
const NUMBER_CALL = /^(Number|(Number\.)?parse(Int|Float)|Math\.\w+|Date\.(now|parse|UTC)|Date\.\(\)\.get\w+)\.\(\)$/
const TIME = /^Date\.(\(\)|(now|parse|UTC)\.\(\)|\(\)\.(getTime|valueOf|set\w+)\.\(\))$/

const isStringConstant = (value: Value): boolean => value.kind === 'constant' && typeof value.value === 'string'
const isNumberConstant = (value: Value): boolean => value.kind === 'constant' && typeof value.value === 'number'

/** A literal, a conversion, a product, a length, or a variable, property or accumulator that starts as a number. */
export function isNumber(expression: Node): boolean {
  const node = unalias(expression)
  if (node.type === 'BinaryExpression')
    return ARITHMETIC.has(node.operator) || (node.operator === '+' && isLiteralSum(node.left, node.right))
  if (node.type === 'UnaryExpression') return node.operator === '+' || node.operator === '-'
  if (keyOf(node) === 'length' || NUMBER_CALL.test(externalNameOf(node) ?? '')) return true
  const start = startOfAccumulator(node) ?? node
  const values = [start, bindingOf(start)?.id ?? start].flatMap(one => alternativesOf(valueOf(one)))
  return values.some(isNumberConstant) && !values.some(isStringConstant)
}

// Variables are not followed further here, as `a = a + 1` would lead in a circle.
function isLiteralSum(...operands: Node[]): boolean {
  return operands.every(operand => operand.type !== 'Identifier' && isNumber(operand))
}

/** For the first parameter of a `reduce` callback: the initial value. */
function startOfAccumulator(node: Node): Node | undefined {
  const binding = bindingOf(node)
  const fn = binding?.declaration
  if (!isFunction(fn) || parametersOf(fn)[0] !== binding?.id) return undefined
  const call = asMethodCall(callTaking(fn))
  return call?.method === 'reduce' ? call.args[1] : undefined
}

/** A literal, a template, or a concatenation with one. */
export function isText(node: Node): boolean {
  if (node.type === 'BinaryExpression') return node.operator === '+' && (isText(node.right) || isText(node.left))
  if (node.type === 'ConditionalExpression') return isText(node.consequent) || isText(node.alternate)
  return unalias(node).type === 'TemplateLiteral' || stringOf(node) !== undefined
}

/** A `Date`, `req.timestamp`, or milliseconds that come from one. */
export function isPointInTime(expression: Node): boolean {
  const node = unalias(expression)
  const isOffset =
    node.type === 'BinaryExpression' && (node.operator === '-' || (node.operator === '+' && isNumber(node.left)))
  const base = isOffset ? node.left : node
  return TIME.test(externalNameOf(base) ?? '') || contextPathOf(base)?.join() === 'timestamp'
}

import { isRequireCall } from '../syntax/imports.js'
import { isFunction, literalText, scriptOf, type Node, type t } from '../syntax/nodes.js'
import { resultOfCall, resultOfNew } from './calls.js'
import { join } from './join.js'
import { keyValueOf, memberOf } from './members.js'
import { namespaceImport, requiredValue } from './modules.js'
import { superValue, thisValue } from './this-value.js'
import { recursiveFact } from './recursive-fact.js'
import { awaited, constant, PENDING, promiseOf, UNKNOWN, type Value } from './value.js'
import { variableValue } from './variables.js'

/**
 * What an expression stands for, followed through variables, imports, members, parameters and the project's own
 * functions. A name that is being declared or assigned stands for the value that it gets there.
 */
export const valueOf: (node: Node) => Value = recursiveFact(evaluate, PENDING, UNKNOWN)

function evaluate(node: Node): Value {
  if (isFunction(node)) return { kind: 'function', node, bound: [] }
  switch (node.type) {
    case 'Identifier':
      return variableValue(node)
    case 'MemberExpression':
      return memberOf(valueOf(node.object), keyValueOf(node), node)
    case 'CallExpression':
      return isRequireCall(node) ? imported(node.arguments[0], requiredValue) : resultOfCall(node)
    case 'TaggedTemplateExpression':
      return resultOfCall(node)
    case 'NewExpression':
      return resultOfNew(node)
    case 'ImportExpression':
      return promiseOf(imported(node.source, namespaceImport))
    case 'TSExternalModuleReference':
      return imported(node.expression, requiredValue)
    case 'AwaitExpression':
      return awaited(valueOf(node.argument))
    case 'ThisExpression':
      return thisValue(node)
    case 'Super':
      return superValue(node)
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return constant(node.value)
    case 'NullLiteral':
      return constant(null)
    case 'TemplateLiteral':
      return templateValue(node)
    case 'BinaryExpression':
      return node.operator === '+' ? sum(valueOf(node.left), valueOf(node.right)) : UNKNOWN
    case 'UnaryExpression':
      return unaryValue(node)
    case 'ObjectExpression':
    case 'TSEnumDeclaration':
      return { kind: 'object', node }
    case 'ArrayExpression':
      return { kind: 'array', node }
    case 'ClassDeclaration':
    case 'ClassExpression':
      return { kind: 'class', node }
    case 'ConditionalExpression':
      return join([valueOf(node.consequent), valueOf(node.alternate)])
    case 'LogicalExpression':
      return node.operator === '&&' ? guardedValue(node) : join([valueOf(node.left), valueOf(node.right)])
    case 'AssignmentExpression':
      return ['=', '??=', '||='].includes(node.operator) ? valueOf(node.right) : UNKNOWN
    case 'SequenceExpression':
      return valueOf(node.expressions.at(-1) ?? node)
    default:
      return UNKNOWN
  }
}

function imported(specifier: Node | undefined, load: typeof requiredValue): Value {
  const text = literalText(specifier)
  return specifier && text !== undefined ? load(scriptOf(specifier), text) : UNKNOWN
}

// `a && a.b` is `a.b` wherever it is of use, but `a && true` is no constant.
function guardedValue(node: t.LogicalExpression): Value {
  const right = valueOf(node.right)
  return right.kind === 'constant' ? UNKNOWN : right
}

function templateValue({ quasis, expressions }: t.TemplateLiteral): Value {
  let text = quasis[0]?.value.cooked ?? ''
  for (const [index, expression] of expressions.entries()) {
    const part = valueOf(expression)
    if (part.kind !== 'constant') return UNKNOWN
    text += String(part.value) + (quasis[index + 1]?.value.cooked ?? '')
  }
  return textValue(text)
}

function sum(left: Value, right: Value): Value {
  if (left.kind !== 'constant' || right.kind !== 'constant') return UNKNOWN
  if (typeof left.value === 'number' && typeof right.value === 'number') return constant(left.value + right.value)
  const isText = typeof left.value === 'string' || typeof right.value === 'string'
  return isText ? textValue(String(left.value) + String(right.value)) : UNKNOWN
}

// A few doublings (`b = a + a`) would fill the memory.
const MAX_TEXT_LENGTH = 100_000
const textValue = (text: string): Value => (text.length > MAX_TEXT_LENGTH ? UNKNOWN : constant(text))

function unaryValue({ operator, argument }: t.UnaryExpression): Value {
  if (operator === 'void') return constant(undefined)
  const operand = operator === '!' || operator === '-' ? valueOf(argument) : UNKNOWN
  if (operand.kind !== 'constant') return UNKNOWN
  return constant(operator === '!' ? !operand.value : -Number(operand.value))
}

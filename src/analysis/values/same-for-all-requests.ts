import { bindingOf } from '../syntax/bindings.js'
import { parentOf, type Node } from '../syntax/nodes.js'
import { valueOf } from './evaluate.js'
import { externalNameOf } from './inspect.js'
import { keyValueOf, readsOfHolder } from './members.js'
import { recursiveFact } from './recursive-fact.js'
import { CALL, ITEM } from './value.js'
import { originOf, unalias } from './writes.js'

const SETTING = /^(process\.env|cds\.env|cds\.requires)\./
const CONVERSION = /^(Number|String|parseInt|JSON\.parse|Object\.freeze)$/

/** Whether an expression is made of literals, environment variables and settings alone, and so never differs between requests. */
export const isSameForAllRequests: (node: Node) => boolean = recursiveFact((expression: Node): boolean => {
  const node = unalias(expression)
  switch (node.type) {
    case 'ObjectExpression':
      return !readsOfHolder(node).some(mayBeChangedAt) && node.properties.every(isSameForAllRequests)
    case 'ObjectProperty':
      return !node.computed && isSameForAllRequests(node.value)
    case 'ArrayExpression':
      return node.elements.every(item => item && isSameForAllRequests(item))
    case 'TemplateLiteral':
      return node.expressions.every(isSameForAllRequests)
    case 'SpreadElement':
    case 'UnaryExpression':
      return isSameForAllRequests(node.argument)
    case 'BinaryExpression':
    case 'LogicalExpression':
      return isSameForAllRequests(node.left) && isSameForAllRequests(node.right)
    case 'CallExpression':
      return CONVERSION.test(externalNameOf(node.callee) ?? '') && node.arguments.every(isSameForAllRequests)
    default:
      return isFixedName(node)
  }
}, false)

function isFixedName(node: Node): boolean {
  const variable = bindingOf(node)
  if (variable && (variable.kind === 'parameter' || variable.writes.length > 0)) return false
  // An item of a list differs from round to round of a loop.
  const isItem = variable
    ? originOf(variable.id).path.includes(ITEM)
    : node.type === 'MemberExpression' && keyValueOf(node) === ITEM
  if (isItem) return false
  const value = valueOf(node)
  if (value.kind === 'object') return isSameForAllRequests(value.node)
  const isSetting = value.kind === 'external' && SETTING.test(externalNameOf(node) ?? '')
  return value.kind === 'constant' || (isSetting && !value.path.includes(CALL) && !value.path.includes(ITEM))
}

function mayBeChangedAt(read: Node): boolean {
  const parent = parentOf(read)
  if (parent?.type === 'MemberExpression') return mayBeChangedAt(parent)
  if (parent?.type === 'CallExpression') return externalNameOf(parent.callee) === 'Object.assign'
  return parent?.type === 'AssignmentExpression' && parent.left === read
}

import { bindingOf } from '../syntax/bindings.js'
import { keyOf, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf } from '../values/inspect.js'
import { recursiveFact } from '../values/recursive-fact.js'
import { alternativesOf } from '../values/value.js'
import { unalias } from '../values/writes.js'

const FIXED_PLACES = /^(__dirname|__filename|cds\.root|cds\.home|process\.cwd\.\(\))$/
const PATH_FUNCTIONS =
  /^((cds\.utils\.)?path(\.posix)?\.(join|resolve|dirname)|url\.(fileURLToPath|pathToFileURL)|require\.resolve|(url\.)?URL)$/
const URL_PARTS = new Set(['href', 'pathname'])

/** Whether the source alone decides the text: it is made of constants and of the places where the project lies. */
export const isFixedSpecifier = recursiveFact((expression: Node): boolean => {
  const node = unalias(expression)
  if (alternativesOf(valueOf(node)).every(({ kind }) => kind === 'constant')) return true
  if (FIXED_PLACES.test(externalNameOf(node) ?? '')) return true
  switch (node.type) {
    case 'TemplateLiteral':
      return node.expressions.every(isFixedSpecifier)
    case 'BinaryExpression':
      return node.operator === '+' && isFixedSpecifier(node.left) && isFixedSpecifier(node.right)
    case 'LogicalExpression':
      return isFixedSpecifier(node.left) && isFixedSpecifier(node.right)
    case 'ConditionalExpression':
      return isFixedSpecifier(node.consequent) && isFixedSpecifier(node.alternate)
    case 'CallExpression':
    case 'NewExpression':
      return PATH_FUNCTIONS.test(externalNameOf(node.callee) ?? '') && node.arguments.every(isFixedSpecifier)
    case 'MemberExpression':
      if (URL_PARTS.has(keyOf(node) ?? '')) return isFixedSpecifier(node.object)
      return node.object.type === 'MetaProperty' || isFixedTable(node.object)
    default:
      return false
  }
}, false)

function isFixedTable(node: Node): boolean {
  const table = valueOf(node)
  if (table.kind !== 'object' || table.node.type !== 'ObjectExpression' || bindingOf(node)?.kind !== 'const')
    return false
  const { properties } = table.node
  return (
    properties.length > 0 &&
    properties.every(property => property.type === 'ObjectProperty' && isFixedSpecifier(property.value))
  )
}

import { callTaking, parentOf, type Node, type t } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { propertyOf } from '../values/inspect.js'
import { keyValueOf, readsOfHolder } from '../values/members.js'
import { ITEM } from '../values/value.js'
import { unalias } from '../values/writes.js'

/** The names of all properties, or all indexes, of an object or array literal. Undefined if it may have more. */
export function namesInLiteral(expression: Node): string[] | undefined {
  const node = literalBehind(expression)
  if (node.type !== 'ObjectExpression' && node.type !== 'ArrayExpression') return undefined
  if (readsOfHolder(node).some(read => mayFill(read, expression))) return undefined
  const names = node.type === 'ObjectExpression' ? node.properties.map(nameOfProperty) : node.elements.map(nameOfItem)
  return names.includes(ITEM) ? undefined : names
}

// An entry of a table of errors is reached as a member, often in another file.
function literalBehind(expression: Node): Node {
  const node = unalias(expression)
  const entry =
    node.type === 'MemberExpression' && keyValueOf(node) !== ITEM && propertyOf(node.object, keyValueOf(node))
  return entry ? unalias(entry) : node
}

function mayFill(read: Node, use: Node): boolean {
  return read !== use && (parentOf(read)?.type === 'MemberExpression' || callTaking(read) !== undefined)
}

const nameOfProperty = (property: t.ObjectExpression['properties'][number]): string =>
  property.type === 'SpreadElement' ? ITEM : keyValueOf(property)

const nameOfItem = (item: Node | null, index: number): string => (item?.type === 'SpreadElement' ? ITEM : String(index))

export const isObjectLiteral = (node: Node): boolean => valueOf(node).kind === 'object'

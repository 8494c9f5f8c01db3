// Work on rows that a `where` or an aggregate does as well.
import { dependenceOn, storesIn, type Store } from '../flow/dependence.js'
import type { Element, Entity } from '../model/definitions.js'
import { bindingOf, bindingsDeclaredIn } from '../syntax/bindings.js'
import {
  asMethodCall,
  keyOf,
  methodCalledOn,
  nameOf,
  nodesIn,
  parametersOf,
  parentOf,
  returnedBy,
  type FunctionNode,
  type Node
} from '../syntax/nodes.js'
import { functionsOf } from '../values/calls.js'
import { externalNameOf } from '../values/inspect.js'
import { ITEM } from '../values/value.js'
import { originOf, unalias } from '../values/writes.js'
import { loopsOver, type Loop } from './loops.js'

export type Reduction = 'count' | 'sum' | 'pick'

const CONVERSION = /^(Number|String|parseInt|parseFloat)$/
const NUMBER_TYPE = /Int|Decimal|Double/
const COMPARISON = /^([=!]==?|[<>]=?)$/

/** What one use of an entity's rows comes down to, if the database could do the same. */
export function reductionAt(use: Node, entity: Entity): Reduction | undefined {
  const parent = parentOf(use)
  if (parent?.type === 'MemberExpression' && keyOf(parent) === 'length') return 'count'
  if (parent?.type === 'VariableDeclarator' && takesOnlyLength(parent.id)) return 'count'
  if (loopsOver(use).some(loop => isTally(loop, entity))) return 'sum'
  const call = methodCalledOn(use)
  const [callback] = call?.args.slice(0, 1).flatMap(functionsOf) ?? []
  const result = callback && onlyResultOf(callback)
  if (!call || !callback || !result) return undefined
  if (call.method === 'reduce') return isSum(result, callback, entity) ? 'sum' : undefined
  if (!/^(filter|find|some)$/.test(call.method) || !isConditionOnRow(result, rowIn(callback, 0, entity)))
    return undefined
  const figure = call.method === 'filter' ? reductionAt(call.node, entity) : undefined
  return figure === 'sum' || onlyConverts(result) ? (figure ?? 'pick') : undefined
}

function takesOnlyLength(pattern: Node): boolean {
  return pattern.type === 'ObjectPattern' && pattern.properties.every(property => keyOf(property) === 'length')
}

const onlyConverts = (code: Node): boolean =>
  nodesIn(code, 'CallExpression').every(({ callee }) => CONVERSION.test(externalNameOf(callee) ?? ''))

/** A loop that only counts rows or adds up their numbers, as a whole or by the value of an element. */
function isTally({ node, body, items }: Loop, entity: Entity): boolean {
  if (node.type !== 'ForOfStatement' && asMethodCall(node)?.method !== 'forEach') return false
  const row = { entity, reads: new Set(items) }
  const usesRow = dependenceOn(items, body)
  const holdsNumbers = (value: Node): boolean =>
    [...nodesIn(value, 'MemberExpression'), ...nodesIn(value, 'Identifier')].every(part =>
      NUMBER_TYPE.test(storedElementAt(part, row)?.type ?? 'Integer')
    )
  const adds = ({ node: store }: Store): boolean => {
    if (store.type !== 'AssignmentExpression') return store.type === 'UpdateExpression'
    const { operator, right } = store
    if (operator === '+=') return holdsNumbers(right) && nodesIn(right, 'TemplateLiteral').length === 0
    return right.type === 'BinaryExpression' && nameOf(numberBehind(right.left)) === nameOf(store.left)
  }
  const isStart = ({ node: store }: Store): boolean => store.type === 'AssignmentExpression' && !usesRow(store.right)
  const stores = storesIn(body)
  const readsElementsOnly = items.every(
    item => storedElementAt(item, row) ?? storedElementAt(parentOf(item) ?? item, row)
  )
  return readsElementsOnly && onlyConverts(body) && stores.some(adds) && stores.every(one => adds(one) || isStart(one))
}

function onlyResultOf(fn: FunctionNode): Node | undefined {
  const isPlain = fn.body.type !== 'BlockStatement' || fn.body.body.length === 1
  return isPlain && !fn.async ? returnedBy(fn)[0] : undefined
}

/** How a callback gets at each row. */
interface Row {
  entity: Entity
  reads: ReadonlySet<Node>
}

function rowIn(fn: FunctionNode, position: number, entity: Entity): Row {
  const variables = parametersOf(fn).slice(position).flatMap(bindingsDeclaredIn)
  return { entity, reads: new Set(variables.flatMap(({ reads }) => reads)) }
}

function storedElementAt(node: Node, { entity, reads }: Row): Element | undefined {
  const variable = reads.has(node) ? bindingOf(node) : undefined
  const isMember = node.type === 'MemberExpression' && reads.has(node.object)
  const name = isMember
    ? keyOf(node)
    : variable &&
      originOf(variable.id)
        .path.filter(step => step !== ITEM)
        .join('.')
  const element = entity.elements.get(name ?? '')
  return element && !element.virtual && !element.target && element.generated !== 'draft' ? element : undefined
}

function isConditionOnRow(node: Node, row: Row): boolean {
  if (node.type === 'LogicalExpression') return isConditionOnRow(node.left, row) && isConditionOnRow(node.right, row)
  if (node.type === 'UnaryExpression' && node.operator === '!') return isConditionOnRow(node.argument, row)
  const call = asMethodCall(node)
  // `['open', 'held'].includes(row.status)` is `in`.
  if (call?.method === 'includes')
    return unalias(call.receiver).type === 'ArrayExpression' && call.args.every(one => storedElementAt(one, row))
  if (node.type !== 'BinaryExpression') return storedElementAt(node, row)?.type === 'Boolean'
  if (!COMPARISON.test(node.operator)) return false
  const compares = (element: Node, value: Node): boolean =>
    storedElementAt(element, row) !== undefined && !nodesIn(value, 'Identifier').some(name => row.reads.has(name))
  return compares(node.left, node.right) || compares(node.right, node.left)
}

/** `(sum, row) => sum + row.amount`, also with `|| 0` or `Number(…)`. */
function isSum(result: Node, callback: FunctionNode, entity: Entity): boolean {
  const [total] = parametersOf(callback).map(bindingOf)
  if (result.type !== 'BinaryExpression' || result.operator !== '+' || !total || bindingOf(result.left) !== total)
    return false
  return storedElementAt(numberBehind(result.right), rowIn(callback, 1, entity)) !== undefined
}

function numberBehind(node: Node): Node {
  if (node.type === 'LogicalExpression' && node.right.type === 'NumericLiteral') return numberBehind(node.left)
  const isConversion = node.type === 'CallExpression' && CONVERSION.test(externalNameOf(node.callee) ?? '')
  return isConversion && node.arguments[0] ? numberBehind(node.arguments[0]) : node
}

// Whose data an assignment stores.
import { queryAt } from '../queries/queries.js'
import { serviceCalledBy } from '../services/service-api.js'
import { assignmentTo, storesRightSide } from '../syntax/declarations.js'
import { asMethodCall, nameOf, nodesIn, type Node } from '../syntax/nodes.js'
import { calleesOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf } from '../values/inspect.js'
import { operandsKeptBy } from '../values/operands.js'
import { alternativesOf, awaited, CDS, type ResultValue, type Value } from '../values/value.js'
import { assignedValue } from '../values/variables.js'
import { originOf, unalias } from '../values/writes.js'

/**
 * `caller`: the request, its transaction, user, tenant, locale or headers. `input`: its payload, or rows that depend on it.
 * `answer`: the result of its own query. `rows`: a result of the database.
 */
export type Content = 'caller' | 'input' | 'answer' | 'rows'

const CALLER_PARTS = new Set([undefined, 'user', 'tenant', 'locale', 'headers'])
const CONVERSION =
  /^(String|Number|parseInt|parseFloat|structuredClone|JSON\.(parse|stringify)|Object\.(assign|freeze))$/

const isInput = (value: Value): boolean =>
  value.kind === 'request' && (value.path[0] === 'data' || value.path[0] === 'params' || value.path[0] === 'subject')

export function isAboutCaller(value: Value): boolean {
  switch (value.kind) {
    case 'request':
      return CALLER_PARTS.has(value.path[value.path[0] === 'context' ? 1 : 0])
    case 'external':
      return value.module === CDS && value.path[0] === 'context' && CALLER_PARTS.has(value.path[1])
    case 'http':
      return value.side === 'request' && CALLER_PARTS.has(value.path[0])
    default:
      return value.kind === 'service' && value.transaction?.kind === 'request'
  }
}

function contentsOfResult({ handlers, head, call, path }: ResultValue): Content[] {
  // The number of rows is a statistic, and no answer.
  if (handlers) return [call && path.at(-1) !== 'length' ? 'answer' : 'input']
  const query = head && queryAt(head)
  const code = query ? query.clauses.map(({ node }) => node) : [call ?? []].flat()
  const references = code.flatMap(node => [...nodesIn(node, 'Identifier'), ...nodesIn(node, 'MemberExpression')])
  const service = call ? serviceCalledBy(call)?.service : query?.service
  const contents: Content[] = service?.role === 'database' && (query?.kind ?? 'SELECT') === 'SELECT' ? ['rows'] : []
  return references.flatMap(node => alternativesOf(valueOf(node))).some(isInput) ? [...contents, 'input'] : contents
}

function contentsOfValue(value: Value): Content[] {
  if (value.kind === 'result') return contentsOfResult(value)
  if (isAboutCaller(value)) return ['caller']
  return isInput(value) ? ['input'] : []
}

/** The expressions whose data is still in the value of this one. */
function ingredientsOf(node: Node): readonly Node[] {
  switch (node.type) {
    case 'Identifier':
      return [unalias(node)]
    case 'ObjectExpression':
      return node.properties
    case 'ObjectProperty':
      // Under a computed name, each request can have an entry of its own.
      return node.computed ? [] : [node.value]
    case 'MemberExpression':
      return node.object.type === 'CallExpression' && isMethodOfData(node.object) ? [node.object] : []
    case 'CallExpression':
      if (CONVERSION.test(externalNameOf(node.callee) ?? '')) return node.arguments
      return isMethodOfData(node) ? [asMethodCall(node)?.receiver ?? node] : []
    default:
      return operandsKeptBy(node) ?? []
  }
}

/** Such as `header.split(' ')` or `user.is('admin')`, unlike a method of the request or of a service. */
function isMethodOfData(node: Node): boolean {
  const call = asMethodCall(node)
  if (!call || calleesOf(call.node).length > 0) return false
  const receiver = valueOf(call.receiver)
  return receiver.kind !== 'service' && !(receiver.kind === 'request' && receiver.path.length === 0)
}

/** As in `log = [...log, entry]` and `total = total + amount`: what requests collect is meant to be shared. */
function extendsItself(target: Node, value: Node): boolean {
  if (value.type === 'BinaryExpression') return addsTo(target, value)
  const items = value.type === 'ArrayExpression' ? value.elements : []
  return items.some(item => item?.type === 'SpreadElement' && addsTo(target, item.argument))
}

function addsTo(target: Node, value: Node): boolean {
  if (value.type !== 'BinaryExpression' && value.type !== 'LogicalExpression') return nameOf(value) === nameOf(target)
  return addsTo(target, value.left) || addsTo(target, value.right)
}

/** What `=`, `??=`, `||=` or the head of a loop stores in a name or member. */
export function contentsStoredIn(target: Node): Set<Content> {
  const origin = originOf(target)
  const isStored = origin.from === 'expression' && storesRightSide(origin.operator)
  if (!isStored || extendsItself(target, origin.node)) return new Set()
  const nodes = new Set(origin.path.length === 0 ? [origin.node] : [])
  for (const node of nodes) for (const part of ingredientsOf(node)) nodes.add(part)
  const values = [assignedValue(target), ...[...nodes].map(valueOf)]
    .flatMap(alternativesOf)
    .flatMap(value => alternativesOf(value.kind === 'promise' ? awaited(value) : value))
  return new Set(values.flatMap(contentsOfValue))
}

export const isLoopVariable = (target: Node): boolean => assignmentTo(target)?.type === 'ForOfStatement'

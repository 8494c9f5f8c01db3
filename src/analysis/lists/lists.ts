// Lists whose length grows with the data: rows, arrays from the payload, and what is made of them.
import { dependenceOn } from '../flow/dependence.js'
import type { Handler } from '../handlers/handler.js'
import { entitiesOf, handles } from '../handlers/targets.js'
import { maxRowsOf } from '../queries/extent.js'
import { nativeStatementAt } from '../queries/native.js'
import { queryAt } from '../queries/queries.js'
import { bindingOf, type Binding } from '../syntax/bindings.js'
import { assignmentTo } from '../syntax/declarations.js'
import {
  asMethodCall,
  contains,
  methodCalledOn,
  parametersOf,
  parentOf,
  returnedBy,
  type FunctionNode,
  type Node,
  type t
} from '../syntax/nodes.js'
import { calleesOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { constantOf, externalNameOf, propertyOf, requestPathOf, stringOf } from '../values/inspect.js'
import { ownCallersOf } from '../values/parameters.js'
import { recursiveFact } from '../values/recursive-fact.js'
import { argumentAt } from '../values/uses.js'
import { alternativesOf, awaited, type ResultValue, type Value } from '../values/value.js'
import { keepsEarlierValue, originOf, reachingWrites } from '../values/writes.js'
import { loopsRunning, type Loop } from './loops.js'

export interface List {
  /** `rows`: a result as a whole. `part`: something inside a result, which is a list only if the code treats it as one. */
  source: 'rows' | 'part' | 'payload'
  /** The most items that it is known to have. Rows of a small entity count as one. */
  maxItems: number
  /** The query or call that read it. */
  readAt?: Node
  /** A loop has filled it: with an entry for each item, or for each distinct key, of which there may be few. */
  collected?: 'by item' | 'by key'
}

const SAME_LENGTH_METHODS = /^(filter|map|flatMap|flat|sort|toSorted|reverse|toReversed|entries|values|keys)$/
const COPYING_FUNCTIONS = /^(Array\.from|Set|Map|Promise\.all|structuredClone)$/

const firstListOf = (nodes: readonly (Node | null | undefined)[]): List | undefined =>
  nodes.map(node => (node ? listBehind(node) : undefined)).find(Boolean)

/** Undefined for literals, chunks and whatever cannot be followed. */
export const listBehind: (node: Node) => List | undefined = recursiveFact((node: Node): List | undefined => {
  switch (node.type) {
    case 'Identifier':
      return listInVariable(node)
    case 'AwaitExpression':
      return listBehind(node.argument)
    case 'LogicalExpression':
      return firstListOf([node.left, node.right])
    case 'ConditionalExpression':
      return firstListOf([node.consequent, node.alternate])
    case 'ArrayExpression':
      return firstListOf(node.elements.map(item => (item?.type === 'SpreadElement' ? item.argument : undefined)))
    case 'CallExpression':
    case 'NewExpression':
      return listFromCall(node)
    case 'MemberExpression':
      return listInValue(node) ?? partOfPayload(node.object)
    default:
      return listInValue(node)
  }
}, undefined)

/** Such as `JSON.parse(req.data.text).items`. */
function partOfPayload(holder: Node): List | undefined {
  const list = listBehind(holder)
  return list?.source === 'payload' && !list.collected ? { source: 'payload', maxItems: Infinity } : undefined
}

export function listLoopedBy({ list, handler }: Loop): List | undefined {
  return list ? listBehind(list) : responseOf(handler ? [handler] : [])
}

function listInVariable(read: t.Identifier): List | undefined {
  const variable = bindingOf(read)
  if (!variable) return undefined
  const written = reachingWrites(read).filter(write => !keepsEarlierValue(write))
  return written.map(listWrittenTo).find(Boolean) ?? listCollectedIn(variable)
}

function listWrittenTo(name: Node): List | undefined {
  const origin = originOf(name)
  if (origin.path.length > 0)
    return listInValue(name) ?? (origin.from === 'expression' ? partOfPayload(origin.node) : undefined)
  if (origin.from === 'expression') return listBehind(origin.node)
  const callers = origin.from === 'parameter' ? ownCallersOf(origin.fn) : []
  if (origin.from !== 'parameter' || callers.length === 0) return listInValue(name)
  return firstListOf(callers.map(site => argumentAt(site, origin.index)?.node))
}

/** An array, set or dictionary that a loop over such a list fills with something for each item. */
function listCollectedIn(variable: Binding): List | undefined {
  for (const store of variable.reads.flatMap(read => storeInto(read) ?? [])) {
    const loop = loopsRunning(store).find(
      ({ node, body, items }) => !contains(node, variable.id) && dependenceOn(items, body)(store)
    )
    const list = loop && listLoopedBy(loop)
    const collected = asMethodCall(store)?.method === 'push' ? 'by item' : 'by key'
    if (list) return { ...list, collected: list.collected === 'by key' ? 'by key' : collected }
  }
  return undefined
}

/** `list.push(…)`, `set.add(…)`, `map.set(…)` or `dictionary[key] = …`. */
function storeInto(collection: Node): Node | undefined {
  const call = methodCalledOn(collection)
  if (call) return /^(push|add|set)$/.test(call.method) ? call.node : undefined
  const member = parentOf(collection)
  return member?.type === 'MemberExpression' && member.object === collection && member.computed
    ? assignmentTo(member)
    : undefined
}

function listFromCall(node: t.CallExpression | t.NewExpression): List | undefined {
  const name = externalNameOf(node.callee) ?? ''
  const [first] = node.arguments
  if (COPYING_FUNCTIONS.test(name)) return firstListOf([first])
  // The entries of one row, or of a structure in the payload, are its few fields.
  if (/^Object\.(keys|values|entries)$/.test(name)) return [firstListOf([first])].find(list => list?.collected)
  const call = asMethodCall(node)
  const text = name === 'JSON.parse' ? first : call?.method === 'split' && call.receiver
  if (text) return requestPathOf(text)?.[0] === 'data' ? listBehind(text) : undefined
  if (node.type === 'NewExpression') return undefined

  const callees = calleesOf(node)
  if (callees.length > 0) return listReturnedBy(callees, node)
  if (call?.method === 'concat') return firstListOf([call.receiver, ...call.args])
  if (call?.method === 'flat' && call.receiver.type === 'ArrayExpression') return firstListOf(call.receiver.elements)
  if (call?.method === 'slice') return sliceOf(listBehind(call.receiver), call.args)
  return call && SAME_LENGTH_METHODS.test(call.method) ? listBehind(call.receiver) : listInValue(node)
}

// A helper such as `asArray` hands on what any of its callers gives it; only this caller counts.
function listReturnedBy(callees: readonly FunctionNode[], call: t.CallExpression): List | undefined {
  const returned = firstListOf(callees.flatMap(returnedBy))
  const isHandedOn = returned && callees.flatMap(parametersOf).some(parameter => listWrittenTo(parameter) === returned)
  return isHandedOn ? firstListOf(call.arguments) : returned
}

function sliceOf(list: List | undefined, [start, end]: readonly Node[]): List | undefined {
  const [from, to] = [start ? constantOf(start) : 0, end ? constantOf(end) : Infinity]
  if (!list || typeof from !== 'number' || typeof to !== 'number') return undefined
  return { ...list, maxItems: Math.min(list.maxItems, from < 0 ? -from : to - from) }
}

function listInValue(node: Node): List | undefined {
  return alternativesOf(awaited(valueOf(node)))
    .map(listOfValue)
    .find(Boolean)
}

function listOfValue(value: Value): List | undefined {
  if (value.kind === 'request')
    return value.path[0] === 'data' && value.path.length > 1 ? { source: 'payload', maxItems: Infinity } : undefined
  if (value.kind !== 'result') return undefined
  return value.path.length > 0 ? { source: 'part', maxItems: Infinity } : rowsOf(value)
}

function rowsOf({ head, call, handlers }: ResultValue): List | undefined {
  if (handlers) return responseOf(handlers)
  if (head) {
    const query = queryAt(head)
    if (query.kind !== 'SELECT' || query.one || (query.key && query.one === undefined)) return undefined
    return { source: 'rows', readAt: head, maxItems: query.entity?.entity?.small ? 1 : maxRowsOf(query) }
  }
  if (call && !isRead(call)) return undefined
  const statement = call && nativeStatementAt(call)
  return { source: 'rows', readAt: call, maxItems: statement?.maxRows ?? Infinity }
}

// What an action gives back is a list like any other that cannot be followed.
function isRead(call: t.CallExpression): boolean {
  const { method, args: [first] = [] } = asMethodCall(call) ?? {}
  if (method === 'send') return stringOf(propertyOf(first, 'method') ?? first) === 'GET'
  return method === 'run' || method === 'read' || method === 'get'
}

function responseOf(handlers: readonly Handler[]): List | undefined {
  const reading = handlers.filter(handler => handles(handler, 'READ'))
  const isSmall = (handler: Handler): boolean => {
    const entities = entitiesOf(handler) ?? []
    return entities.length > 0 && entities.every(({ entity }) => entity?.small)
  }
  if (reading.length === 0) return undefined
  return { source: 'rows', maxItems: reading.every(isSmall) ? 1 : Infinity }
}

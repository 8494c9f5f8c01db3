// A query is lazy: one that nothing awaits, returns or hands on never reaches the database.
import { isTimer, type Call } from '../flow/callbacks.js'
import { clausesAfter } from '../queries/clauses.js'
import { invocationsIn, queryOf, type Query } from '../queries/queries.js'
import { serviceCalledBy } from '../services/service-api.js'
import {
  callTaking,
  contains,
  functionReturning,
  parentOf,
  returnedBy,
  type FunctionNode,
  type Node
} from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { calleeOf, calleesOf, functionsOf, type Invocation } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf } from '../values/inspect.js'
import { alternativesOf } from '../values/value.js'
import { isStatement, readsOfVariableHolding } from './promises.js'
import { unawaitedIterationAt } from './unawaited-iteration.js'

export interface DroppedQuery {
  /** The query's chain, or the call that gets it from a function. */
  node: Node
  /** The first call of the query, or the function as the call names it. */
  maker: Node
  isFromFunction: boolean
}

const endOfClauses = (node: Node): Node => clausesAfter(node).at(-1)?.node ?? node

/** A service's own `read` or `delete` may take a path or a query instead, and then starts at once. */
function isSurelyLazy(query: Query): boolean {
  const called = serviceCalledBy(query.head)
  if (!called) return externalNameOf(calleeOf(query.head)) !== 'cds.parse.cql'
  if (query.clauses.length > 1 || query.entity?.entity) return true
  return called.service.role === 'database' && (query.entity !== undefined || called.method !== 'read')
}

/** Whether all that a function returns are queries that it builds itself and does not run. */
function onlyBuildsQueries(fn: FunctionNode): boolean {
  const values = returnedBy(fn).flatMap(returned => alternativesOf(valueOf(returned)))
  const isOwnQuery = (head: Node): boolean => {
    const query = contains(fn, head) ? queryOf(head) : undefined
    const reads = query && readsOfVariableHolding(query.node)
    const isKept = reads?.some(read => !isRefinement(read) && !functionReturning(endOfClauses(read)))
    return query !== undefined && isSurelyLazy(query) && !isKept && (reads !== undefined || isResult(query.node))
  }
  return !fn.async && values.length > 0 && values.every(value => value.kind === 'query' && isOwnQuery(value.head))
}

function isResult(node: Node): boolean {
  const parent = parentOf(node)
  return parent?.type === 'ConditionalExpression' ? isResult(parent) : functionReturning(node) !== undefined
}

const isRefinement = (read: Node): boolean => endOfClauses(read) !== read && isStatement(endOfClauses(read))

/** The callback of a timer or an array method whose results nothing waits for. */
function ignoredCallbackOf(call: Call): Node | undefined {
  return isTimer(call) || unawaitedIterationAt(call) ? call.arguments[0] : undefined
}

function isDropped(node: Node): boolean {
  const parent = parentOf(node)
  if (isStatement(node) || (parent?.type === 'UnaryExpression' && parent.operator === 'void')) return true
  const fn = functionReturning(node)
  if (!fn) return readsOfVariableHolding(node)?.every(isRefinement) ?? false
  const taker = callTaking(fn)
  return !fn.async && taker !== undefined && ignoredCallbackOf(taker) === fn
}

function droppedAt(call: Invocation): DroppedQuery | undefined {
  const node = endOfClauses(call)
  const query = queryOf(call)
  if (query?.head === call)
    return isSurelyLazy(query) && isDropped(node) ? { node, maker: call, isFromFunction: false } : undefined
  const isBuilder = (functions: FunctionNode[]): boolean => functions.length > 0 && functions.every(onlyBuildsQueries)
  if (isBuilder(calleesOf(call)) && isDropped(node)) return { node, maker: calleeOf(call), isFromFunction: true }

  const callback = call.type === 'CallExpression' ? ignoredCallbackOf(call) : undefined
  const isNamed = callback?.type === 'Identifier' || callback?.type === 'MemberExpression'
  return isNamed && isBuilder(functionsOf(callback)) ? { node, maker: callback, isFromFunction: true } : undefined
}

export function droppedQueriesIn(script: Script): DroppedQuery[] {
  return invocationsIn(script).flatMap(call => droppedAt(call) ?? [])
}

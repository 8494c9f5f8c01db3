// The statements that a loop sends once for each item, where one statement could serve them all.
import { isSkippedAfter, lastingStoresIn } from '../flow/caching.js'
import { callbackRoleOf, functionsAround } from '../flow/callbacks.js'
import { conditionsAt, type Condition } from '../flow/conditions.js'
import { dependenceOn, rootVariableOf, storesIn } from '../flow/dependence.js'
import { goesRoundAfter } from '../flow/order.js'
import { rejectionHandlerOf } from '../promises/promises.js'
import { serviceCallsIn } from '../queries/service-calls.js'
import { statementsIn, type Statement } from '../queries/statements.js'
import { bindingOf, bindingsDeclaredIn } from '../syntax/bindings.js'
import {
  ancestorsOf,
  contains,
  functionOf,
  isFunction,
  isLoop,
  nodesIn,
  parametersOf,
  parentOf,
  type Node,
  type t
} from '../syntax/nodes.js'
import { calleesOf } from '../values/calls.js'
import { externalNameOf } from '../values/inspect.js'
import { recursiveFact } from '../values/recursive-fact.js'
import { callbackUsesOf, callSiteOf } from '../values/uses.js'
import { unalias } from '../values/writes.js'
import { stepsOf, workBehind } from '../work/steps.js'
import { isWrite } from '../work/work.js'
import type { Loop } from './loops.js'

export interface PerItem {
  /** In the loop: the statement, or the call that leads to it. */
  at: Node
  statement: Statement
}

/** The statements that use the item, in the loop itself or in the functions that it gives the item to. */
export function statementsPerItem(loop: Loop): PerItem[] {
  const commitsEachItem = serviceCallsIn(loop.body).some(({ method }) => method === 'commit')
  return commitsEachItem ? [] : statementsUsing(loop.items, loop.body).filter(({ at }) => goesOnAfter(at, loop))
}

function goesOnAfter(node: Node, loop: Loop): boolean {
  return !isLoop(loop.node) || functionOf(node) !== functionOf(loop.node) || goesRoundAfter(node, loop.node)
}

function statementsUsing(items: readonly Node[], scope: Node): PerItem[] {
  const usesItem = dependenceOn(items, scope)
  const own = statementsIn(scope)
    .filter(statement => canServeAllItems(statement, usesItem, scope))
    .map(statement => ({ at: statement.node, statement }))
  const called = nodesIn(scope, 'CallExpression')
    .filter(usesItem)
    .flatMap(call => {
      const [one] = parametersGettingItem(call, usesItem, scope).flatMap(statementsUsingParameter)
      return one ? [{ ...one, at: call }] : []
    })
  return [...own, ...called].filter(
    ({ at }) => !runsApart(at, scope) && !isolatesFailure(at, scope) && !fillsCache(at, scope)
  )
}

function parametersGettingItem(call: t.CallExpression, usesItem: (node: Node) => boolean, scope: Node): Node[] {
  // A parameter stands for what all callers pass, and a function inside the scope is looked at with it.
  if (bindingOf(call.callee)?.kind === 'parameter') return []
  const { args } = callSiteOf(call, call.callee)
  return calleesOf(call)
    .filter(fn => !contains(scope, fn))
    .flatMap(fn => parametersOf(fn).filter((_, index) => args[index] && usesItem(args[index])))
}

const statementsUsingParameter = recursiveFact((parameter: Node): PerItem[] => {
  const reads = bindingsDeclaredIn(parameter).flatMap(variable => variable.reads)
  return statementsUsing(reads, parentOf(parameter) ?? parameter)
}, [])

function canServeAllItems(statement: Statement, usesItem: (node: Node) => boolean, scope: Node): boolean {
  const { kind, service, operands, tables, values } = statement
  if (statement.locks || !operands.some(usesItem) || tables.some(usesItem)) return false
  const opening = service?.transaction?.kind === 'root' ? service.transaction.call : undefined
  if (opening && contains(scope, opening)) return false
  if (kind === 'SELECT') return true
  if (service?.role !== 'database') return false
  return kind !== 'UPDATE' || (values !== undefined && !values.some(value => usesItem(value) || varies(value, scope)))
}

/** Whether it reads something that the scope declares or changes, or calls something that may answer anew each time. */
function varies(node: Node, scope: Node): boolean {
  const changed = new Set(storesIn(scope).map(({ target }) => rootVariableOf(target)))
  const isClock = ({ callee }: t.CallExpression): boolean => externalNameOf(callee)?.startsWith('Date.') ?? false
  const isFresh = (name: Node): boolean => {
    const variable = bindingOf(name)
    if (!variable || changed.has(variable)) return variable !== undefined
    if (variable.kind !== 'const' && variable.writes.length > 0) return true
    const source = unalias(name)
    return contains(scope, variable.id) && source !== name && varies(source, scope)
  }
  return !nodesIn(node, 'CallExpression').every(isClock) || nodesIn(node, 'Identifier').some(isFresh)
}

/** In a transaction, job or timer of its own for each item. */
function runsApart(node: Node, scope: Node): boolean {
  const inner = [...functionsAround(node)].filter(fn => fn !== scope && contains(scope, fn))
  return inner.flatMap(callbackUsesOf).some(({ call }) => /^(transaction|job|timer)$/.test(callbackRoleOf(call)))
}

/** A `try` or `.catch` keeps one item's failure from the others, and what handles it runs only for those that fail. */
function isolatesFailure(node: Node, scope: Node): boolean {
  const isTry = (outer: Node): boolean =>
    outer.type === 'TryStatement' && Boolean(outer.handler) && contains(scope, outer)
  return rejectionHandlerOf(node) !== undefined || [...ancestorsOf(node)].some(isTry)
}

/** As in `names[id] ??= await …`, or under `if (!cache.has(id))`. */
function fillsCache(node: Node, scope: Node): boolean {
  const isDictionary = (target: Node): boolean => {
    const declaration = rootVariableOf(target)?.declaration
    const start = declaration?.type === 'VariableDeclarator' ? declaration.init : undefined
    return start ? /^(Object|New)Expression$/.test(start.type) : declaration === undefined
  }
  return isSkippedAfter(
    node,
    lastingStoresIn(scope).filter(({ target }) => isDictionary(target))
  )
}

/** The database reads that a loop repeats unchanged in each round, although it writes nothing to the database. */
export function repeatedReads(loop: Loop): Statement[] {
  const { body, items } = loop
  const fn = isFunction(body) ? body : functionOf(body)
  const usesItem = dependenceOn(items, body)
  const reads = statementsIn(body)
    .filter(isPlainDatabaseRead)
    .filter(({ operands }) => !operands.some(operand => usesItem(operand) || varies(operand, body)))
    .filter(({ node }) => functionOf(node) === fn && runsInManyRounds(node, loop, usesItem))
  if (!fn || reads.length === 0) return []
  const steps = stepsOf(fn).filter(step => contains(body, step.node))
  return workBehind(steps, () => true).some(isWrite) ? [] : reads
}

function isPlainDatabaseRead({ kind, service, query, locks }: Statement): boolean {
  return kind === 'SELECT' && service?.role === 'database' && query?.entity?.entity !== undefined && !locks
}

function runsInManyRounds(node: Node, loop: Loop, usesItem: (node: Node) => boolean): boolean {
  const skipsFewItems = ({ test, holds }: Condition): boolean =>
    test.type === 'BinaryExpression' && usesItem(test) && test.operator.startsWith(holds ? '!=' : '==')
  const conditions = conditionsAt(node, true).filter(({ test }) => contains(loop.body, test))
  if (!conditions.every(skipsFewItems) || isolatesFailure(node, loop.body)) return false
  return goesOnAfter(node, loop) && !isSkippedAfter(node, lastingStoresIn(loop.body))
}

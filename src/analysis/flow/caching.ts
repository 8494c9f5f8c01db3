// Code that fills a cache, and so does not run again for each request or item.
import { handlersServedBy } from '../handlers/registrations.js'
import { isRequestCode } from '../handlers/request-code.js'
import { bindingOf } from '../syntax/bindings.js'
import { contains, functionOf, nameOf, nodesIn, type FunctionNode, type Node } from '../syntax/nodes.js'
import { recursiveFact } from '../values/recursive-fact.js'
import { callbackUsesOf, callersOf } from '../values/uses.js'
import { unalias } from '../values/writes.js'
import { conditionsAt } from './conditions.js'
import { dependenceOn, rootVariableOf, storesIn, type Store } from './dependence.js'

/** The stores of a piece of code into something that outlives it. */
export function lastingStoresIn(scope: Node): Store[] {
  return storesIn(scope).filter(({ target }) => {
    const variable = rootVariableOf(target)
    if (variable) return variable.kind === 'undeclared' || !contains(scope, variable.id)
    return nameOf(target).startsWith('this.')
  })
}

/** Whether the code runs only while one of these stores has not happened: `x ??= …`, or under a test of what it fills. */
export function isSkippedAfter(node: Node, stores: readonly Store[]): boolean {
  const fillsGap = ({ node: store }: Store): boolean =>
    store.type === 'AssignmentExpression' && /^(\?\?|\|\|)=$/.test(store.operator) && contains(store.right, node)
  if (stores.some(fillsGap)) return true
  const filled = new Set(stores.map(({ target }) => storeNameOf(target)))
  return conditionsAt(node).some(({ test }) => placesReadBy(test).some(place => filled.has(place)))
}

/** `cache` for `cache[key]`, `this.client` for itself. */
function storeNameOf(target: Node): string {
  return nameOf(target).replace(/\[.*/, '')
}

function placesReadBy(test: Node): string[] {
  const readsIn = (node: Node): Node[] => [
    ...nodesIn(node, 'Identifier').filter(bindingOf),
    ...nodesIn(node, 'MemberExpression')
  ]
  const behindNames = nodesIn(test, 'Identifier').map(unalias)
  return [test, ...behindNames].flatMap(readsIn).map(storeNameOf)
}

/** Whether the function keeps the expression's value for its later calls, and then skips it. */
export function isLoadedOnce(node: Node): boolean {
  const fn = functionOf(node)
  if (!fn) return false
  const stores = lastingStoresIn(fn).filter(({ target }) => isKeptBetweenRequests(target))
  if (isSkippedAfter(node, stores)) return true
  const holdsValue = dependenceOn([node], fn)
  const isConditional = conditionsAt(node, true).length > 0
  return isConditional && stores.some(store => store.node.type === 'AssignmentExpression' && holdsValue(store.node))
}

// A callback's stores outlive it too, but a handler's local variable does not outlive the request.
function isKeptBetweenRequests(target: Node): boolean {
  const variable = rootVariableOf(target)
  return !variable || variable.kind === 'undeclared' || !isRequestCode(variable.id)
}

/** Request code that no cache, here or on the way here, spares later requests. */
export function runsForEachRequest(node: Node): boolean {
  const fn = functionOf(node)
  return fn !== undefined && isRequestCode(node) && !isLoadedOnce(node) && isCalledForEachRequest(fn)
}

const isCalledForEachRequest = recursiveFact((fn: FunctionNode): boolean => {
  if (handlersServedBy(fn).length > 0) return true
  const uses = [...callersOf(fn).map(({ node }) => node), ...callbackUsesOf(fn).map(({ call }) => call)]
  return uses.length === 0 || uses.some(runsForEachRequest)
}, false)

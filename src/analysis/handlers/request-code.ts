import { fact } from '../fact.js'
import { serviceOfClass, serviceOfFunction } from '../services/implementations.js'
import { functionOf, isFunction, keyOf, type FunctionNode, type Node } from '../syntax/nodes.js'
import { classOf } from '../values/classes.js'
import { ownCallersOf } from '../values/parameters.js'
import { callbackUsesOf } from '../values/uses.js'
import type { Handler } from './handler.js'
import { handlerAt, handlersServedBy } from './registrations.js'
import { listensToServer, routeMethodOf } from './routes.js'

const ownFunction = (node: Node): FunctionNode | undefined => (isFunction(node) ? node : functionOf(node))

/** The code that makes a function run: its calls, the calls that take it as a callback, or else the place where it stands. */
export const triggersOf = fact((fn: FunctionNode): readonly Node[] => {
  const takers = callbackUsesOf(fn).map(({ call }) => call)
  const runsIt = (call: Node): boolean => !handlerAt(call) && !(call.type === 'CallExpression' && routeMethodOf(call))
  const triggers = [
    ...ownCallersOf(fn).map(({ node }) => node),
    ...(handlersServedBy(fn).length > 0 ? [] : takers.filter(runsIt))
  ]
  const isInline =
    fn.type === 'ArrowFunctionExpression' || fn.type === 'FunctionExpression' || fn.type === 'ObjectMethod'
  const isUnused = triggers.length + takers.length === 0 && handlersServedBy(fn).length === 0
  return isUnused && isInline && functionOf(fn) ? [fn] : triggers
})

/** The function, and every function from which it can be reached. */
function functionsLeadingTo(start: FunctionNode): Set<FunctionNode> {
  const functions = new Set([start])
  for (const fn of functions) {
    for (const trigger of triggersOf(fn)) {
      const caller = functionOf(trigger)
      if (caller) functions.add(caller)
    }
  }
  return functions
}

const handlersReachingFunction = fact((fn: FunctionNode): readonly Handler[] => [
  ...new Set([...functionsLeadingTo(fn)].flatMap(handlersServedBy))
])

/** The handlers that can run this code: directly, in a callback, or through the project's own functions. */
export function handlersReaching(node: Node): readonly Handler[] {
  const fn = ownFunction(node)
  return fn ? handlersReachingFunction(fn) : []
}

export function isRequestCode(node: Node): boolean {
  return handlersReaching(node).length > 0
}

/** Whether the node stands directly at module level, in `init()`, in an implementation function or in a callback of `cds.on`. */
export function isStartupCode(node: Node): boolean {
  const fn = functionOf(node)
  if (!fn) return true
  if (isRequestCode(fn)) return false
  const owner = classOf(fn)
  if (owner) return keyOf(fn) === 'init' && serviceOfClass(owner) !== undefined
  return serviceOfFunction(fn) !== undefined || callbackUsesOf(fn).some(({ call }) => listensToServer(call))
}

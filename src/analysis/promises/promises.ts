// What becomes of the value of an expression, above all of a promise.
import { handlersServedBy } from '../handlers/registrations.js'
import { bindingOf } from '../syntax/bindings.js'
import {
  asMethodCall,
  callTaking,
  functionOf,
  functionReturning,
  methodCalledOn,
  parentOf,
  stepsOut,
  type MethodCall,
  type Node,
  type t
} from '../syntax/nodes.js'
import { externalNameOf } from '../values/inspect.js'
import { pushedListOf } from '../values/pushed-lists.js'

export const isContinuation = (node: Node): boolean => /^(then|catch|finally)$/.test(asMethodCall(node)?.method ?? '')

/** The calls of `then`, `catch` and `finally` that are chained onto an expression. */
function continuationsOf(node: Node): MethodCall[] {
  const call = methodCalledOn(node)
  return call && isContinuation(call.node) ? [call, ...continuationsOf(call.node)] : []
}

export const endOfChain = (node: Node): Node => continuationsOf(node).at(-1)?.node ?? node

/** The callback that gets a failure of the promise. */
export function rejectionHandlerOf(node: Node): Node | undefined {
  const handlerIn = ({ method, args }: MethodCall): Node | undefined => (method === 'catch' ? args[0] : args[1])
  return continuationsOf(node).map(handlerIn).find(Boolean)
}

/** The `catch` of the innermost `try` around the node in its own function. */
export function catchClauseOf(node: Node): t.CatchClause | undefined {
  for (const { child, parent } of stepsOut(node)) {
    if (parent.type === 'TryStatement' && parent.block === child && parent.handler) return parent.handler
  }
  return undefined
}

/** Whether its own function catches a failure of the work, also one that a variable or `Promise.all` passes on. */
export function isGuarded(node: Node): boolean {
  return holdersOf(node).some(holder => isAllSettled(holder) || (rejectionHandlerOf(holder) ?? catchClauseOf(holder)))
}

const isAllSettled = (node: Node): boolean =>
  node.type === 'CallExpression' && externalNameOf(node.callee) === 'Promise.allSettled'

/** Whether its own function awaits or returns the promise. */
export function isWaitedFor(node: Node): boolean {
  const waits = (holder: Node): boolean => holder.type === 'AwaitExpression' || functionReturning(holder) !== undefined
  return holdersOf(node).some(waits)
}

/** The expression, and those that hold its promise after it. */
function holdersOf(node: Node): Node[] {
  const holders = new Set([node])
  for (const holder of holders) for (const next of nextHolders(holder)) holders.add(next)
  return [...holders]
}

function nextHolders(node: Node): readonly Node[] {
  const parent = parentOf(node)
  if (!parent || node.type === 'AwaitExpression') return []
  if (/^(Await|Array|Logical|Conditional)Expression$|^SpreadElement$/.test(parent.type)) return [parent]
  const call = callTaking(node)
  if (call && externalNameOf(call.callee)?.startsWith('Promise.')) return [call]
  const [continuation] = continuationsOf(node)
  return continuation ? [continuation.node] : (pushedListOf(node)?.reads ?? readsOfVariableHolding(node) ?? [])
}

/** When the expression is given to a local variable as a whole: the reads of that variable. */
export function readsOfVariableHolding(node: Node): readonly Node[] | undefined {
  const parent = parentOf(node)
  const isAssigned = parent?.type === 'AssignmentExpression' && parent.right === node && isStatement(parent)
  const name = parent?.type === 'VariableDeclarator' ? parent.id : isAssigned && parent.left
  const binding = name ? bindingOf(name) : undefined
  return binding && binding.kind !== 'undeclared' && functionOf(binding.id) ? binding.reads : undefined
}

/** Whether the expression is evaluated for its effect alone, as in `f()` and `ok && f()`. */
export function isStatement(node: Node): boolean {
  const parent = parentOf(node)
  switch (parent?.type) {
    case 'ExpressionStatement':
      return true
    case 'LogicalExpression':
      return parent.right === node && isStatement(parent)
    case 'ConditionalExpression':
      return parent.test !== node && isStatement(parent)
    case 'SequenceExpression':
      return isStatement(parent)
    default:
      return false
  }
}

/** A statement, or the value of a local variable that is never read. */
export function isUnused(node: Node): boolean {
  return isStatement(node) || readsOfVariableHolding(node)?.length === 0
}

/** Whether nothing can wait for the items of a list: it is unused, or awaited as it is and then taken for the results. */
export function isAbandonedList(list: Node): boolean {
  const parent = parentOf(list)
  if (parent?.type !== 'AwaitExpression') return isUnused(list)
  return isStatement(parent) || (readsOfVariableHolding(parent) ?? [parent]).every(isTakenForResults)
}

function isTakenForResults(list: Node): boolean {
  const fn = functionReturning(list)
  if (fn) return handlersServedBy(fn).length > 0
  const isSummedUp = methodCalledOn(list)?.method === 'join'
  return isSummedUp || asMethodCall(callTaking(list))?.method === 'entries'
}

// What a function sets going: its own work, and the project's functions that it calls or hands on as callbacks.
import { fact } from '../fact.js'
import { callbackRoleOf, type Call, type CallbackRole } from '../flow/callbacks.js'
import { handlerAt, handlersServedBy } from '../handlers/registrations.js'
import { bindingOf } from '../syntax/bindings.js'
import { functionOf, ownNodes, type FunctionNode, type Node } from '../syntax/nodes.js'
import { calleesOf, functionsOf } from '../values/calls.js'
import { ownCallersOf } from '../values/parameters.js'
import { callbackUsesOf } from '../values/uses.js'
import { workIn, type Work } from './work.js'

export interface Step {
  node: Node
  kind: 'work' | 'call' | CallbackRole
  work?: Work
  functions: readonly FunctionNode[]
}

function stepsAt(node: Call): Step[] {
  if (handlerAt(node)) return []
  // A parameter stands for what all callers pass, which says nothing about this caller.
  const isTraceable = node.type === 'CallExpression' && bindingOf(node.callee)?.kind !== 'parameter'
  const callees = isTraceable ? calleesOf(node) : []
  const callbacks = node.arguments.flatMap(functionsOf)
  return [
    ...(callees.length > 0 ? [{ node, kind: 'call' as const, functions: callees }] : []),
    ...(callbacks.length > 0 ? [{ node, kind: callbackRoleOf(node), functions: callbacks }] : [])
  ]
}

export const stepsOf = fact((fn: FunctionNode): readonly Step[] => [
  ...workIn(fn)
    .filter(({ node }) => functionOf(node) === fn)
    .map((work): Step => ({ node: work.node, kind: 'work', work, functions: [] })),
  ...[...ownNodes(fn, 'CallExpression'), ...ownNodes(fn, 'NewExpression')].flatMap(stepsAt)
])

/** The steps of the function in which the node stands. */
export function stepsBeside(node: Node): readonly Step[] {
  const fn = functionOf(node)
  return fn ? stepsOf(fn) : []
}

/** Whether the step runs as a part of its function, in the same transaction. */
export const isInline = ({ kind }: Step): boolean => kind === 'work' || kind === 'call' || kind === 'inline'

/** The work that these steps lead to, at any depth, along the steps that `follows` accepts. */
export function workBehind(steps: readonly Step[], follows: (step: Step) => boolean = isInline): Work[] {
  const followed = new Set(steps.filter(follows))
  for (const { functions } of followed) {
    for (const step of functions.flatMap(stepsOf)) if (!followed.has(step) && follows(step)) followed.add(step)
  }
  return [...followed].flatMap(({ work }) => work ?? [])
}

/** The calls that run a function as a part of themselves. */
export function callsRunning(fn: FunctionNode): Call[] {
  const takers = callbackUsesOf(fn).flatMap(({ call }) => (callbackRoleOf(call) === 'inline' ? [call] : []))
  return [...ownCallersOf(fn).map(({ node }) => node), ...takers]
}

/** The node, and each call that runs it as a part of itself, up to the handlers; along the places that `follows` accepts. */
export function placesLeadingTo(node: Node, follows: (place: Node) => boolean = () => true): Node[] {
  const places = new Set([node])
  for (const place of places) {
    const fn = functionOf(place)
    for (const call of fn ? callsRunning(fn) : []) if (follows(call)) places.add(call)
  }
  return [...places]
}

/** Whether the node's own function is a handler. */
export function standsInHandler(node: Node): boolean {
  const fn = functionOf(node)
  return fn !== undefined && handlersServedBy(fn).length > 0
}

/** The function, and the project's functions that run as a part of it, at any depth. */
export const functionsBehind = fact((start: FunctionNode): readonly FunctionNode[] => {
  const functions = new Set([start])
  for (const fn of functions) {
    for (const next of stepsOf(fn)
      .filter(isInline)
      .flatMap(step => step.functions))
      functions.add(next)
  }
  return [...functions]
})

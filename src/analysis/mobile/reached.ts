// The code that one handler runs.
import { fact } from '../fact.js'
import { enter, type Frame } from '../input/position.js'
import { bindingOf } from '../syntax/bindings.js'
import { asMethodCall, nodesIn, type FunctionNode, type Node, type t } from '../syntax/nodes.js'
import { calleesOf, functionsOf } from '../values/calls.js'
import { callSiteOf } from '../values/uses.js'

export interface Reached {
  fn: FunctionNode
  /** The calls that lead to it; none for the function where the walk starts. */
  frame?: Frame
}

/** The function, and the project's functions that it calls at any depth, once for each call. */
export const reachedFrom = fact((start: FunctionNode): readonly Reached[] => {
  const reached: Reached[] = [{ fn: start }]
  const entered = new Set<Node>()
  for (const { fn, frame } of reached) {
    for (const call of nodesIn(fn, 'CallExpression')) {
      if (entered.has(call)) continue
      entered.add(call)
      reached.push(...framesOfCall(call, frame).map(inner => ({ fn: inner.fn, frame: inner })))
    }
  }
  return reached
})

/** One for each of the project's functions that the call can run. */
export function framesOfCall(call: t.CallExpression, outer: Frame | undefined): Frame[] {
  // A parameter stands for what all callers pass, which says nothing about this caller.
  if (bindingOf(call.callee)?.kind === 'parameter') return []
  const receiver = asMethodCall(call)?.receiver
  const callee = receiver && functionsOf(receiver).length > 0 ? receiver : call.callee
  return calleesOf(call).flatMap(fn => enter(fn, call, outer, callSiteOf(call, callee)) ?? [])
}

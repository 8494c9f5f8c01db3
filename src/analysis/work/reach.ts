import type { FunctionNode } from '../syntax/nodes.js'
import { isInline, stepsOf } from './steps.js'

/** The function, and the project's functions that run as a part of it, at any depth. */
export function functionsBehind(start: FunctionNode): FunctionNode[] {
  const functions = new Set([start])
  for (const fn of functions)
    for (const step of stepsOf(fn).filter(isInline)) step.functions.forEach(next => functions.add(next))
  return [...functions]
}

import { fact } from '../fact.js'
import type { FunctionNode } from '../syntax/nodes.js'
import { isInline, stepsOf } from './steps.js'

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

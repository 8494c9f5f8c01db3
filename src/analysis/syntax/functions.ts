import { fact } from '../fact.js'
import { nodesIn, startOffset, type FunctionNode } from './nodes.js'
import type { Script } from './scripts.js'

const FUNCTION_TYPES = [
  'ArrowFunctionExpression',
  'FunctionExpression',
  'FunctionDeclaration',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod'
] as const

/** Every function and method of a script, in source order. */
export const functionsIn = fact((script: Script): readonly FunctionNode[] =>
  FUNCTION_TYPES.flatMap((type): readonly FunctionNode[] => nodesIn(script, type)).sort(
    (a, b) => startOffset(a) - startOffset(b)
  )
)

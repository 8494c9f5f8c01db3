// What code does with the `origin` header of a request.
import { fact } from '../fact.js'
import { logCallAt } from '../logging/log-calls.js'
import { bindingOf } from '../syntax/bindings.js'
import { patternAround } from '../syntax/declarations.js'
import { nodesIn, parentOf, scriptOf, stepsOut, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { unalias } from '../values/writes.js'
import { headerPathOf, headerWritesIn } from './headers.js'

const isOriginHeader = (node: Node): boolean => headerPathOf(node)?.join() === 'origin'

/** The header itself, or that with a fallback for requests that have none. */
export function echoesOrigin(value: Node): boolean {
  const source = unalias(value)
  if (source.type === 'LogicalExpression') return source.operator !== '&&' && echoesOrigin(source.left)
  if (source.type === 'ConditionalExpression') return isOriginHeader(source.test) && echoesOrigin(source.consequent)
  const variable = bindingOf(source)
  return isOriginHeader(source) && !variable?.writes.length && variable?.kind !== 'parameter'
}

export const originReadsIn = fact((where: Node): Node[] =>
  [...nodesIn(where, 'MemberExpression'), ...nodesIn(where, 'CallExpression'), ...nodesIn(where, 'Identifier')].filter(
    isOriginHeader
  )
)

/** Whether the code uses the origin for more than to name it, echo it, log it or see that there is one. */
export function testsOrigin(where: Node): boolean {
  return originReadsIn(where).some(looksAtContent)
}

const headerValuesIn = fact((script: Script) => new Set(headerWritesIn(script).map(({ value }) => value)))

function looksAtContent(read: Node): boolean {
  const parent = parentOf(read)
  if (patternAround(read) !== read || headerValuesIn(scriptOf(read)).has(read)) return false
  if ([...stepsOut(read)].some(step => logCallAt(step.parent))) return false
  if (parent?.type === 'LogicalExpression') return looksAtContent(parent)
  if (parent?.type === 'ConditionalExpression') return parent.test !== read && looksAtContent(parent)
  return !/^(VariableDeclarator|IfStatement|UnaryExpression|ExpressionStatement)$/.test(parent?.type ?? '')
}

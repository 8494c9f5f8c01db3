import { fact } from '../fact.js'
import { invocationsIn } from '../queries/queries.js'
import { keyOf, nodesIn, scriptOf, startOffset, within, type FunctionNode, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { functionsOf } from '../values/calls.js'
import { calledName, chainOf, endsChain, importedPathOf, type Chain } from './chains.js'

export interface Assertion extends Chain {
  /** The `expect(…)` that it starts with. */
  expectation?: Node
}

const ASSERT_MODULE = /^(power-|uvu\/)?assert(\/strict)?$/
const CHECKING_NAME = /^(expect|assert|check|verify|should$)/

/** In source order. */
export const assertionsIn = fact((script: Script): readonly Assertion[] =>
  [...invocationsIn(script), ...nodesIn(script, 'MemberExpression')]
    .filter(endsChain)
    .flatMap(node => assertionOf(chainOf(node)) ?? [])
    .sort((a, b) => startOffset(a.node) - startOffset(b.node))
)

function assertionOf(written: Chain): Assertion | undefined {
  const imported = importedPathOf(written)
  // An import may be renamed: `import { rejects as fails } from 'node:assert'`.
  const chain = imported ? { ...written, names: [imported.module, ...imported.path] } : written
  const { links, names } = chain
  const firstCall = links.find(link => link.type !== 'MemberExpression')
  if (firstCall && isExpect(written, firstCall)) return { ...chain, expectation: firstCall }
  const isAssert = firstCall !== undefined && names.some(name => ASSERT_MODULE.test(name))
  const isFluent = links.some(link => keyOf(link) === 'should' || calledName(link) === 'expect')
  return isAssert || isFluent || names.slice(-2).join('.') === 'expect.fail' ? chain : undefined
}

function isExpect({ root }: Chain, call: Node): boolean {
  if (call.type !== 'CallExpression' || functionsOf(root).length > 0) return false
  const callee = chainOf(call.callee)
  const imported = importedPathOf(callee)
  const spellings = [callee.names, imported?.path ?? []].map(names => names.join('.'))
  return spellings.some(spelling => /^(chai\.)?expect(\.soft)?$/.test(spelling))
}

export function assertionsWithin(node: Node): Assertion[] {
  return within(node, assertionsIn(scriptOf(node)), assertion => assertion.node)
}

/** Whether code inside the node calls a function or method with such a name. */
export function callsNamed(node: Node, name: RegExp): boolean {
  return within(node, invocationsIn(scriptOf(node)), call => call).some(call => name.test(calledName(call) ?? ''))
}

/** Whether the function, or one of the project that it calls or hands on, asserts or throws. */
export function checksSomething(start: FunctionNode): boolean {
  const reached = new Set([start])
  for (const fn of reached) {
    if (assertionsWithin(fn).length > 0 || nodesIn(fn, 'ThrowStatement').length > 0) return true
    if (callsNamed(fn, CHECKING_NAME)) return true
    for (const { callee, arguments: args } of nodesIn(fn, 'CallExpression')) {
      for (const next of [callee, ...args].flatMap(functionsOf)) reached.add(next)
    }
  }
  return false
}

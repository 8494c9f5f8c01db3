import { fact } from '../fact.js'
import {
  ancestorsOf,
  isFunction,
  keyOf,
  nodesIn,
  scriptOf,
  type FunctionNode,
  type Node,
  type t
} from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { functionsOf } from '../values/calls.js'
import { chainOf, endsChain, importedPathOf, type Chain } from './chains.js'

/** A test or a suite. */
export interface TestCall {
  kind: 'test' | 'suite'
  node: t.CallExpression
  /** Undefined when it cannot be followed. */
  fn?: FunctionNode
  /** The `it.only`, `fit` or `only: true`. */
  focusedAt?: Node
  /** The `it.skip`, `xit` or `skip: true`. */
  skippedAt?: Node
  /** `{ skip: 'reason' }`. */
  hasSkipReason: boolean
  isTodo: boolean
}

const FRAMEWORKS = new Set(['global', 'test', 'vitest', 'mocha', '@jest/globals'])
const TEST = /^[fx]?it$|^x?test$/
const SUITE = /^[fx]?describe$|^x?context$|^suite$/
const MODIFIERS = new Set('only skip todo each for concurrent sequential shuffle failing fails skipIf runIf'.split(' '))
const MAY_BE_FUNCTION = new Set(['Identifier', 'MemberExpression', 'CallExpression'])

export const testsAndSuitesIn = fact((script: Script): readonly TestCall[] =>
  nodesIn(script, 'CallExpression').flatMap(call => testCallAt(call) ?? [])
)

function testCallAt(node: t.CallExpression): TestCall | undefined {
  const body =
    node.arguments.find(isFunction) ?? node.arguments.slice(1).findLast(({ type }) => MAY_BE_FUNCTION.has(type))
  if (!body || !(endsChain(node) || isFunction(body))) return undefined
  const chain = chainOf(node.callee)
  const [name = '', ...modifiers] = frameworkPathOf(chain)
  if (!(TEST.test(name) || SUITE.test(name)) || !modifiers.every(modifier => MODIFIERS.has(modifier))) return undefined

  const modifier = (key: string): Node | undefined => chain.links.find(link => keyOf(link) === key)
  const prefix = (letter: string): Node | undefined => (name.startsWith(letter) ? chain.root : undefined)
  const skipOption = optionOf(node, 'skip')
  return {
    kind: TEST.test(name) ? 'test' : 'suite',
    node,
    fn: functionsOf(body)[0],
    focusedAt: modifier('only') ?? prefix('f') ?? optionOf(node, 'only'),
    skippedAt: modifier('skip') ?? prefix('x') ?? skipOption,
    hasSkipReason: skipOption?.value.type === 'StringLiteral',
    isTodo: modifiers.includes('todo') || optionOf(node, 'todo') !== undefined
  }
}

/** Such as `['it', 'only']`, whatever the local names are. Empty for a chain that starts elsewhere. */
function frameworkPathOf(chain: Chain): string[] {
  const { module, path } = importedPathOf(chain) ?? {}
  if (module === undefined || !path || !FRAMEWORKS.has(module)) return []
  // The module `node:test` is itself the function `test`, and has the others as members.
  const [first = ''] = path
  return module === 'test' && !TEST.test(first) && !SUITE.test(first) ? ['test', ...path] : path
}

/** An option that a literal switches on. */
function optionOf(call: t.CallExpression, key: string): t.ObjectProperty | undefined {
  return call.arguments
    .flatMap(argument => (argument.type === 'ObjectExpression' ? argument.properties : []))
    .filter(property => property.type === 'ObjectProperty')
    .find(property => keyOf(property) === key && 'value' in property.value && Boolean(property.value.value))
}

const skippedCallsIn = fact((script: Script): ReadonlySet<Node> => {
  return new Set(testsAndSuitesIn(script).flatMap(({ node, skippedAt }) => (skippedAt ? node : [])))
})

/** Whether the node lies inside a test or suite that is switched off. */
export function isInSkippedTest(node: Node): boolean {
  const skipped = skippedCallsIn(scriptOf(node))
  return skipped.size > 0 && [...ancestorsOf(node)].some(ancestor => skipped.has(ancestor))
}

/** The tests that are meant to run and whose function is known. */
export function runningTestsIn(script: Script): { node: t.CallExpression; fn: FunctionNode }[] {
  return testsAndSuitesIn(script).flatMap(({ kind, node, fn, skippedAt, isTodo }) => {
    return kind === 'test' && fn && !skippedAt && !isTodo && !isInSkippedTest(node) ? { node, fn } : []
  })
}

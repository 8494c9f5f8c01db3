import {
  nodesIn,
  startOf,
  startOffset,
  textOf,
  type FunctionNode,
  type Node,
  type t
} from '../../analysis/syntax/nodes.js'
import { assertionsWithin, callsNamed } from '../../analysis/tests/assertions.js'
import { chainOf } from '../../analysis/tests/chains.js'
import { runningTestsIn } from '../../analysis/tests/test-calls.js'
import { defineRule } from '../rule.js'

const ASSERTION_COUNT = /^(expect\.(assertions|hasAssertions)|.+\.plan)$/
const EXPECTS_FAILURE = /^(rejects|rejected|rejectedWith|throws?|toThrow|toThrowError)$/

export const assertionOnlyInCatch = defineRule({
  id: 'TEST-005',
  *test(script) {
    for (const { fn } of runningTestsIn(script)) {
      const last = fn.body.type === 'BlockStatement' ? fn.body.body.findLast(isNotEmpty) : undefined
      if (last?.type !== 'TryStatement' || !expectsError(last) || canFailWithoutError(last) || countsAssertions(fn))
        continue
      if (wasAssertedToFail(last, fn)) continue
      yield {
        at: startOf(last),
        message: 'All assertions of this `try` are in its `catch`, so the test also passes when nothing is thrown.'
      }
    }
  }
})

const isNotEmpty = ({ type }: Node): boolean => type !== 'EmptyStatement'

// A `catch` that fails or throws belongs to a test that expects success.
function expectsError({ handler }: t.TryStatement): boolean {
  if (!handler || assertionsWithin(handler).length === 0) return false
  return nodesIn(handler, 'ThrowStatement').length === 0 && !callsNamed(handler, /^fail$/)
}

function canFailWithoutError({ block, finalizer }: t.TryStatement): boolean {
  if (finalizer && assertionsWithin(finalizer).length > 0) return true
  const throws = nodesIn(block, 'ThrowStatement').length > 0
  return throws || assertionsWithin(block).length > 0 || callsNamed(block, /^(fail|done)$/)
}

function countsAssertions(test: FunctionNode): boolean {
  return nodesIn(test, 'CallExpression').some(({ callee }) => ASSERTION_COUNT.test(chainOf(callee).names.join('.')))
}

/** As after `await expect(saving).rejects.toThrow()`, where the `try` only takes a closer look at the error. */
function wasAssertedToFail({ block }: t.TryStatement, test: FunctionNode): boolean {
  const tried = block.body.map(statement => textOf(statement).replace(/^await\s+|;$/g, ''))
  return assertionsWithin(test)
    .filter(({ names }) => names.some(name => EXPECTS_FAILURE.test(name)) && !names.includes('not'))
    .some(({ node }) => startOffset(node) < startOffset(block) && tried.some(code => textOf(node).includes(code)))
}

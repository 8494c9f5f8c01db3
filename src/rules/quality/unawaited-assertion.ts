import { parentOf, startOf } from '../../analysis/syntax/nodes.js'
import { assertionsIn } from '../../analysis/tests/assertions.js'
import { isInSkippedTest } from '../../analysis/tests/test-calls.js'
import { defineRule } from '../rule.js'

const ASYNCHRONOUS = new Set([
  'rejected',
  'rejectedWith',
  'fulfilled',
  'eventually',
  'rejects',
  'resolves',
  'doesNotReject'
])
const HANDLED = new Set(['notify', 'then', 'catch'])

export const unawaitedAssertion = defineRule({
  id: 'TEST-004',
  // A matcher that is never called does nothing when it is awaited either.
  givesWayTo: ['TEST-003'],
  *test(script) {
    for (const { node, names } of assertionsIn(script)) {
      const word = names.find(name => ASYNCHRONOUS.has(name))
      if (word === undefined || parentOf(node)?.type !== 'ExpressionStatement') continue
      if (names.some(name => HANDLED.has(name)) || isInSkippedTest(node)) continue
      yield {
        at: startOf(node),
        message: `An assertion with \`${word}\` is a promise, and without \`await\` the test ends before it is decided.`
      }
    }
  }
})

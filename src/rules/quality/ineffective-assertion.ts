import { isLoop, nodesIn, parentOf, startOf, stepsOut, type Node, type t } from '../../analysis/syntax/nodes.js'
import { assertionsIn, assertionsWithin, type Assertion } from '../../analysis/tests/assertions.js'
import { chainOf } from '../../analysis/tests/chains.js'
import { isInSkippedTest } from '../../analysis/tests/test-calls.js'
import { defineRule } from '../rule.js'

const MATCHER =
  /^(to[A-Z]\w*|equals?|eql?|include|contain|containSubset|match|property|length|lengthOf|throw|above|below|rejectedWith)$/

export const ineffectiveAssertion = defineRule({
  id: 'TEST-003',
  *test(script) {
    const faults = new Map<Node, string>()
    for (const statement of nodesIn(script, 'TryStatement').filter(swallowsFailures)) {
      const [first] = assertionsWithin(statement.block)
      if (first) faults.set(first.node, 'The `catch` around this assertion swallows its failure, so the test passes.')
    }
    for (const assertion of assertionsIn(script)) {
      const fault = incompleteness(assertion)
      if (fault) faults.set(assertion.node, fault)
    }
    for (const [node, message] of faults) if (!isInSkippedTest(node)) yield { at: startOf(node), message }
  }
})

function incompleteness({ node, names, expectation }: Assertion): string | undefined {
  if (!expectation || !standsAlone(node)) return undefined
  if (node === expectation) return '`expect(…)` has no matcher, so it checks nothing.'
  const last = names.at(-1) ?? ''
  const isUncalled = node.type === 'MemberExpression' && MATCHER.test(last)
  return isUncalled ? `The matcher \`${last}\` is not called, so it checks nothing.` : undefined
}

function standsAlone(node: Node): boolean {
  const parent = parentOf(node)
  return parent?.type === 'AwaitExpression' ? standsAlone(parent) : parent?.type === 'ExpressionStatement'
}

function swallowsFailures(statement: t.TryStatement): boolean {
  // In a loop it may be a retry.
  if (!statement.handler || [...stepsOut(statement)].some(({ parent }) => isLoop(parent))) return false
  return statement.handler.body.body.every(each => each.type === 'EmptyStatement' || isConsoleCall(each))
}

function isConsoleCall(statement: Node): boolean {
  return statement.type === 'ExpressionStatement' && chainOf(statement.expression).names[0] === 'console'
}

import { nameOf, parametersOf, startOf } from '../../analysis/syntax/nodes.js'
import { checksSomething } from '../../analysis/tests/assertions.js'
import { runningTestsIn } from '../../analysis/tests/test-calls.js'
import { defineRule } from '../rule.js'

export const testWithoutAssertion = defineRule({
  id: 'TEST-006',
  strict: true,
  *test(script) {
    for (const { node, fn } of runningTestsIn(script)) {
      // Through `done` or `t` a test can fail without an assertion.
      if (parametersOf(fn).length > 0 || checksSomething(fn)) continue
      yield {
        at: startOf(node),
        message: `This \`${nameOf(node.callee)}\` has no assertion, so it passes whatever the result is.`
      }
    }
  }
})

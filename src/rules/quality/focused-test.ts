import { nameOf, startOf } from '../../analysis/syntax/nodes.js'
import { isInSkippedTest, testsAndSuitesIn } from '../../analysis/tests/test-calls.js'
import { defineRule } from '../rule.js'

export const focusedTest = defineRule({
  id: 'TEST-001',
  *test(script) {
    for (const { node, kind, focusedAt } of testsAndSuitesIn(script)) {
      if (!focusedAt || isInSkippedTest(node)) continue
      const marker = focusedAt.type === 'ObjectProperty' ? 'only: true' : nameOf(focusedAt)
      yield {
        at: startOf(focusedAt.type === 'MemberExpression' ? focusedAt.property : focusedAt),
        message: `\`${marker}\` runs this ${kind} alone, so the run passes whatever the other tests would say.`
      }
    }
  }
})

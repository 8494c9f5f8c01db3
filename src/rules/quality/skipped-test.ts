import { commentsIn } from '../../analysis/comments/comments.js'
import { ancestorsOf, lineOf, nameOf, startOf, type Node } from '../../analysis/syntax/nodes.js'
import { isInSkippedTest, testsAndSuitesIn } from '../../analysis/tests/test-calls.js'
import { defineRule } from '../rule.js'

const CHOICES = new Set(['IfStatement', 'ConditionalExpression', 'LogicalExpression', 'SwitchCase'])

export const skippedTest = defineRule({
  id: 'TEST-002',
  *test(script) {
    const commented = new Set(commentsIn(script).flatMap(({ line, endLine }) => [line, endLine, endLine + 1]))
    for (const { node, kind, skippedAt, hasSkipReason } of testsAndSuitesIn(script)) {
      if (!skippedAt || hasSkipReason || isInSkippedTest(node) || isChosenByCondition(node)) continue
      const mark = skippedAt.type === 'MemberExpression' ? skippedAt.property : skippedAt
      if (commented.has(lineOf(mark)) || commented.has(lineOf(node))) continue
      const marker = skippedAt.type === 'ObjectProperty' ? 'skip: true' : nameOf(skippedAt)
      yield { at: startOf(mark), message: `\`${marker}\` switches this ${kind} off, and no comment says why.` }
    }
  }
})

function isChosenByCondition(node: Node): boolean {
  return [...ancestorsOf(node)].some(({ type }) => CHOICES.has(type))
}

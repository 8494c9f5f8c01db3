// What a test says about values that are missing.
import type { Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { stringOf } from '../values/inspect.js'
import { conditionsAt, impliedBy, type Condition } from './conditions.js'
import { isSame } from './sameness.js'

const EQUALS = new Set(['==', '==='])
const DIFFERS = new Set(['!=', '!=='])

/** The expressions that are missing on some way into a branch: both for `!a || b == null`. */
export function possiblyAbsentUnder({ test, holds }: Condition): Node[] {
  if (test.type === 'UnaryExpression' && test.operator === '!')
    return possiblyAbsentUnder({ test: test.argument, holds: !holds })
  if (test.type === 'LogicalExpression')
    return [test.left, test.right].flatMap(part => possiblyAbsentUnder({ test: part, holds }))
  return absentUnder({ test, holds })
}

/** Whether the code runs only when the expression is missing. */
export function isKnownAbsent(subject: Node): boolean {
  return conditionsAt(subject, true)
    .flatMap(impliedBy)
    .flatMap(absentUnder)
    .some(absent => isSame(absent, subject))
}

function absentUnder({ test, holds, case: switchCase }: Condition): Node[] {
  if (switchCase) return []
  if (test.type === 'Identifier' || test.type === 'MemberExpression') return holds ? [] : [test]
  if (test.type !== 'BinaryExpression' || !(holds ? EQUALS : DIFFERS).has(test.operator)) return []
  const { left, right } = test
  if (left.type === 'UnaryExpression' && left.operator === 'typeof')
    return stringOf(right) === 'undefined' ? [left.argument] : []
  if (isNothing(right)) return [left]
  return isNothing(left) ? [right] : []
}

function isNothing(node: Node): boolean {
  const value = valueOf(node)
  return value.kind === 'constant' && (value.value ?? null) === null
}

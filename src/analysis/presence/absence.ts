// What a test says about values that are missing.
import { conditionsAt, impliedBy, type Condition } from '../flow/conditions.js'
import { standForSame } from '../flow/sameness.js'
import { isCapAtLeast } from '../packages/cap-version.js'
import { keyOf, scriptOf, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { constantOf, stringOf } from '../values/inspect.js'

const EQUALS = new Set(['==', '==='])
const DIFFERS = new Set(['!=', '!=='])

/** The expressions that are missing on some way into a branch: both for `!a || b == null`. */
export function possiblyAbsentUnder(condition: Condition): Node[] {
  return simplePartsOf(condition).flatMap(absentUnder)
}

/** The lists that are empty on some way into a branch, as for `!rows.length` or `rows.length === 0`. */
export function possiblyEmptyUnder(condition: Condition): Node[] {
  return simplePartsOf(condition)
    .flatMap(zeroUnder)
    .flatMap(count => (count.type === 'MemberExpression' && keyOf(count) === 'length' ? [count.object] : []))
}

function simplePartsOf({ test, holds }: Condition): Condition[] {
  if (test.type === 'UnaryExpression' && test.operator === '!')
    return simplePartsOf({ test: test.argument, holds: !holds })
  if (test.type !== 'LogicalExpression') return [{ test, holds }]
  return [test.left, test.right].flatMap(part => simplePartsOf({ test: part, holds }))
}

function zeroUnder({ test, holds }: Condition): Node[] {
  if (test.type !== 'BinaryExpression') return holds ? [] : [test]
  const comparison = `${test.operator}${String(constantOf(test.right))}`
  return (holds ? /^(===?0|<1)$/ : /^(!==?0|>0|>=1)$/).test(comparison) ? [test.left] : []
}

/** Whether the code runs only when the expression is missing. */
export function isKnownAbsent(subject: Node): boolean {
  return conditionsAt(subject, true)
    .flatMap(impliedBy)
    .flatMap(absentUnder)
    .some(absent => standForSame(absent, subject))
}

/** Whether a simple condition is met although the subject is `undefined`, as `x !== 'a'` and `!x?.closed` are. */
export function letsMissingPass({ test, holds, case: switchCase }: Condition, subject: Node): boolean {
  if (switchCase) return false
  if (test.type !== 'BinaryExpression') return !holds && isUndefinedWithout(test, subject)
  const [operand, other] = isUndefinedWithout(test.left, subject) ? [test.left, test.right] : [test.right, test.left]
  const constant = constantOf(other)
  if (!isUndefinedWithout(operand, subject) || constant === undefined) return false
  // What is missing is `undefined`, which only `==` takes for `null`.
  if (constant === null && (test.operator === '==' || test.operator === '!=' || isNullWhenMissing(operand)))
    return false
  return DIFFERS.has(test.operator) === holds
}

// The database services that CAP had up to version 8 give `null` for a missing row.
function isNullWhenMissing(node: Node): boolean {
  return valueOf(node).kind === 'result' && !isCapAtLeast(scriptOf(node).project, 9)
}

function isUndefinedWithout(node: Node, subject: Node): boolean {
  if (node.type === 'MemberExpression' && node.optional && isUndefinedWithout(node.object, subject)) return true
  return (node.type === 'Identifier' || node.type === 'MemberExpression') && standForSame(node, subject)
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

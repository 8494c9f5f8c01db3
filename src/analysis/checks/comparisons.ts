// What a comparison says about input.
import { inputTypeOf } from '../input/input-types.js'
import { asMethodCall, keyOf, type Node, type t } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { constantOf, stringOf } from '../values/inspect.js'
import { unalias } from '../values/writes.js'
import { asSpecialCase, convertedAt, examinedAt, sourcesAt, type Checked, type Context } from './examined-input.js'
import { checkedBy } from './passed-tests.js'
import { checkedByCallback, checkedByPrefix } from './predicates.js'

const SEARCHES = new Set(['indexOf', 'lastIndexOf', 'findIndex', 'search'])
const COMPARE: Partial<Record<t.BinaryExpression['operator'], (a: number, b: number) => boolean>> = {
  '===': (a, b) => a === b,
  '==': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b
}

export function checkedByComparison(test: t.BinaryExpression, holds: boolean, context: Context): Checked[] {
  const { left, right, operator } = test
  if (operator === 'in') return holds ? sourcesAt(left, context) : []
  if (operator === 'instanceof') return holds ? notText(left, context) : []
  const compare = COMPARE[operator]
  if (!compare) return []
  const isEqual = /^[!=]=/.test(operator) ? operator.startsWith('=') === holds : undefined
  const checkedOn = (subject: Node, other: Node, passes: (subject: number, other: number) => boolean): Checked[] => {
    const limit = constantOf(other)
    const counted = typeof limit === 'number' && checkedByCount(subject, count => passes(count, limit), context)
    if (counted) return counted
    if (isEqual !== undefined) return checkedByEquality(subject, other, isEqual, context)
    // Text that is no number is neither above nor below one.
    return holds && typeof limit === 'number' ? examinedAt(subject, context) : convertedAt(subject, context)
  }
  return [
    ...checkedOn(left, right, (subject, other) => compare(subject, other) === holds),
    ...checkedOn(right, left, (subject, other) => compare(other, subject) === holds)
  ]
}

/** For a length or a position that is compared with a number. Undefined for anything else. */
function checkedByCount(subject: Node, passes: (count: number) => boolean, context: Context): Checked[] | undefined {
  const count = unalias(subject)
  const search = asMethodCall(count)
  if (search && SEARCHES.has(search.method)) {
    const isPrefixTest = search.method === 'indexOf' && passes(0) && !passes(1) && !passes(-1)
    return isPrefixTest ? checkedByPrefix(search, context) : checkedBy(count, !passes(-1), context)
  }
  if (count.type !== 'MemberExpression' || !/^(length|size)$/.test(keyOf(count) ?? '')) return undefined
  if (!passes(0)) return checkedBy(count, true, context)
  return passes(1) ? [] : checkedBy(count, false, context)
}

export function checkedByEquality(subject: Node, other: Node, isEqual: boolean, context: Context): Checked[] {
  const operand = unalias(subject)
  if (operand.type === 'UnaryExpression' && operand.operator === 'typeof')
    return checkedByType(operand.argument, stringOf(other), isEqual, context)
  // `items.filter(ok).length === items.length`
  const selection =
    keyOf(operand) === 'length' && operand.type === 'MemberExpression' && asMethodCall(unalias(operand.object))
  if (selection && selection.method === 'filter') return isEqual ? checkedByCallback(selection, true, context) : []
  const examined = examinedAt(subject, context)
  if (examined.length === 0) {
    const compared = valueOf(other)
    return compared.kind === 'constant' ? checkedBy(subject, isEqual === Boolean(compared.value), context) : []
  }
  // Only a loop over the characters compares with a quote.
  if (!isEqual) return stringOf(other) === "'" ? examined : []
  return sourcesAt(other, context).some(inputTypeOf) ? [] : asSpecialCase(examined)
}

function checkedByType(subject: Node, type: string | undefined, isEqual: boolean, context: Context): Checked[] {
  if (type === 'undefined') return checkedBy(subject, !isEqual, context)
  // What a lookup gives has a type only when the key is known.
  const found = isEqual ? checkedBy(subject, true, context) : []
  return type === undefined || (type === 'string') === isEqual ? found : [...found, ...notText(subject, context)]
}

function notText(subject: Node, context: Context): Checked[] {
  // What is parsed from JSON text has members that come from the same input.
  const unparsed = sourcesAt(subject, context).filter(({ position }) => !position.parsed)
  return unparsed.map(source => ({ ...source, isSpecialCase: true, onlyItself: true }))
}

// Conditions on the type or the format of a value.
import { conditionsAt } from '../flow/conditions.js'
import { referencesInTest, standForSame } from '../flow/sameness.js'
import { callTaking, keyOf, methodCalledOn, parentOf, type Node } from '../syntax/nodes.js'

/** Whether a condition on the way to the subject asks for its type, by `typeof`, `instanceof` or a function. */
export function isTypeTested(subject: Node): boolean {
  return conditionsAt(subject).some(({ test }) =>
    referencesInTest(test).some(reference => asksForType(reference) && standForSame(reference, subject))
  )
}

function asksForType(reference: Node): boolean {
  const parent = parentOf(reference)
  if (parent?.type === 'UnaryExpression') return parent.operator === 'typeof'
  if (parent?.type === 'BinaryExpression') return parent.operator === 'instanceof'
  if (parent?.type !== 'CallExpression') return false
  const name = parent.callee.type === 'Identifier' ? parent.callee.name : (keyOf(parent.callee) ?? '')
  return /^is(Date|Object|Array|String|Number|PlainObject)$/.test(name)
}

/** Whether a condition on the way to the place gives the text to a function, such as `URL.canParse` or `pattern.test`. */
export function isFormatTestedAt(place: Node, text: Node): boolean {
  const isExamined = (reference: Node): boolean =>
    callTaking(reference) !== undefined || methodCalledOn(reference)?.method === 'match'
  return conditionsAt(place).some(({ test }) =>
    referencesInTest(test).some(reference => isExamined(reference) && standForSame(reference, text))
  )
}

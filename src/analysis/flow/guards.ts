// Whether code has made sure of a value before it uses it.
import { fact } from '../fact.js'
import {
  ancestorsOf,
  asMethodCall,
  callTaking,
  contains,
  endOffset,
  functionOf,
  isFunction,
  keyOf,
  literalText,
  methodCalledOn,
  nodesIn,
  parentOf,
  startOffset,
  type FunctionNode,
  type Node
} from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { ITEM } from '../values/value.js'
import { subjectValueOf } from './accesses.js'
import { conditionsAt, leaves, requestMethodOf } from './conditions.js'
import { wasHandedToCheck } from './handed-over.js'
import { holds, isSame, isTracked, referencesInTest } from './sameness.js'

const PRESENCE_CHECKS = new Set(['length', 'hasOwnProperty', ITEM])

/** Whether a test looks at the subject, at the length of its list, or asks its object for it. */
export function isTestedBy(test: Node, subject: Node): boolean {
  const value = subjectValueOf(subject)
  const asksForIt = (holder: Node): boolean => {
    if (!isTracked(value) || !holds(valueOf(holder), value)) return false
    const parent = parentOf(holder)
    if (parent?.type === 'BinaryExpression')
      return parent.operator === 'in' && literalText(parent.left) === value.path.at(-1)
    if (parent?.type === 'CallExpression') return value.kind === 'result' || isOneStepAbove(holder, value.path.length)
    return parent?.type === 'MemberExpression' && PRESENCE_CHECKS.has(keyOf(parent) ?? ITEM)
  }
  return referencesInTest(test).some(reference => isSame(reference, subject) || asksForIt(reference))
}

function isOneStepAbove(holder: Node, depth: number): boolean {
  const value = valueOf(holder)
  return isTracked(value) && value.path.length === depth - 1
}

/** Whether the subject cannot be missing at a place: there, or in a function that is called from there. */
export function isGuardedAt(place: Node, subject: Node): boolean {
  const conditions = conditionsAt(place)
  if (conditions.some(({ test }) => isTestedBy(test, subject))) return true
  if (isInLoopOverHolder(place, subject) || wasHandedToCheck(place, subjectValueOf(subject))) return true
  // An earlier test may have set a flag or collected an error, which a later condition reads.
  const latest = Math.max(-1, ...conditions.map(({ test }) => startOffset(test)))
  return earlierTestsOf(place, subject).some(
    statement => reportsError(statement) || (startOffset(statement) < latest && takesNote(statement))
  )
}

function isInLoopOverHolder(place: Node, subject: Node): boolean {
  const value = subjectValueOf(subject)
  return [...ancestorsOf(place)].some(ancestor => {
    // `for…in` takes a missing value for an empty one.
    if (ancestor.type === 'ForInStatement') return contains(ancestor.body, place) && isSame(ancestor.right, subject)
    const list =
      ancestor.type === 'ForOfStatement'
        ? ancestor.right
        : asMethodCall(isFunction(ancestor) ? parentOf(ancestor) : undefined)?.receiver
    return list !== undefined && !contains(list, place) && value.kind === 'result' && holds(valueOf(list), value)
  })
}

const testsIn = fact((fn: FunctionNode): readonly Node[] => [
  ...nodesIn(fn, 'IfStatement'),
  ...nodesIn(fn, 'ExpressionStatement').filter(({ expression }) => expression.type === 'LogicalExpression')
])

function earlierTestsOf(place: Node, subject: Node): Node[] {
  const fn = functionOf(place)
  return (fn ? testsIn(fn) : []).filter(statement => {
    const test = statement.type === 'IfStatement' ? statement.test : statement
    return endOffset(statement) <= startOffset(place) && isTestedBy(test, subject)
  })
}

// What follows a `req.error()` is judged where that stands.
function reportsError(statement: Node): boolean {
  const calls = [...nodesIn(statement, 'CallExpression'), ...nodesIn(statement, 'TaggedTemplateExpression')]
  return calls.some(call => requestMethodOf(call) === 'error')
}

function takesNote(statement: Node): boolean {
  if (statement.type === 'IfStatement' && (leaves(statement.consequent) || leaves(statement.alternate))) return true
  return (
    nodesIn(statement, 'AssignmentExpression').length > 0 ||
    nodesIn(statement, 'CallExpression').some(call => asMethodCall(call)?.method === 'push')
  )
}

/** Whether a condition on the way to the subject asks for its type, by `typeof`, `instanceof` or a function. */
export function isTypeTested(subject: Node): boolean {
  return conditionsAt(subject).some(({ test }) =>
    referencesInTest(test).some(reference => asksForType(reference) && isSame(reference, subject))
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
    referencesInTest(test).some(reference => isExamined(reference) && isSame(reference, text))
  )
}

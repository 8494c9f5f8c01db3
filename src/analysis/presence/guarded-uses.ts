// Whether code has made sure of a value before it uses it.
import { fact } from '../fact.js'
import { subjectValueOf } from '../flow/accesses.js'
import { conditionsAt, impliedBy, leaves, reportsError, type Condition } from '../flow/conditions.js'
import { canPrecede, loopsAround } from '../flow/order.js'
import {
  comeFromDifferentCalls,
  holds,
  isTracked,
  isWholeReference,
  referencesInTest,
  standForSame
} from '../flow/sameness.js'
import {
  ancestorsOf,
  asMethodCall,
  contains,
  endOffset,
  functionOf,
  isFunction,
  keyOf,
  literalText,
  nodesIn,
  parentOf,
  returnedBy,
  startOffset,
  type FunctionNode,
  type Node
} from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { ITEM } from '../values/value.js'
import { functionsBehind, stepsBeside } from '../work/steps.js'
import { letsMissingPass } from './absence.js'
import { mayRefuse, wasHandedToCheck } from './handed-over.js'

const PRESENCE_CHECKS = new Set(['length', 'hasOwnProperty', ITEM])

/** Whether a test looks at the subject or a part of it, at the length of its list, or asks its object for it. */
function isTestedBy(test: Node, subject: Node): boolean {
  const value = subjectValueOf(subject)
  const asksForIt = (holder: Node): boolean => {
    if (!isTracked(value) || !holds(valueOf(holder), value)) return false
    const parent = parentOf(holder)
    if (parent?.type === 'BinaryExpression')
      return parent.operator === 'in' && literalText(parent.left) === value.path.at(-1)
    if (parent?.type === 'CallExpression') return value.kind === 'result' || isOneStepAbove(holder, value.path.length)
    return parent?.type === 'MemberExpression' && PRESENCE_CHECKS.has(keyOf(parent) ?? ITEM)
  }
  return referencesInTest(test)
    .filter(reference => standForSame(reference, subject) || holds(value, valueOf(reference)) || asksForIt(reference))
    .some(reference => !comeFromDifferentCalls(reference, subject))
}

function isOneStepAbove(holder: Node, depth: number): boolean {
  const value = valueOf(holder)
  return isTracked(value) && value.path.length === depth - 1
}

/** Whether the subject cannot be missing at a place: there, or in a function that is called from there. */
export function isGuardedAt(place: Node, subject: Node): boolean {
  return (
    isUnderTest(place, subject) ||
    isInLoopOverHolder(place, subject) ||
    followsIndirectTest(place, subject) ||
    wasHandedToCheck(place, subjectValueOf(subject)) ||
    wasCheckedWhereFetched(place, subject)
  )
}

function isUnderTest(place: Node, subject: Node): boolean {
  const conditions = conditionsAt(place).flatMap(impliedBy)
  return (
    conditions.some(condition => rulesOutAbsence(condition, subject, conditions)) ||
    caseTestsAround(place).some(test => isTestedBy(test, subject))
  )
}

function rulesOutAbsence(condition: Condition, subject: Node, all: readonly Condition[]): boolean {
  const { test, holds: isTrue } = condition
  if (!isTestedBy(test, subject)) return false
  if (test.type !== 'LogicalExpression' || test.operator === '??' || condition.case)
    return !letsMissingPass(condition, subject)
  // Either side may have decided, as after `if (!a && !b) return`, unless another test tells which.
  const isDecidedElsewhere = (side: Node): boolean =>
    all.some(other => !contains(other.test, side) && testsSameAs(other.test, side))
  return [test.left, test.right].every(
    side =>
      isDecidedElsewhere(side) ||
      impliedBy({ test: side, holds: isTrue }).some(part => rulesOutAbsence(part, subject, all))
  )
}

function testsSameAs(test: Node, other: Node): boolean {
  const tested = referencesInTest(test).filter(isWholeReference)
  return referencesInTest(other)
    .filter(isWholeReference)
    .some(reference => tested.some(one => standForSame(one, reference)))
}

/** An earlier test has collected an error, has set a flag that a later condition may read, or has run for a list of names. */
function followsIndirectTest(place: Node, subject: Node): boolean {
  const isReadLater = (statement: Node): boolean =>
    conditionsAt(place).some(({ test }) => startOffset(test) >= endOffset(statement))
  const isRepeated = (statement: Node): boolean =>
    functionOf(statement) !== functionOf(place) || loopsAround(statement).some(loop => !contains(loop, place))
  const earlier = testsOf(functionOf(place), subject, startOffset(place))
  return earlier.some(reportsError) || earlier.filter(takesNote).some(test => isReadLater(test) || isRepeated(test))
}

// In `switch (true)`, each `case` is a test.
function caseTestsAround(place: Node): Node[] {
  const switches = [...ancestorsOf(place)].filter(ancestor => ancestor.type === 'SwitchStatement')
  return switches.flatMap(({ cases }) => cases.flatMap(({ test }) => (test && !contains(test, place) ? [test] : [])))
}

/** Whether a function that was called before has tested the row, and refuses the request or throws without it. */
function wasCheckedWhereFetched(place: Node, subject: Node): boolean {
  const value = subjectValueOf(subject)
  if (value.kind !== 'result') return false
  const checksRow = (fn: FunctionNode): boolean =>
    testsOf(fn, subject).length > 0 || returnedBy(fn).some(returned => wasHandedToCheck(returned, value))
  return stepsBeside(place)
    .filter(({ kind, node }) => kind === 'call' && canPrecede(node, place))
    .flatMap(({ functions }) => functions.flatMap(functionsBehind))
    .some(fn => mayRefuse(fn) && checksRow(fn))
}

function isInLoopOverHolder(place: Node, subject: Node): boolean {
  const value = subjectValueOf(subject)
  return [...ancestorsOf(place)].some(ancestor => {
    // `for…in` takes a missing value for an empty one.
    if (ancestor.type === 'ForInStatement')
      return contains(ancestor.body, place) && standForSame(ancestor.right, subject)
    const list = listWalkedBy(ancestor)
    if (!list || contains(list, place) || value.kind !== 'result') return false
    return holds(valueOf(list), value) && isOneStepAbove(list, value.path.length)
  })
}

function listWalkedBy(node: Node): Node | undefined {
  if (node.type === 'ForOfStatement') return node.right
  return isFunction(node) ? asMethodCall(parentOf(node))?.receiver : undefined
}

const testsIn = fact((fn: FunctionNode): readonly Node[] => [
  ...nodesIn(fn, 'IfStatement'),
  ...nodesIn(fn, 'ExpressionStatement').filter(({ expression }) => expression.type === 'LogicalExpression')
])

function testsOf(fn: FunctionNode | undefined, subject: Node, before = Infinity): Node[] {
  return (fn ? testsIn(fn) : []).filter(
    statement =>
      endOffset(statement) <= before &&
      isTestedBy(statement.type === 'IfStatement' ? statement.test : statement, subject)
  )
}

function takesNote(statement: Node): boolean {
  if (statement.type === 'IfStatement' && (leaves(statement.consequent) || leaves(statement.alternate))) return true
  return (
    nodesIn(statement, 'AssignmentExpression').length > 0 ||
    nodesIn(statement, 'CallExpression').some(call => asMethodCall(call)?.method === 'push')
  )
}

// What code asks about a result before it takes it for a list or a row.
import type { Access } from '../flow/accesses.js'
import { conditionsAt } from '../flow/conditions.js'
import { isSameValue, referencesInTest, standForSame } from '../flow/sameness.js'
import { isStatement } from '../promises/promises.js'
import { bindingsIn } from '../syntax/bindings.js'
import {
  ancestorsOf,
  callTaking,
  functionOf,
  isFunction,
  keyOf,
  nodesIn,
  parentOf,
  scriptOf,
  type Node
} from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf } from '../values/inspect.js'

/** Whether the code asks if the result is an array, or reads the other shape as a fallback. */
export function expectsEitherShape({ node, subject, value }: Access): boolean {
  const outermost = [...ancestorsOf(node)].findLast(isFunction) ?? scriptOf(node).program
  const asksForArray = nodesIn(outermost, 'Identifier').some(
    name => isArrayTest(name) && isSameValue(valueOf(name), value)
  )
  if (asksForArray || hasFallbackOnSame(node, subject)) return true
  // The shape that a handler gets has changed between versions, so its code may probe for it.
  const probes =
    value.kind === 'result' && !value.head ? conditionsAt(node).flatMap(({ test }) => referencesInTest(test)) : []
  return probes.some(
    probe =>
      probe.type === 'MemberExpression' &&
      (keyOf(probe) ?? '') in Array.prototype &&
      standForSame(probe.object, subject)
  )
}

function isArrayTest(name: Node): boolean {
  const parent = parentOf(name)
  if (parent?.type === 'BinaryExpression') return parent.operator === 'instanceof'
  return /\bisArray$/.test(externalNameOf(callTaking(name)?.callee) ?? '')
}

// `rows[0]?.ID ?? rows.ID`
function hasFallbackOnSame(node: Node, subject: Node): boolean {
  const choice = [...ancestorsOf(node)].find(({ type }) => type !== 'MemberExpression')
  if (choice?.type !== 'LogicalExpression' || choice.operator === '&&') return false
  const keys = nodesIn(choice, 'MemberExpression').flatMap(member =>
    standForSame(member.object, subject) ? [keyOf(member)] : []
  )
  return keys.includes('0') && keys.some(key => key !== '0')
}

/** `!row || row.length === 0` works: the second half is idle, and the first decides. */
export function isRedundantLengthTest({ node, subject, key }: Access): boolean {
  const parent = parentOf(node)
  const isEmptiness = parent?.type === 'BinaryExpression' && ['===', '==', '<'].includes(parent.operator)
  const either = isEmptiness ? parentOf(parent) : undefined
  if (key !== 'length' || either?.type !== 'LogicalExpression' || either.operator !== '||') return false
  return nodesIn(either.left, 'Identifier').some(name => name !== subject && standForSame(name, subject))
}

/** Awaited values that are only tested for truth: the first test of each. */
export function truthTestsOfResults(script: Script): Node[] {
  const variables = bindingsIn(script).filter(({ id, reads }) => functionOf(id) && reads.every(isTruthTest))
  return [
    ...variables.flatMap(({ reads }) => reads.slice(0, 1)),
    ...nodesIn(script, 'AwaitExpression').filter(isTruthTest)
  ]
}

function isTruthTest(node: Node): boolean {
  const parent = parentOf(node)
  switch (parent?.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === node
    case 'UnaryExpression':
      return parent.operator === '!'
    case 'LogicalExpression': {
      const decides = parent.left === node && (parent.operator === '&&' || isStatement(parent))
      return decides || isTruthTest(parent)
    }
    default:
      return false
  }
}

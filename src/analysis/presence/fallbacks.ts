import { isWholeReference, referencesIn, standForSame } from '../flow/sameness.js'
import { readsOfVariableHolding } from '../promises/promises.js'
import { bindingOf } from '../syntax/bindings.js'
import { contains, parentOf, stepsOut, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { alternativesOf } from '../values/value.js'

/** Whether a member or destructured property is only one of the places in a request where the code looks for a value. */
export function isOneOfAlternatives(read: Node): boolean {
  const target = read.type === 'ObjectProperty' ? read.value : undefined
  if (target?.type === 'AssignmentPattern' && readsRequest(target.right, read)) return true
  const variableReads = target ? bindingOf(target)?.reads : readsOfVariableHolding(read)
  return [read, ...(variableReads ?? [])].some(hasOtherSource)
}

function hasOtherSource(read: Node): boolean {
  for (const { parent } of stepsOut(read)) {
    const isChoice =
      parent.type === 'ConditionalExpression' || (parent.type === 'LogicalExpression' && parent.operator !== '&&')
    if (isChoice && !isUsedAsTest(parent) && readsRequest(parent, read)) return true
    if (!isChoice && parent.type !== 'LogicalExpression' && parent.type !== 'MemberExpression') return false
  }
  return false
}

// `if (a || b)` asks about two values; it does not choose between two sources of one.
function isUsedAsTest(node: Node): boolean {
  const parent = parentOf(node)
  return parent !== undefined && 'test' in parent && parent.test === node
}

function readsRequest(expression: Node, except: Node): boolean {
  return referencesIn(expression).some(
    reference =>
      isWholeReference(reference) &&
      !contains(reference, except) &&
      !standForSame(reference, except) &&
      alternativesOf(valueOf(reference)).some(({ kind }) => kind === 'request' || kind === 'http')
  )
}

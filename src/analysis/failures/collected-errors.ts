// Calls of `req.error()` after which the code goes on.
import { conditionsAt, callsRequestMethod, type Condition } from '../flow/conditions.js'
import { canPrecede } from '../flow/order.js'
import { isWholeReference, referencesIn, referencesInTest, standForSame } from '../flow/sameness.js'
import { isStatement } from '../promises/promises.js'
import { invocationsIn } from '../queries/queries.js'
import { bindingOf } from '../syntax/bindings.js'
import { contains, endOffset, keyOf, nameOf, startOffset, stepsOut, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { isRequest } from '../values/inspect.js'

export interface CollectedError {
  call: Node
  /** The `if`, `switch` or `&&` that decides whether it is made. */
  branching: Node
  condition: Condition
}

const BRANCHINGS = new Set(['IfStatement', 'SwitchStatement', 'LogicalExpression', 'ConditionalExpression'])

/** The `req.error()` statements of a script that stand in a branch. */
export function collectedErrorsIn(script: Script): CollectedError[] {
  return invocationsIn(script).flatMap(call => {
    if (!callsRequestMethod(call, 'error') || !isStatement(call)) return []
    const branching = [...stepsOut(call)].find(({ parent }) => BRANCHINGS.has(parent.type))?.parent
    const condition = branching && conditionsAt(call, true).findLast(({ test }) => contains(branching, test))
    return branching && condition ? [{ call, branching, condition }] : []
  })
}

/** Whether the node runs although the error has been collected. */
export function runsDespite({ call, branching }: CollectedError, node: Node): boolean {
  if (!canPrecede(call, node)) return false
  const known = referencesIn(branching).filter(reference => isWholeReference(reference) && !isRequest(reference))
  const tellsOfError = (reference: Node): boolean =>
    /errors$/i.test(keyOf(reference) ?? nameOf(reference)) || known.some(other => standForSame(other, reference))
  return !conditionsAt(node, true)
    .filter(({ test }) => startOffset(test) >= endOffset(call))
    .some(({ test }) => referencesInTest(test).some(tellsOfError))
}

/** Whether the variable gets a new value between the error and the node. */
export function isReassigned(variable: Node, { branching }: CollectedError, node: Node): boolean {
  const isBetween = (write: Node): boolean => startOffset(write) > startOffset(branching) && canPrecede(write, node)
  return bindingOf(variable)?.writes.some(isBetween) ?? false
}

import { handlersServedBy } from '../../analysis/handlers/registrations.js'
import { handlersReaching, isRequestCode } from '../../analysis/handlers/request-code.js'
import { readsOfVariableHolding } from '../../analysis/promises/promises.js'
import {
  functionOf,
  functionReturning,
  nameOf,
  parentOf,
  type FunctionNode,
  type Node
} from '../../analysis/syntax/nodes.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { emptyGestureOf, guardsIn, type Gesture } from '../../analysis/users/refusals.js'
import {
  modelRequiresRole,
  rolesLackedUnder,
  roleTestAt,
  roleTestsIn,
  type RoleTest
} from '../../analysis/users/role-tests.js'
import { callersOf } from '../../analysis/values/uses.js'
import { defineRule, type Hit } from '../rule.js'

const GESTURES: Record<Gesture, string> = {
  'dropped error': 'an error is created but never thrown',
  notice: 'the response only gets a message',
  'returned value': 'the `before` handler returns a value that CAP ignores'
}
const EFFECT = 'so a user without the role gets through.'

export const unenforcedRoleCheck = defineRule({
  id: 'SEC-010',
  *script(script) {
    if (roleTestsIn(script).length === 0) return
    yield* droppedAnswers(script)
    yield* emptyRefusals(script)
  }
})

function* droppedAnswers(script: Script): Generator<Hit> {
  for (const test of roleTestsIn(script)) {
    const answer = wholeAnswer(test.node)
    const isReturned = ignoresResult(functionReturning(answer))
    if ((!isReturned && parentOf(answer)?.type !== 'ExpressionStatement') || !isOnlyDefence(test)) continue
    const fate = isReturned ? 'CAP ignores what a `before` handler returns' : 'nothing uses the answer'
    yield { at: test.node, message: `\`${nameOf(test.node)}\` only asks for the role and ${fate}, ${EFFECT}` }
  }
}

function* emptyRefusals(script: Script): Generator<Hit> {
  for (const guard of guardsIn(script.program)) {
    const [test] = rolesLackedUnder(guard.condition)
    const gesture = test && emptyGestureOf(guard, ignoresResult(functionOf(guard.node)))
    if (!gesture || !isOnlyDefence(test)) continue
    yield { at: guard.condition.test, message: `When \`${nameOf(test.node)}\` fails, ${GESTURES[gesture]}, ${EFFECT}` }
  }
}

/** The largest expression around a test that is made of role tests alone. */
function wholeAnswer(node: Node): Node {
  const parent = parentOf(node)
  return parent && onlyAsks(parent) ? wholeAnswer(parent) : node
}

function onlyAsks(node: Node): boolean {
  if (node.type === 'LogicalExpression') return onlyAsks(node.left) && onlyAsks(node.right)
  if (node.type === 'UnaryExpression' || node.type === 'AwaitExpression') return onlyAsks(node.argument)
  return roleTestAt(node) !== undefined
}

// A wrapper, or code that calls the function itself, may act on the result.
function ignoresResult(fn: FunctionNode | undefined): boolean {
  const handlers = fn ? handlersServedBy(fn) : []
  const isPlainBefore = handlers.length > 0 && handlers.every(({ phase, wrapped }) => phase === 'before' && !wrapped)
  return fn !== undefined && isPlainBefore && callersOf(fn).length === 0
}

/** False when the model, or another test in the same function, asks for the role too. */
function isOnlyDefence({ node, role }: RoleTest): boolean {
  if (!isRequestCode(node)) return false
  if ((readsOfVariableHolding(node)?.length ?? 0) > 1) return false
  if (role === undefined) return true
  if (roleTestsIn(functionOf(node) ?? node).some(other => other.node !== node && other.role === role)) return false
  return !handlersReaching(node).every(handler => modelRequiresRole(handler, required => required === role))
}

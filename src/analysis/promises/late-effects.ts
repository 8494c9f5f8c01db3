// What an async callback does after its caller has gone on.
import { requestMethodOf } from '../flow/conditions.js'
import { canPrecede } from '../flow/order.js'
import { bindingOf } from '../syntax/bindings.js'
import { assignmentTo } from '../syntax/declarations.js'
import {
  callTaking,
  methodCalledOn,
  nameOf,
  ownNodes,
  parametersOf,
  parentOf,
  type FunctionNode,
  type Node
} from '../syntax/nodes.js'
import { externalNameOf } from '../values/inspect.js'
import { stepsOf, workBehind } from '../work/steps.js'
import { nameOfWork } from '../work/work.js'
import { isWaitedFor } from './promises.js'

/** For a message: its first CAP work outside a transaction of its own, or a change to its row or a refusal after an `await`. */
export function lateEffectOf(fn: FunctionNode): string | undefined {
  if (!fn.async) return undefined
  const work = workBehind(stepsOf(fn).filter(({ node }) => isWaitedFor(node)))
  const joining = work.find(({ service }) => service?.transaction?.kind !== 'root')
  if (joining) return nameOfWork(joining)

  const pauses = ownNodes(fn, 'AwaitExpression')
  const isLate = (node: Node): boolean => pauses.some(pause => canPrecede(pause, assignmentTo(node) ?? node))
  const calls = [...ownNodes(fn, 'CallExpression'), ...ownNodes(fn, 'TaggedTemplateExpression')]
  const refusals = calls.filter(call => /^(error|reject)$/.test(requestMethodOf(call) ?? ''))
  const effect = [...usesOfItem(fn).flatMap(changeThrough), ...refusals].find(isLate)
  return effect && nameOf(effect)
}

function usesOfItem(fn: FunctionNode): readonly Node[] {
  const [item] = parametersOf(fn)
  return (item && bindingOf(item)?.reads) ?? []
}

function changeThrough(object: Node): Node[] {
  const call = callTaking(object)
  if (call && externalNameOf(call.callee) === 'Object.assign' && call.arguments[0] === object) return [call]
  const member = parentOf(object)
  if (member?.type !== 'MemberExpression' || member.object !== object) return []
  return assignmentTo(member) ? [member] : changeThrough(member)
}

/** Whether the function goes through its first parameter as a list, and makes no allowance for a single row. */
export function takesList(fn: FunctionNode): boolean {
  const isListUse = (use: Node): boolean =>
    parentOf(use)?.type === 'ForOfStatement' || /^(map|forEach|filter)$/.test(methodCalledOn(use)?.method ?? '')
  return usesOfItem(fn).some(isListUse)
}

import { fact } from '../fact.js'
import { readsOfVariableHolding } from '../promises/promises.js'
import { serviceCallsIn, transactionOpenedBy, type ServiceCall } from '../queries/service-calls.js'
import { bindingOf } from '../syntax/bindings.js'
import {
  asMethodCall,
  callTaking,
  functionOf,
  keyOf,
  parentOf,
  scriptOf,
  stepsOut,
  type Node
} from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { placesLeadingTo } from './steps.js'
import { workIn, type Work } from './work.js'

/** A call that opens a new root transaction on the database. */
export interface RootTransaction {
  call: ServiceCall
  callback: Node | undefined
}

export function rootTransactionsIn(script: Script): RootTransaction[] {
  return serviceCallsIn(script).flatMap(call => {
    const opened = transactionOpenedBy(call)
    // `tx()` on a transaction gives that same transaction.
    const isNew = opened?.kind === 'root' && call.service.role === 'database' && !call.service.transaction
    return isNew ? [{ call, callback: opened.callback }] : []
  })
}

/** The work in its own function that runs on a transaction without a callback. */
export function workOn({ call: { node } }: RootTransaction): Work[] {
  return workIn(functionOf(node) ?? scriptOf(node)).filter(({ service }) => service?.transaction?.call === node)
}

/** The members that code takes from a transaction, such as `tx.run`. Undefined when it is also handed on or kept outside. */
export function membersTakenFrom({ call: { node } }: RootTransaction): Node[] | undefined {
  const parent = parentOf(node)
  const holder = parent?.type === 'AwaitExpression' ? parent : node
  const members = (ownVariableReads(holder) ?? [holder]).filter(use => !isTested(use)).map(memberTakenFrom)
  return members.every(member => member !== undefined) ? members : undefined
}

function ownVariableReads(holder: Node): readonly Node[] | undefined {
  const reads = readsOfVariableHolding(holder)
  const binding = reads?.[0] && bindingOf(reads[0])
  return binding && functionOf(binding.id) === functionOf(holder) ? reads : undefined
}

function memberTakenFrom(use: Node): Node | undefined {
  const member = parentOf(use)
  const key = member?.type === 'MemberExpression' && member.object === use ? keyOf(member) : undefined
  // Through its context, or through a computed name, any code can end it.
  return key === undefined || key === 'context' ? undefined : member
}

function isTested(use: Node): boolean {
  const parent = parentOf(use)
  return parent?.type === 'IfStatement' || parent?.type === 'UnaryExpression'
}

/** The calls of `begin` in a script, and the calls that lead to them. */
export const placesThatBegin = fact((script: Script): readonly Node[] =>
  serviceCallsIn(script).flatMap(({ method, node }) => (method === 'begin' ? placesLeadingTo(node) : []))
)

export const isEnd = (member: Node): boolean => keyOf(member) === 'commit' || keyOf(member) === 'rollback'

/** Whether a `commit` or `rollback` can be reached after a failure in the function that opened the transaction. */
export function runsAfterFailure(end: Node, { call }: RootTransaction): boolean {
  if (callTaking(end)) return !isSuccessCallback(end)
  const isInHandlingBlock = [...stepsOut(end)].some(
    ({ child, parent }) => parent.type === 'TryStatement' && child !== parent.block
  )
  const fn = functionOf(end)
  return isInHandlingBlock || (fn !== undefined && fn !== functionOf(call.node) && !isSuccessCallback(fn))
}

function isSuccessCallback(callback: Node): boolean {
  const call = asMethodCall(callTaking(callback))
  return call?.method === 'then' && call.args[0] === callback
}

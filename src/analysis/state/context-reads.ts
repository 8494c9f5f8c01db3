// Reads of `cds.context`, which is set only while a request or a job runs.
import { isStartupCode } from '../handlers/request-code.js'
import { isCdsMember, memberReadsIn } from '../modules/member-reads.js'
import { assignmentTo, bindingsDeclaredIn } from '../syntax/bindings.js'
import {
  callTaking,
  contains,
  endOffset,
  functionOf,
  nodesIn,
  parentOf,
  scriptOf,
  startOffset,
  type Node
} from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { assignedMembersIn } from '../values/classes.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf } from '../values/inspect.js'
import { isTimer } from '../work/callbacks.js'

export function contextReadsIn(script: Script): Node[] {
  return memberReadsIn(script, 'context').flatMap(({ node, holder }) => (isCdsMember(holder) ? [node] : []))
}

export function mentionsContext(node: Node): boolean {
  const references = [...nodesIn(node, 'MemberExpression'), ...nodesIn(node, 'Identifier')]
  return references.some(reference => /^cds\.context\b/.test(externalNameOf(reference) ?? ''))
}

/** Directly in start-up code or in a timer that it sets, with no assignment to `cds.context` on the way. */
export function runsWithoutContext(node: Node): boolean {
  return isOutsideRequests(node) && !followsAssignment(node)
}

function isOutsideRequests(node: Node): boolean {
  const fn = functionOf(node)
  // A field of a class is filled whenever an instance is made.
  if (!fn) return !nodesIn(scriptOf(node), 'ClassBody').some(body => contains(body, node))
  const taker = callTaking(fn)
  return taker && isTimer(taker) ? isOutsideRequests(taker) : isStartupCode(node)
}

function followsAssignment(node: Node): boolean {
  return (assignedMembersIn(scriptOf(node)).get('context') ?? []).some(member => {
    const isBefore = endOffset(member) <= startOffset(node) || functionOf(member) !== functionOf(node)
    return isBefore && isCdsMember(valueOf(member.object))
  })
}

/** Without `?.`, also by destructuring. */
export function takesProperty(read: Node): boolean {
  if (read.type === 'ObjectProperty') return read.value.type === 'ObjectPattern'
  const parent = parentOf(read)
  if (parent?.type === 'MemberExpression') return parent.object === read && !parent.optional
  return targetGiven(read)?.type === 'ObjectPattern'
}

function targetGiven(value: Node): Node | undefined {
  const parent = parentOf(value)
  if (parent?.type === 'VariableDeclarator') return parent.id
  return parent?.type === 'AssignmentExpression' && parent.right === value ? parent.left : undefined
}

/** The names and members in which the context, or a part of it, is kept. */
export function keepersOf(read: Node): Node[] {
  if (read.type === 'ImportSpecifier') return []
  const target = read.type === 'ObjectProperty' ? read.value : targetGiven(read)
  if (target) return assignmentTo(target) && target.type === 'MemberExpression' ? [target] : namesIn(target)
  const parent = parentOf(read)
  const isPart = parent?.type === 'MemberExpression' && parent.object === read
  return parent && (isPart || parent.type === 'LogicalExpression') ? keepersOf(parent) : []
}

const namesIn = (pattern: Node): Node[] => bindingsDeclaredIn(pattern).map(({ id }) => id)

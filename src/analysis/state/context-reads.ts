// Reads of `cds.context`, which is set only while a request or a job runs.
import { fact } from '../fact.js'
import { isTimer } from '../flow/callbacks.js'
import { isStartupCode } from '../handlers/request-code.js'
import { isCdsMember, memberReadsIn } from '../modules/member-reads.js'
import type { Project } from '../project.js'
import { bindingsDeclaredIn } from '../syntax/bindings.js'
import { assignmentTo } from '../syntax/declarations.js'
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
import { scriptsMentioning, type Script } from '../syntax/scripts.js'
import { assignedMembersIn } from '../values/classes.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf } from '../values/inspect.js'
import { placesLeadingTo } from '../work/steps.js'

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

/** The assignments to `cds.context`, and the calls that lead to them. */
const placesSettingContext = fact((project: Project): readonly Node[] =>
  scriptsMentioning(project, 'context')
    .flatMap(script => assignedMembersIn(script).get('context') ?? [])
    .filter(member => isCdsMember(valueOf(member.object)))
    .flatMap(member => placesLeadingTo(member))
)

// A function around the node hands its context on to the timers and callbacks that it sets.
function followsAssignment(node: Node): boolean {
  return placesSettingContext(scriptOf(node).project).some(place => {
    const scope = functionOf(place) ?? scriptOf(place).program
    return contains(scope, node) && (endOffset(place) <= startOffset(node) || functionOf(place) !== functionOf(node))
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

// Which code of one function can run before which.
import { fact } from '../fact.js'
import { contains, endOffset, functionOf, isLoop, stepsOut, type Node, type t } from '../syntax/nodes.js'
import { leaves, rejects, statementsOf } from './conditions.js'

const BRANCHING = /^(IfStatement|SwitchCase|CatchClause|ConditionalExpression|LogicalExpression)$/

/** Whether `later` can run after `earlier` is done, without a loop's going round. An argument is done before its call. */
export function canPrecede(earlier: Node, later: Node): boolean {
  if (earlier === later || functionOf(earlier) !== functionOf(later) || contains(earlier, later)) return false
  if (contains(later, earlier)) return true
  if (endOffset(earlier) > endOffset(later)) return false
  for (const { child, parent } of stepsOut(earlier)) {
    if (contains(parent, later)) return !areAlternatives(child, parent)
    if (endsBefore(parent, child, later)) return false
  }
  return false
}

function areAlternatives(child: Node, parent: Node): boolean {
  if (parent.type === 'SwitchStatement') return child.type === 'SwitchCase' && child.consequent.some(leaves)
  return (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') && child !== parent.test
}

// For each statement of a block, the first one from there on that leaves the block.
const exitsOf = fact((block: Node) => {
  const exits = new Map<Node, Node | undefined>()
  let exit: Node | undefined
  for (const statement of (statementsOf(block) ?? []).toReversed()) {
    if (leaves(statement)) exit = statement
    exits.set(statement, exit)
  }
  return exits
})

/** The statement by which control, once it is in `child`, surely leaves `parent`. */
function exitFrom(parent: Node, child: Node): Node | undefined {
  if (statementsOf(parent)) return exitsOf(parent).get(child)
  return leaves(parent) ? parent : undefined
}

/** Whether control, once it is in `child`, leaves `parent` for a place from which `later` is out of reach. */
function endsBefore(parent: Node, child: Node, later: Node): boolean {
  const exit = exitFrom(parent, child)
  if (!exit || isCaughtBefore(exit, later)) return false
  if (exit.type !== 'BreakStatement' && exit.type !== 'ContinueStatement') return true
  const isLeft = (node: Node): boolean =>
    isLoop(node) || (exit.type === 'BreakStatement' && node.type === 'SwitchStatement')
  const left = [...stepsOut(exit)].find(step => isLeft(step.parent))
  return !left || contains(left.parent, later)
}

function isCaughtBefore(exit: Node, later: Node): boolean {
  return [...stepsOut(exit)].some(
    ({ child, parent }) => parent.type === 'TryStatement' && contains(parent, later) && !contains(child, later)
  )
}

/** The loops around a node in its own function, innermost first. */
export function loopsAround(node: Node): t.Loop[] {
  return [...stepsOut(node)].flatMap(({ child, parent }) => (isLoop(parent) && parent.body === child ? [parent] : []))
}

/** Whether the loop can go round again after the node has run. */
export function goesRoundAfter(node: Node, loop: t.Loop): boolean {
  for (const { child, parent } of stepsOut(node)) {
    if (parent === loop) break
    const exit = exitFrom(parent, child)
    if (exit) return exit.type === 'ContinueStatement'
  }
  return true
}

/** Whether getting from the one node to the other leaves no branch of an `if`, `switch` or `catch`. */
export function staysInBranch(from: Node, to: Node): boolean {
  return [...stepsOut(from)].every(({ parent }) => contains(parent, to) || !BRANCHING.test(parent.type))
}

/** Whether the statements from the node's own on throw, or refuse the request. */
export function isFollowedByRefusal(node: Node): boolean {
  const step = [...stepsOut(node)].find(({ parent }) => statementsOf(parent))
  const statements = (step && statementsOf(step.parent)) ?? []
  return statements.slice(step && statements.indexOf(step.child)).some(rejects)
}

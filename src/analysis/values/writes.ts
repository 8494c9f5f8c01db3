import { fact } from '../fact.js'
import { bindingOf, type Binding } from '../syntax/bindings.js'
import { assignmentTo, patternAround } from '../syntax/declarations.js'
import {
  ancestorsOf,
  contains,
  endOffset,
  functionOf,
  isFunction,
  isLoop,
  keyOf,
  parametersOf,
  parentOf,
  startOffset,
  stepsOut,
  type FunctionNode,
  type Node
} from '../syntax/nodes.js'
import { ITEM, type Path } from './value.js'

/** In a path: the name of any property, as `for…in` gives it. */
export const KEY = '[key]'
// The types of node between a write and its statement that put no condition on it.
const ALWAYS_RUNS_ITS_PARTS = /^(VariableDecl|Assignment|Expression|Sequence|ExportNamed)/

/** Where a declared or assigned name gets its value from: a part of an expression, or of a parameter. */
export type Origin = { path: Path; defaults: readonly Node[] } & (
  | { from: 'expression'; node: Node; operator: string }
  | { from: 'parameter'; fn: FunctionNode; index: number; rest: boolean }
  /** A declaration without a value. */
  | { from: 'nothing' }
  | { from: 'unknown' }
)

export const originOf = fact((target: Node): Origin => {
  const pattern = patternAround(target)
  const part = partOfPattern(target, pattern)
  const holder = parentOf(pattern)
  if (isFunction(holder)) {
    return {
      from: 'parameter',
      fn: holder,
      index: parametersOf(holder).indexOf(pattern),
      rest: pattern.type === 'RestElement',
      ...part
    }
  }
  if (holder?.type === 'AssignmentExpression')
    return { from: 'expression', node: holder.right, operator: holder.operator, ...part }
  if (holder?.type === 'VariableDeclarator' && holder.init)
    return { from: 'expression', node: holder.init, operator: '=', ...part }

  const loop = holder?.type === 'VariableDeclarator' ? parentOf(parentOf(holder) ?? holder) : holder
  if (loop?.type === 'ForOfStatement' || loop?.type === 'ForInStatement') {
    const isHead = contains(loop.left, target)
    const step = loop.type === 'ForOfStatement' ? ITEM : KEY
    if (isHead) return { from: 'expression', node: loop.right, operator: '=', ...part, path: [step, ...part.path] }
  }
  return { from: holder?.type === 'VariableDeclarator' ? 'nothing' : 'unknown', ...part }
})

function partOfPattern(target: Node, pattern: Node): { path: Path; defaults: Node[] } {
  const path: string[] = []
  const defaults: Node[] = []
  for (const { child, parent } of stepsOut(target)) {
    if (child === pattern) break
    if (parent.type === 'ObjectProperty') path.unshift(keyOf(parent) ?? ITEM)
    if (parent.type === 'AssignmentPattern' && path.length === 0) defaults.push(parent.right)
    if (parent.type === 'ArrayPattern' && child.type !== 'RestElement')
      path.unshift(String((parent.elements as Node[]).indexOf(child)))
  }
  return { path, defaults }
}

/** Whether the write builds on the value before it, as `+=`, `++` and `??=` do. */
export function keepsEarlierValue(write: Node): boolean {
  const assignment = assignmentTo(write)
  return assignment !== undefined && 'operator' in assignment && assignment.operator !== '='
}

/** The declaration and the assignments whose value a read of the variable can see, in source order. */
export function reachingWrites(read: Node): readonly Node[] {
  const binding = bindingOf(read)
  if (!binding) return []
  const all = writesOf(binding)
  return all.length <= 1 ? all : reachingAmongSeveral(read)
}

const writesOf = fact((binding: Binding): readonly Node[] =>
  binding.kind === 'undeclared' ? binding.writes : [binding.id, ...binding.writes]
)

const reachingAmongSeveral = fact((read: Node): readonly Node[] => {
  const binding = bindingOf(read) as Binding
  const all = writesOf(binding)
  const isLocal = (write: Node): boolean => functionOf(write) === functionOf(read)
  const last = all.findLast(write => isLocal(write) && !keepsEarlierValue(write) && surelyPrecedes(write, read, all))
  const from = last ? startOffset(certainStatementOf(last, all)) : 0
  const loop = [...ancestorsOf(read)].findLast(
    node => isLoop(node) && startOffset(node) > from && !contains(node, binding.id)
  )
  return all.filter(write => {
    if (!isLocal(write)) return !last || !contains(functionOf(write) ?? binding.scope, read)
    if (loop && contains(loop, write)) return true
    const isOwnVariable = functionOf(binding.id) === functionOf(read) && binding.kind !== 'undeclared'
    return isDoneBefore(write, read) ? startOffset(write) >= from : !last && !isOwnVariable
  })
})

function isDoneBefore(write: Node, read: Node): boolean {
  const holder = parentOf(patternAround(write))
  const completesLate = holder?.type === 'AssignmentExpression' || holder?.type === 'VariableDeclarator'
  return endOffset(completesLate ? holder : write) <= startOffset(read)
}

function surelyPrecedes(write: Node, read: Node, writes: readonly Node[]): boolean {
  if (!isDoneBefore(write, read)) return false
  const statement = certainStatementOf(write, writes)
  const block = parentOf(statement)
  const isList = block?.type === 'BlockStatement' || block?.type === 'Program' || block?.type === 'SwitchCase'
  return block !== undefined && contains(isList ? block : statement, read)
}

/** The largest piece of code that cannot complete without a write, starting from this one. */
function certainStatementOf(write: Node, writes: readonly Node[]): Node {
  let certain = patternAround(write)
  for (const { child, parent } of stepsOut(certain)) {
    if (parent.type === 'IfStatement' && child !== parent.test) {
      const other = child === parent.consequent ? parent.alternate : parent.consequent
      if (!other || !writes.some(candidate => contains(other, candidate))) break
    } else if (parent.type === 'BlockStatement') {
      if (isFunction(parentOf(parent))) break
    } else if (!ALWAYS_RUNS_ITS_PARTS.test(parent.type)) {
      break
    }
    certain = parent
  }
  return certain
}

/** The expression behind a name that has just one, followed through further names; else the node itself. */
export const unalias = (node: Node): Node => (node.type === 'Identifier' ? behindName(node) : node)

const behindName = fact((name: Node): Node => {
  const seen = new Set<Node>()
  let current = name
  while (current.type === 'Identifier' && !seen.has(current)) {
    seen.add(current)
    const [write, ...others] = reachingWrites(current)
    const origin = write && others.length === 0 && !keepsEarlierValue(write) ? originOf(write) : undefined
    if (origin?.from !== 'expression' || origin.path.length > 0) break
    current = origin.node
  }
  return current
})

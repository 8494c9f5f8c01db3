// Which expressions are computed from which others, within one piece of code.
import { bindingOf, type Binding } from '../syntax/bindings.js'
import {
  asMethodCall,
  contains,
  isFunction,
  keyOf,
  methodCalledOn,
  nodesIn,
  parentOf,
  type Node,
  type t
} from '../syntax/nodes.js'

const FILLING_METHODS = new Set(['push', 'unshift', 'add', 'set', 'where', 'and'])

/** Tells whether an expression inside `scope` holds one of the `sources`, or a variable that is computed from one. */
export function dependenceOn(sources: readonly Node[], scope: Node): (node: Node) => boolean {
  const dependent = new Set<Node>()
  const reads = new Set(sources.filter(source => contains(scope, source)))
  const followed = new Set<Binding>()
  const readsOnce = (variable: Binding): readonly Node[] => {
    if (followed.has(variable)) return []
    followed.add(variable)
    return variable.reads
  }
  for (const read of reads) {
    for (let node: Node | undefined = read; node && node !== scope && !dependent.has(node); node = parentOf(node)) {
      dependent.add(node)
      const readsAfter = readsOfFieldFedBy(node, scope) ?? variablesFedBy(node, scope).flatMap(readsOnce)
      for (const next of readsAfter) if (contains(scope, next)) reads.add(next)
    }
  }
  return node => dependent.has(node)
}

/** In an object of the scope's own, one field that takes in the value says nothing about the others. */
function readsOfFieldFedBy(value: Node, scope: Node): readonly Node[] | undefined {
  if (value.type === 'ObjectExpression' && variableStartingAs(value)) return []
  const parent = parentOf(value)
  const isAssigned = parent?.type === 'AssignmentExpression' && parent.right === value
  const field = isAssigned ? parent.left : value
  const holder = isAssigned && field.type === 'MemberExpression' ? bindingOf(field.object) : variableStartingAs(parent)
  if (!holder || !contains(scope, holder.id)) return undefined
  const key = keyOf(field)
  return holder.reads.filter(read => key === undefined || (fieldTakenFrom(read) ?? key) === key)
}

function variableStartingAs(literal: Node | undefined): Binding | undefined {
  const declarator = literal?.type === 'ObjectExpression' ? parentOf(literal) : undefined
  return declarator?.type === 'VariableDeclarator' ? bindingOf(declarator.id) : undefined
}

function fieldTakenFrom(read: Node): string | undefined {
  const member = parentOf(read)
  return member?.type === 'MemberExpression' && member.object === read && !methodCalledOn(read)
    ? keyOf(member)
    : undefined
}

/** The variables that take in the value. A collection from outside the scope outlives it, and does not count. */
function variablesFedBy(value: Node, scope: Node): Binding[] {
  const parent = parentOf(value)
  const named = (pattern: Node): Binding[] => nodesIn(pattern, 'Identifier').flatMap(name => bindingOf(name) ?? [])
  const ownRoot = (node: Node): Binding[] => [rootVariableOf(node) ?? []].flat().filter(({ id }) => contains(scope, id))
  if (parent?.type === 'VariableDeclarator' && parent.init === value) return named(parent.id)
  if (parent?.type === 'ForOfStatement' && parent.right === value) return named(parent.left)
  if (parent?.type === 'AssignmentExpression' && parent.right === value)
    return parent.left.type === 'MemberExpression' ? ownRoot(parent.left) : named(parent.left)
  const call = asMethodCall(parent)
  if (call && FILLING_METHODS.has(call.method)) return ownRoot(call.receiver)
  // The callback of `item.parts.map(…)` gets parts of the item.
  const callbacks =
    parent?.type === 'CallExpression' && parent.callee === value ? parent.arguments.filter(isFunction) : []
  return callbacks.flatMap(callback => (isFunction(callback) ? callback.params.flatMap(named) : []))
}

/** The variable at the start of `a.b[c]`. */
export function rootVariableOf(node: Node): Binding | undefined {
  return node.type === 'MemberExpression' ? rootVariableOf(node.object) : bindingOf(node)
}

/** What an assignment, or a call such as `list.push(x)` or `map.set(k, v)`, puts something into. */
export interface Store {
  node: t.AssignmentExpression | t.UpdateExpression | t.CallExpression
  /** The variable or member that is assigned, or the collection that is filled. */
  target: Node
}

export function storesIn(scope: Node): Store[] {
  return [
    ...nodesIn(scope, 'AssignmentExpression').map(node => ({ node, target: node.left })),
    ...nodesIn(scope, 'UpdateExpression').map(node => ({ node, target: node.argument })),
    ...nodesIn(scope, 'CallExpression').flatMap(node => {
      const call = asMethodCall(node)
      return call && /^(push|unshift|add|set)$/.test(call.method) ? [{ node, target: call.receiver }] : []
    })
  ]
}

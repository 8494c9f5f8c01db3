import type * as t from '@babel/types'
import type { Location } from '../location.js'
import type { Script } from './scripts.js'

export type { t }
export type Node = t.Node
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>
export type FunctionNode = t.Function
export type ClassNode = t.Class

/** What `link` adds to each node of a parsed script. */
export interface Links {
  parent: Node | undefined
  script: Script
  /** The nearest function around the node. */
  owner: FunctionNode | undefined
}

const linksOf = (node: Node): Links => node as unknown as Links

export const parentOf = (node: Node): Node | undefined => linksOf(node).parent
export const scriptOf = (node: Node): Script => linksOf(node).script
/** The nearest function around the node; undefined at module level. */
export const functionOf = (node: Node): FunctionNode | undefined => linksOf(node).owner
export const startOffset = (node: Node): number => node.start ?? 0
export const endOffset = (node: Node): number => node.end ?? 0
export const lineOf = (node: Node): number => node.loc?.start.line ?? 1

export function textOf(node: Node): string {
  return scriptOf(node).text.slice(startOffset(node), endOffset(node))
}

/**
 * Code to quote in a message. It holds no string's content and is never cut inside a word,
 * so that a message cannot carry a piece of a secret that redaction would not recognise.
 */
export function nameOf(node: Node): string {
  switch (node.type) {
    case 'Identifier':
      return node.name
    case 'ThisExpression':
    case 'Super':
    case 'PrivateName':
    case 'NumericLiteral':
      return textOf(node)
    case 'MemberExpression':
      if (!node.computed) return `${nameOf(node.object)}.${nameOf(node.property)}`
      return `${nameOf(node.object)}[${isPlainKey(node.property) ? textOf(node.property) : nameOf(node.property)}]`
    case 'CallExpression':
      return `${nameOf(node.callee)}(${node.arguments.length > 0 ? '…' : ''})`
    case 'TaggedTemplateExpression':
      return `${nameOf(node.tag)}(…)`
    case 'NewExpression':
      return `new ${nameOf(node.callee)}(${node.arguments.length > 0 ? '…' : ''})`
    case 'AwaitExpression':
      return `(await ${nameOf(node.argument)})`
    default:
      return '…'
  }
}

function isPlainKey(node: Node): boolean {
  return node.type === 'StringLiteral' && /^[a-z_.-]{1,40}$/i.test(node.value)
}

export function locationOf(node: Node): Location {
  return { path: scriptOf(node).path, line: lineOf(node), endLine: node.loc?.end.line ?? 1 }
}

/** A place in a script that still knows its node, from which the finding's symbol is worked out. */
export interface NodeLocation extends Location {
  node: Node
}

/** The first line of a node. */
export function startOf(node: Node): NodeLocation {
  return { path: scriptOf(node).path, line: lineOf(node), endLine: lineOf(node), node }
}

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  switch (node?.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      return true
    default:
      return false
  }
}

export function isClass(node: Node | null | undefined): node is ClassNode {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression'
}

const LOOPS = new Set(['ForStatement', 'ForInStatement', 'ForOfStatement', 'WhileStatement', 'DoWhileStatement'])

export const isLoop = (node: Node): node is t.Loop => LOOPS.has(node.type)

export function contains(outer: Node, inner: Node): boolean {
  return (
    startOffset(outer) <= startOffset(inner) &&
    endOffset(inner) <= endOffset(outer) &&
    scriptOf(outer) === scriptOf(inner)
  )
}

/** From the parent outwards. */
export function* ancestorsOf(node: Node): Generator<Node> {
  for (let parent = parentOf(node); parent; parent = parentOf(parent)) yield parent
}

/** Each step from the node outwards, up to and including its own function. */
export function* stepsOut(node: Node): Generator<{ child: Node; parent: Node }> {
  for (let child = node, parent = parentOf(node); parent; child = parent, parent = parentOf(parent)) {
    yield { child, parent }
    if (isFunction(parent)) return
  }
}

export function closest<Found extends Node>(node: Node, matches: (node: Node) => node is Found): Found | undefined {
  for (const ancestor of ancestorsOf(node)) if (matches(ancestor)) return ancestor
  return undefined
}

/** The nodes of one type in a script, or inside a node (itself included), in source order. */
export function nodesIn<Type extends Node['type']>(where: Script | Node, type: Type): readonly NodeOf<Type>[] {
  if (!('type' in where)) return (where.nodesByType.get(type) ?? []) as NodeOf<Type>[]
  return within(where, nodesIn(scriptOf(where), type), node => node)
}

/** Like `nodesIn`, without those of nested functions. */
export function ownNodes<Type extends Node['type']>(fn: FunctionNode, type: Type): NodeOf<Type>[] {
  return nodesIn(fn, type).filter(node => functionOf(node) === fn)
}

/** Of items in source order from the same script, those whose node lies inside `outer`. */
export function within<Item>(outer: Node, items: readonly Item[], nodeOf: (item: Item) => Node): Item[] {
  let low = 0
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1
    if (startOffset(nodeOf(items[middle] as Item)) < startOffset(outer)) low = middle + 1
    else high = middle
  }
  const inside: Item[] = []
  for (; low < items.length; low++) {
    const item = items[low] as Item
    if (startOffset(nodeOf(item)) >= endOffset(outer)) break
    if (endOffset(nodeOf(item)) <= endOffset(outer)) inside.push(item)
  }
  return inside
}

/** The text of a string literal, or of a template without placeholders. */
export function literalText(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined
  return undefined
}

/** The name that is written in `a.name`, `a['name']`, `{ name: … }` or a class member. Undefined if computed at run time. */
export function keyOf(node: Node): string | undefined {
  if (node.type !== 'MemberExpression' && !('key' in node)) return undefined
  const key = node.type === 'MemberExpression' ? node.property : node.key
  if (!key) return undefined
  if (key.type === 'PrivateName') return `#${key.id.name}`
  if (key.type === 'NumericLiteral') return String(key.value)
  if (key.type === 'Identifier') return 'computed' in node && node.computed ? undefined : key.name
  return literalText(key)
}

export interface MethodCall {
  node: t.CallExpression
  receiver: Node
  method: string
  args: t.CallExpression['arguments']
}

/** The parts of `receiver.method(...args)`. */
export function asMethodCall(node: Node | null | undefined): MethodCall | undefined {
  if (node?.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const method = keyOf(node.callee)
  return method === undefined ? undefined : { node, receiver: node.callee.object, method, args: node.arguments }
}

/** The call `node.method(…)` that is made on the node, if any. */
export function methodCalledOn(node: Node): MethodCall | undefined {
  const member = parentOf(node)
  const call = asMethodCall(member && parentOf(member))
  return call?.receiver === node ? call : undefined
}

/** The call or `new` that takes the node as an argument. */
export function callTaking(node: Node): t.CallExpression | t.NewExpression | undefined {
  const parent = parentOf(node)
  const isCall = parent?.type === 'CallExpression' || parent?.type === 'NewExpression'
  return isCall && parent.callee !== node ? parent : undefined
}

/** The expressions that a function returns. */
export function returnedBy(fn: FunctionNode): Node[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body]
  return ownNodes(fn, 'ReturnStatement').flatMap(statement => statement.argument ?? [])
}

/** The function whose result the expression is. */
export function functionReturning(node: Node): FunctionNode | undefined {
  const parent = parentOf(node)
  if (parent?.type === 'ReturnStatement') return functionOf(parent)
  return parent?.type === 'ArrowFunctionExpression' && parent.body === node ? parent : undefined
}

/** A function's parameters, without TypeScript's `this`. */
export function parametersOf(fn: FunctionNode): Node[] {
  const [first] = fn.params
  return first?.type === 'Identifier' && first.name === 'this' ? fn.params.slice(1) : fn.params
}

/** The calls inside a node, and then its tagged templates, which call their tag. */
export function callsAndTagsIn(where: Script | Node): (t.CallExpression | t.TaggedTemplateExpression)[] {
  return [...nodesIn(where, 'CallExpression'), ...nodesIn(where, 'TaggedTemplateExpression')]
}

// Code that runs once for each item of a list.
import { fact, groupBy } from '../fact.js'
import type { Handler } from '../handlers/handler.js'
import { handlersImplementedIn } from '../handlers/registrations.js'
import { isPerRow } from '../handlers/targets.js'
import { bindingOf, bindingsDeclaredIn, type Binding } from '../syntax/bindings.js'
import {
  ancestorsOf,
  asMethodCall,
  keyOf,
  nameOf,
  nodesIn,
  parametersOf,
  parentOf,
  scriptOf,
  type FunctionNode,
  type Node,
  type t
} from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { functionsOf } from '../values/calls.js'
import { constantOf } from '../values/inspect.js'
import { unalias } from '../values/writes.js'

export interface Loop {
  /** The statement, the call that takes the callback, or the function of a per-row handler. */
  node: Node
  /** What runs for each item: a statement, or a function, which may lie in another file. */
  body: Node
  /** None for a per-row handler. */
  list?: Node
  handler?: Handler
  /** The expressions that stand for the current item, or a part of it. */
  items: readonly Node[]
}

const ITERATING_METHODS = new Set(['forEach', 'map', 'flatMap', 'filter', 'reduce'])

export const loopsIn = fact((script: Script): readonly Loop[] => [
  ...nodesIn(script, 'ForOfStatement').map(node => ({
    node,
    body: node.body,
    list: node.right,
    items: readsOfHead(node)
  })),
  ...nodesIn(script, 'ForInStatement').map(node => ({
    node,
    body: node.body,
    list: node.right,
    items: readsOfHead(node)
  })),
  ...nodesIn(script, 'ForStatement').flatMap(node => countingLoop(node) ?? []),
  ...nodesIn(script, 'WhileStatement').flatMap(node => countingLoop(node) ?? []),
  ...nodesIn(script, 'CallExpression').flatMap(callbackLoops),
  ...handlersImplementedIn(script)
    .filter(isPerRow)
    .map(handler => ({ node: handler.fn, body: handler.fn, handler, items: readsOfParameter(handler.fn, 0) }))
])

const loopsByBody = fact((script: Script) => groupBy(loopsIn(script), ({ body }) => body))

const loopsByList = fact((script: Script) => groupBy(loopsIn(script), ({ list }) => list))

export const loopsOver = (list: Node): readonly Loop[] => loopsByList(scriptOf(list)).get(list) ?? []

/** The loops in whose body a node stands, innermost first. */
export function loopsRunning(node: Node): Loop[] {
  return [node, ...ancestorsOf(node)].flatMap(outer => loopsByBody(scriptOf(node)).get(outer) ?? [])
}

function readsOfHead({ left }: t.ForXStatement): Node[] {
  const pattern = left.type === 'VariableDeclaration' ? (left.declarations[0]?.id ?? left) : left
  return nodesIn(pattern, 'Identifier').flatMap(name => bindingOf(name)?.reads ?? [])
}

export function readsOfParameter(fn: FunctionNode, index: number): Node[] {
  const parameter = parametersOf(fn)[index]
  return parameter ? bindingsDeclaredIn(parameter).flatMap(({ reads }) => reads) : []
}

function callbackLoops(node: t.CallExpression): Loop[] {
  const call = asMethodCall(node)
  if (!call || !ITERATING_METHODS.has(call.method)) return []
  const position = call.method === 'reduce' ? 1 : 0
  return call.args
    .slice(0, 1)
    .flatMap(functionsOf)
    .map(body => ({ node, body, list: call.receiver, items: readsOfParameter(body, position) }))
}

/** The counter alone is no item: `list.slice(i, i + 100)` is a chunk. */
function countingLoop(node: t.ForStatement | t.WhileStatement): Loop | undefined {
  const head = node.type === 'ForStatement' ? [node.test, node.init] : [node.test]
  const [list] = head.flatMap(part => (part ? listsMeasuredIn(part) : []))
  const counter = list && counterOf(node)
  if (!counter) return undefined
  const items = counter.reads.flatMap(read => {
    const member = parentOf(read)
    return member?.type === 'MemberExpression' && member.property === read ? [member] : []
  })
  return { node, body: node.body, list, items }
}

function counterOf(loop: t.ForStatement | t.WhileStatement): Binding | undefined {
  if (loop.type === 'ForStatement') return loop.update ? steppedByOne(loop.update) : undefined
  const tested = nodesIn(loop.test, 'Identifier').map(name => bindingOf(name))
  const statements = loop.body.type === 'BlockStatement' ? loop.body.body : []
  return statements
    .map(statement => (statement.type === 'ExpressionStatement' ? steppedByOne(statement.expression) : undefined))
    .find(counter => counter && tested.includes(counter))
}

function steppedByOne(step: Node): Binding | undefined {
  if (step.type === 'UpdateExpression') return bindingOf(step.argument)
  const isByOne = step.type === 'AssignmentExpression' && /^[+-]=$/.test(step.operator) && constantOf(step.right) === 1
  return isByOne ? bindingOf(step.left) : undefined
}

/** The lists whose whole length a test or a declaration takes. */
function listsMeasuredIn(node: Node): Node[] {
  const source = unalias(node)
  if (source.type === 'MemberExpression') return keyOf(source) === 'length' ? [source.object] : []
  if (source.type === 'VariableDeclaration')
    return source.declarations.flatMap(({ init }) => (init ? listsMeasuredIn(init) : []))
  const isBound = source.type === 'BinaryExpression' && /^([<>]=?|!==?|-)$/.test(source.operator)
  return isBound ? [source.left, source.right].flatMap(listsMeasuredIn) : []
}

/** For a message, after "each". */
export function nameOfList({ list }: Loop): string {
  if (!list) return 'row of the result'
  const name = nameOf(list)
  return name.startsWith('…') ? 'item of the list' : `item of \`${name}\``
}

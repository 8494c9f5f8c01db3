// Whether two expressions stand for the same thing.
import { handlersReaching } from '../handlers/request-code.js'
import { bindingOf } from '../syntax/bindings.js'
import { functionOf, keyOf, nodesIn, parentOf, startOffset, textOf, type Node, type t } from '../syntax/nodes.js'
import { isIndex, type Path, type RequestValue, type ResultValue, type Value } from '../values/value.js'
import { unalias } from '../values/writes.js'
import { subjectValueOf } from './accesses.js'

/** A part of a request or of a result, which is recognised under any name. */
export type Tracked = RequestValue | ResultValue

export const isTracked = (value: Value): value is Tracked => value.kind === 'request' || value.kind === 'result'

function haveSameSource(a: Tracked, b: Tracked): boolean {
  if (a.kind !== b.kind) return false
  if (a.kind === 'result' && b.kind === 'result' && (a.head ?? a.call)) return (a.head ?? a.call) === (b.head ?? b.call)
  return a.handlers?.some(handler => b.handlers?.includes(handler)) ?? false
}

const leadsTo = (prefix: Path, path: Path): boolean =>
  prefix.every((step, index) => step === path[index] || (isIndex(step) && isIndex(path[index])))

/** Whether `outer` is the value, or a list or object that holds it. */
export function holds(outer: Value, value: Value): boolean {
  return isTracked(outer) && isTracked(value) && haveSameSource(outer, value) && leadsTo(outer.path, value.path)
}

export function isSameValue(a: Value, b: Value): boolean {
  return holds(a, b) && holds(b, a)
}

/** The same variable, the same members of one, or the same tracked value. */
export function standForSame(a: Node, b: Node): boolean {
  return isSameReference(a, b) || isSameValue(subjectValueOf(a), subjectValueOf(b))
}

function isSameReference(a: Node, b: Node): boolean {
  if (a.type === 'MemberExpression' && b.type === 'MemberExpression')
    return keyOf(a) !== undefined && keyOf(a) === keyOf(b) && isSameReference(a.object, b.object)
  return a.type === 'Identifier' && bindingOf(a) !== undefined && bindingOf(a) === bindingOf(b)
}

/** `await load(from)` and `await load(to)` run the same query, and still give two rows. */
export function comeFromDifferentCalls(a: Node, b: Node): boolean {
  const [first, second] = [awaitedCallBehind(a), awaitedCallBehind(b)]
  if (!first || !second || functionOf(first) !== functionOf(second)) return false
  return isSameReference(first.callee, second.callee) && textOf(first) !== textOf(second)
}

function awaitedCallBehind(reference: Node): t.CallExpression | undefined {
  if (reference.type === 'MemberExpression') return awaitedCallBehind(reference.object)
  const origin = unalias(reference)
  return origin.type === 'AwaitExpression' && origin.argument.type === 'CallExpression' ? origin.argument : undefined
}

/** The variables and members that an expression reads. */
export function referencesIn(node: Node): Node[] {
  return [...nodesIn(node, 'Identifier').filter(bindingOf), ...nodesIn(node, 'MemberExpression')]
}

/** Like `referencesIn`, with those behind a name that holds the outcome of a test, as `const found = !!row` does. */
export function referencesInTest(test: Node): Node[] {
  const own = referencesIn(test)
  const behindNames = own
    .map(unalias)
    .filter(node => /^(Unary|Binary|Logical|Call|Conditional)Expression$/.test(node.type))
  return [...own, ...behindNames.flatMap(referencesIn)]
}

/** Whether the reference is not merely the start of a longer one. */
export function isWholeReference(reference: Node): boolean {
  const parent = parentOf(reference)
  return parent?.type !== 'MemberExpression' || parent.object !== reference
}

/** Keeps the first use of each value, or of each part of one, so that one defect is one finding. */
export function firstUses<Use extends { node: Node; value: Value }>(
  uses: Iterable<Use>,
  partOf: (use: Use) => string | undefined = () => ''
): Use[] {
  const seen = new Map<unknown, Set<string>>()
  return [...uses].filter(use => {
    const { value, node } = use
    const source = sourceOf(value) ?? originBehind(node) ?? functionOf(node)
    const steps = isTracked(value) ? value.path.map(step => (isIndex(step) ? 0 : step)) : []
    // A helper's query gives each handler that calls it a result of its own.
    const [handler] = value.kind === 'request' ? [] : handlersReaching(node)
    const part = [value.kind, handler && startOffset(handler.node), ...steps, partOf(use)].join()
    const parts = seen.get(source) ?? new Set()
    seen.set(source, parts)
    return !parts.has(part) && parts.add(part)
  })
}

function sourceOf(value: Value): unknown {
  if (value.kind === 'promise') return sourceOf(value.of)
  if ('head' in value && value.head) return value.head
  return isTracked(value) ? value.handlers?.[0] : undefined
}

function originBehind(use: Node): Node | undefined {
  return use.type === 'MemberExpression' ? unalias(use.object) : undefined
}

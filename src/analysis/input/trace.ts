// Follows a value backwards to the requests that it can come from.
import { addTo } from '../fact.js'
import { handlerParameter } from '../handlers/handler-parameters.js'
import type { Handler } from '../handlers/handler.js'
import { handlersServedBy } from '../handlers/registrations.js'
import { routeParameter } from '../handlers/routes.js'
import { bindingOf } from '../syntax/bindings.js'
import { asMethodCall, keyOf, type FunctionNode, type Node, type t } from '../syntax/nodes.js'
import { assignmentsToMember } from '../values/classes.js'
import { valueOf } from '../values/evaluate.js'
import { keyValueOf, memberOf, propertiesNamed } from '../values/members.js'
import { getsItem, ownCallersOf } from '../values/parameters.js'
import { textPartsOf } from '../values/text-parts.js'
import { argumentAt, callbackUsesOf, type CallSite } from '../values/uses.js'
import { isIndex, ITEM, samePath, type Path } from '../values/value.js'
import { KEY, originOf, reachingWrites } from '../values/writes.js'
import { carriedByCall } from './carriers.js'
import { mutationsOf } from './mutations.js'
import { frameOf, isSameFrame, stepBack, stepIntoText, type Position, type Sink } from './position.js'

/** A part of a request. Without a handler, it is a part of Express's request. */
export interface Source {
  handler?: Handler
  path: Path
  /** Where the trace ended; `next` leads back to the use. */
  position: Position
}

const MAX_POSITIONS = 5_000
const MAX_PATH_LENGTH = 8

export function sourcesOf(start: Position, sink: Sink): Source[] {
  const sources: Source[] = []
  const seen = new Map<Node, Position[]>()
  const open = [start]
  for (const position of open) {
    if (position.path.length > MAX_PATH_LENGTH) continue
    const earlier = seen.get(position.node)?.find(other => isSameStop(other, position))
    if (earlier) {
      if (position.next) (earlier.otherNext ??= []).push(position.next)
      continue
    }
    addTo(seen, position.node, position)
    for (const step of stepsBack(position, sink)) {
      if ('position' in step) sources.push(step)
      else if (open.length < MAX_POSITIONS) open.push(step)
    }
  }
  return sources
}

function isSameStop(a: Position, b: Position): boolean {
  return a.stringified === b.stringified && samePath(a.path, b.path) && isSameFrame(a.frame, b.frame)
}

function stepsBack(at: Position, sink: Sink): readonly (Position | Source)[] {
  const { node, path } = at
  const isWhole = path.every(isIndex)
  switch (node.type) {
    case 'Identifier':
      return fromVariable(at)
    case 'MemberExpression':
      return fromMember(at, node)
    case 'CallExpression':
      return fromExpress(at) ?? carriedByCall(at, node, sink)
    case 'NewExpression':
    case 'TaggedTemplateExpression':
      return carriedByCall(at, node, sink)
    case 'TemplateLiteral':
      return isWhole ? fromText(at, node.expressions) : []
    case 'BinaryExpression':
      return isWhole && node.operator === '+' ? fromText(at, [node.left, node.right]) : []
    case 'LogicalExpression':
      // The left of `&&` is the result only when it is falsy, and so empty.
      return (node.operator === '&&' ? [node.right] : [node.left, node.right]).map(part => stepBack(at, part))
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].map(part => stepBack(at, part))
    case 'AwaitExpression':
      return [stepBack(at, node.argument)]
    case 'AssignmentExpression':
      return [stepBack(at, node.right)]
    case 'SequenceExpression':
      return node.expressions.slice(-1).map(last => stepBack(at, last))
    case 'ArrayExpression':
      return fromItems(at, node)
    case 'ObjectExpression':
      return fromProperties(at, node)
    default:
      return []
  }
}

function fromText(at: Position, parts: readonly Node[]): Position[] {
  if (!at.startOnly) return parts.map(part => stepIntoText(at, part))
  const [first, second] = textPartsOf(at.node)
  const start = typeof first === 'string' && /^[a-z]+:\/\/$/i.test(first) ? second : first
  return start === undefined || typeof start === 'string' || start === at.node ? [] : [stepIntoText(at, start)]
}

function fromExpress(at: Position): Source[] | undefined {
  const value = valueOf(at.node)
  if (value.kind !== 'http' || value.side !== 'request') return undefined
  const isHeaderCall = /^(get|header)\.\(\)$/.test(value.path.join('.'))
  if (!isHeaderCall) return value.path.length === 0 ? [{ path: at.path, position: at }] : undefined
  const [name] = asMethodCall(at.node)?.args ?? []
  return [{ path: ['headers', name?.type === 'StringLiteral' ? name.value.toLowerCase() : ITEM], position: at }]
}

function fromMember(at: Position, node: t.MemberExpression): readonly (Position | Source)[] {
  const key = keyValueOf(node)
  if (key === 'length') return []
  const self = node.object.type === 'ThisExpression' ? valueOf(node.object) : undefined
  if (self?.kind === 'instance')
    return assignmentsToMember(self.node, key).flatMap(target =>
      fromWrite(stepBack(at, target, { inField: true }), target)
    )
  return fromExpress(at) ?? [stepBack(at, node.object, { path: [key, ...at.path] })]
}

function fromItems(at: Position, { elements }: t.ArrayExpression): Position[] {
  const [index = at.stringified ? ITEM : '', ...rest] = at.path
  if (!isIndex(index)) return []
  const isExact = index !== ITEM && !elements.some(item => item?.type === 'SpreadElement')
  return (isExact ? elements.slice(Number(index), Number(index) + 1) : elements).flatMap(item => {
    if (item?.type === 'SpreadElement') return [stepBack(at, item.argument, { path: [ITEM, ...rest] })]
    return item ? [stepBack(at, item, { path: rest })] : []
  })
}

function fromProperties(at: Position, node: t.ObjectExpression): Position[] {
  const [key, ...rest] = at.path
  if (key === undefined) return []
  return (key === KEY ? node.properties : propertiesNamed(node, key)).flatMap(property => {
    if (property.type === 'SpreadElement') return [stepBack(at, property.argument)]
    if (key === KEY) return keyOf(property) === undefined ? [stepIntoText(at, property.key)] : []
    return property.type === 'ObjectProperty' ? [stepBack(at, property.value, { path: rest })] : []
  })
}

function fromVariable(at: Position): readonly (Position | Source)[] {
  const binding = bindingOf(at.node)
  if (!binding || ['import', 'function', 'class', 'type', 'catch'].includes(binding.kind)) return []
  return (
    fromExpress(at) ?? [...reachingWrites(at.node).flatMap(write => fromWrite(at, write)), ...mutationsOf(at, binding)]
  )
}

function fromWrite(read: Position, write: Node): (Position | Source)[] {
  const origin = originOf(write)
  const at = stepBack(read, write)
  const path = origin.path.length === 0 ? at.path : [...origin.path, ...at.path]
  const defaults = origin.defaults.map(node => stepBack(at, node))
  if (origin.from === 'parameter') {
    const [first = '', ...rest] = path
    if (!origin.rest) return [...defaults, ...fromParameter(at, origin.fn, origin.index, path)]
    const indexes = first === ITEM ? [0, 1, 2, 3] : [Number(first)].filter(Number.isInteger)
    return indexes.flatMap(index => fromParameter(at, origin.fn, origin.index + index, rest))
  }
  if (origin.from !== 'expression' || !['=', '+=', '??=', '||='].includes(origin.operator)) return []
  if (origin.operator === '+=') return at.startOnly ? [] : [stepIntoText(at, origin.node)]
  return [...defaults, stepBack(at, origin.node, { path })]
}

function fromParameter(at: Position, fn: FunctionNode, index: number, path: Path): (Position | Source)[] {
  const frame = frameOf(fn, at.frame)
  const outside = { ...at, path, frame: frame ? frame.outer : at.frame }
  if (frame?.site) return fromArgument(outside, frame.site, index)
  const callbacks = callbackUsesOf(fn).filter(({ call }) => !frame || frame.call === call)
  const fromCallbacks = callbacks.flatMap(({ call, argument, bound }): (Position | Source)[] => {
    const method = asMethodCall(call)
    const boundArgument = bound[index]
    if (boundArgument) return [stepBack(outside, boundArgument)]
    const routed = call.type === 'CallExpression' ? routeParameter(call, argument, index - bound.length) : undefined
    if (routed?.kind === 'http' && routed.side === 'request') return [{ path, position: outside }]
    if (method && getsItem(method, index - bound.length))
      return [stepBack(outside, method.receiver, { path: [ITEM, ...path] })]
    const seed = method?.method === 'reduce' && index === 0 ? method.args[1] : undefined
    if (seed) return [stepBack(outside, seed)]
    return method?.method === 'then' && index === 0 ? [stepBack(outside, method.receiver)] : []
  })
  if (frame) return fromCallbacks
  return [
    ...fromHandlers(outside, fn, index),
    ...fromCallbacks,
    ...ownCallersOf(fn).flatMap(site => fromArgument(outside, site, index))
  ]
}

function fromArgument(at: Position, site: CallSite, index: number): Position[] {
  const argument = argumentAt(site, index)
  if (!argument) return []
  return [stepBack(at, argument.node, { path: argument.item === undefined ? at.path : [argument.item, ...at.path] })]
}

function fromHandlers(at: Position, fn: FunctionNode, index: number): Source[] {
  return handlersServedBy(fn).flatMap((handler): Source[] => {
    const value = at.path.reduce((whole, key) => memberOf(whole, key, at.node), handlerParameter(handler, fn, index))
    if (value.kind === 'request') return [{ handler, path: value.path, position: at }]
    return value.kind === 'http' && value.side === 'request' ? [{ path: value.path, position: at }] : []
  })
}

import { QUERY_CLAUSES } from '../queries/clauses.js'
import { resultOfCdsCall, resultOfServiceCall } from '../services/service-api.js'
import { isFunction, returnedBy, type FunctionNode, type Node, type t } from '../syntax/nodes.js'
import { instanceOf } from './classes.js'
import { valueOf } from './evaluate.js'
import { join, mapValue } from './join.js'
import { keyValueOf, memberOf } from './members.js'
import { recursiveFact } from './recursive-fact.js'
import {
  isRequestQuery,
  alternativesOf,
  CALL,
  CDS,
  ITEM,
  PENDING,
  promiseOf,
  UNKNOWN,
  type ExternalValue,
  type Value
} from './value.js'

export type Invocation = t.CallExpression | t.TaggedTemplateExpression

export const calleeOf = (call: Invocation | t.NewExpression): Node =>
  call.type === 'TaggedTemplateExpression' ? call.tag : call.callee
export const argumentsOf = (call: Invocation | t.NewExpression): readonly Node[] =>
  call.type === 'TaggedTemplateExpression' ? [] : call.arguments

/** Array methods that give a list of the same items, and those that give one item. */
export const SAME_ITEMS = new Set(['filter', 'sort', 'toSorted', 'slice', 'reverse', 'toReversed', 'flat', 'values'])
export const ONE_ITEM = new Set(['find', 'findLast', 'at', 'pop', 'shift'])

export function resultOfCall(call: Invocation): Value {
  const callee = calleeOf(call)
  if (callee.type !== 'MemberExpression') return mapValue(valueOf(callee), value => resultOfCalling(value, call))
  const method = keyValueOf(callee)
  return mapValue(
    valueOf(callee.object),
    receiver =>
      resultOfMethod(receiver, method, call) ??
      mapValue(memberOf(receiver, method, callee), value => resultOfCalling(value, call))
  )
}

export function resultOfNew(node: t.NewExpression): Value {
  return mapValue(valueOf(node.callee), callee => {
    if (callee.kind === 'class') return instanceOf(callee.node)
    return callee.kind === 'external' ? { ...callee, path: [...callee.path, CALL] } : UNKNOWN
  })
}

function resultOfMethod(receiver: Value, method: string, call: Invocation): Value | undefined {
  switch (receiver.kind) {
    case 'service':
      return resultOfServiceCall(receiver, method, call)
    case 'query':
      if (QUERY_CLAUSES.has(method)) return receiver
      return method === 'then' ? resultOfThen(call) : UNKNOWN
    case 'promise':
      if (method === 'then') return resultOfThen(call)
      return method === 'catch' || method === 'finally' ? receiver : UNKNOWN
    case 'function':
      if (method === 'bind') return { ...receiver, bound: [...receiver.bound, ...argumentsOf(call).slice(1)] }
      return method === 'call' || method === 'apply' ? resultOfFunction(receiver.node) : UNKNOWN
    case 'http':
      return { ...receiver, path: [...receiver.path, method, CALL] }
    case 'request':
    case 'result':
    case 'array':
      if (isRequestQuery(receiver) && QUERY_CLAUSES.has(method)) return receiver
      if (ONE_ITEM.has(method)) return memberOf(receiver, indexAskedFor(method, call), call)
      return SAME_ITEMS.has(method) ? receiver : UNKNOWN
    default:
      return undefined
  }
}

function indexAskedFor(method: string, call: Invocation): string {
  const [index] = argumentsOf(call)
  return method === 'at' && index?.type === 'NumericLiteral' ? String(index.value) : ITEM
}

function resultOfThen(call: Invocation): Value {
  return promiseOf(resultOfCallback(argumentsOf(call)[0]))
}

export function resultOfCallback(node: Node | undefined): Value {
  const callback = node && valueOf(node)
  return callback?.kind === 'function' ? resultOfFunction(callback.node) : UNKNOWN
}

function resultOfCalling(callee: Value, call: Invocation): Value {
  switch (callee.kind) {
    case 'pending':
      return callee
    case 'function':
      return resultOfFunction(callee.node)
    case 'next':
      return call.type === 'CallExpression'
        ? promiseOf({ kind: 'result', call, handlers: callee.handlers, path: [] })
        : UNKNOWN
    case 'namespace': {
      const [first] = argumentsOf(call)
      if (!first) return callee
      const name = valueOf(first)
      return { ...callee, prefixes: name.kind === 'constant' ? [String(name.value)] : undefined }
    }
    case 'external':
      return resultOfExternal(callee, call) ?? { ...callee, path: [...callee.path, CALL] }
    default:
      return UNKNOWN
  }
}

function resultOfExternal(callee: ExternalValue, call: Invocation): Value | undefined {
  if (callee.module === CDS) return resultOfCdsCall(callee.path, call)
  const [first] = argumentsOf(call)
  if (!first) return undefined
  switch (`${callee.module}.${callee.path.join('.')}`) {
    case 'global.Object.freeze':
    case 'util.promisify':
      return valueOf(first)
    case 'global.Promise.resolve':
      return promiseOf(valueOf(first))
    case 'global.Promise.all': {
      const list = valueOf(first)
      return promiseOf(list.kind === 'array' ? { ...list, awaited: true } : UNKNOWN)
    }
    default:
      return undefined
  }
}

/** What any call of one of the project's functions gives. */
export const resultOfFunction = recursiveFact(
  (fn: FunctionNode): Value => {
    if (fn.generator) return UNKNOWN
    const returned = join(returnedBy(fn).map(valueOf))
    return fn.async ? promiseOf(returned) : returned
  },
  PENDING,
  UNKNOWN
)

/** The project's functions that an expression can stand for. */
export function functionsOf(node: Node): FunctionNode[] {
  if (isFunction(node)) return [node]
  return alternativesOf(valueOf(node)).flatMap(value => (value.kind === 'function' ? [value.node] : []))
}

/** The project's functions that a call can run, also through `call` and `apply`. */
export function calleesOf(call: Invocation): FunctionNode[] {
  const callee = calleeOf(call)
  const indirect = callee.type === 'MemberExpression' && ['call', 'apply'].includes(keyValueOf(callee))
  return functionsOf(indirect ? callee.object : callee)
}

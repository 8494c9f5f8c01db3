// The calls that pass text on. Any other function is taken to clean it.
import { asMethodCall, returnedBy, type MethodCall, type Node, type t } from '../syntax/nodes.js'
import {
  argumentsOf,
  calleeOf,
  calleesOf,
  functionsOf,
  ONE_ITEM,
  SAME_ITEMS,
  type Invocation
} from '../values/calls.js'
import { externalNameOf, propertyOf, stringOf } from '../values/inspect.js'
import { callSiteOf } from '../values/uses.js'
import { isIndex, ITEM } from '../values/value.js'
import { KEY, unalias } from '../values/writes.js'
import { removesDanger, takesLastSegment } from './cleaners.js'
import { enter, stepBack, stepIntoText, type Position, type Sink } from './position.js'

const STRING_METHODS =
  /^(trim(Start|End|Left|Right)?|to(Locale)?(Lower|Upper)Case|substring|substr|normalize|repeat|pad(Start|End)|valueOf)$/
const TEXT_FUNCTIONS =
  /^(String|decodeURI(Component)?|unescape|atob|Buffer\.from|util\.format|(cds\.utils\.)?path(\.posix|\.win32)?\.(join|resolve|normalize))$/
const SAME_VALUE = /^(structuredClone|Object\.freeze|Promise\.resolve|Promise\.all|Array\.from|Set)$/
const JOINS_PARTS = /^(join|concat|format|replace|replaceAll|reduce)$/
const UNCHANGED_ENCODINGS = /^(utf-?8|ascii|latin1|binary)$/i

export function carriedByCall(at: Position, call: Invocation | t.NewExpression, sink: Sink): Position[] {
  const name = externalNameOf(calleeOf(call))
  if (at.startOnly && name === 'URL')
    return argumentsOf(call)
      .slice(0, 1)
      .map(url => stepIntoText(at, url))
  if (at.startOnly && JOINS_PARTS.test(asMethodCall(call)?.method ?? '')) return []
  if (call.type === 'TaggedTemplateExpression') return name === 'String.raw' ? [stepBack(at, call.quasi)] : []
  const byFunction = name === undefined ? undefined : carriedByBuiltIn(at, name, argumentsOf(call), sink)
  if (byFunction || call.type === 'NewExpression') return byFunction ?? []
  const callees = calleesOf(call)
  const method = asMethodCall(call)
  if (callees.length === 0) return method ? carriedByMethod(at, method, sink) : []

  const isIndirect = method && functionsOf(method.receiver).length > 0
  const site = callSiteOf(call, isIndirect ? method.receiver : call.callee)
  return callees.flatMap(fn => {
    const frame = enter(fn, call, at.frame, site)
    return frame ? returnedBy(fn).map(returned => stepBack(at, returned, { frame })) : []
  })
}

function carriedByBuiltIn(at: Position, name: string, args: readonly Node[], sink: Sink): Position[] | undefined {
  const [first] = args
  const [, field, ...rest] = at.path
  if (!first) return undefined
  if (sink === 'path' && isAnchoredAtRoot(at, name, first)) return []
  if (TEXT_FUNCTIONS.test(name)) return partsOf(at, /format|path/.test(name) ? args : [first])
  if (SAME_VALUE.test(name)) return args.length === 1 ? [stepBack(at, first)] : []
  switch (name) {
    case 'Object.assign': {
      const winner = args.findLastIndex(part => propertyOf(part, at.path[0] ?? '') !== undefined)
      return args.slice(at.path[0] === ITEM ? 0 : Math.max(winner, 0)).map(part => stepBack(at, part))
    }
    case 'JSON.parse': {
      const copied = unalias(first)
      const isCopy = copied.type === 'CallExpression' && externalNameOf(copied.callee) === 'JSON.stringify'
      return isCopy
        ? copied.arguments.slice(0, 1).map(node => stepBack(at, node))
        : [stepBack(at, first, { path: [], parsed: true })]
    }
    // It leaves `'` as it is, and so protects no SQL string.
    case 'encodeURI':
      return sink === 'log' ? [] : [stepIntoText(at, first)]
    case 'Object.keys':
      return [stepBack(at, first, { path: [KEY] })]
    case 'Object.values':
      return [stepBack(at, first, { path: [ITEM, ...at.path.slice(1)] })]
    case 'Object.entries':
      return field === undefined ? [] : [stepBack(at, first, { path: field === '0' ? [KEY] : [ITEM, ...rest] })]
    default:
      return undefined
  }
}

/** `path.join('/', name)` drops every `..`, so as a later part of another path it stays inside that one. */
function isAnchoredAtRoot({ stringified: isPart }: Position, name: string, first: Node): boolean {
  return isPart && /^path(\.posix)?\.join$/.test(name) && stringOf(first) === '/'
}

function partsOf(at: Position, parts: readonly Node[]): Position[] {
  return parts.map(part =>
    part.type === 'SpreadElement' ? stepIntoText(at, part.argument, [ITEM]) : stepIntoText(at, part)
  )
}

function carriedByMethod(at: Position, call: MethodCall, sink: Sink): Position[] {
  const { receiver, method, args } = call
  const [first, second] = args
  if (sink === 'path' && takesLastSegment(call)) return []
  if (STRING_METHODS.test(method)) return [stepIntoText(at, receiver)]
  if (SAME_ITEMS.has(method)) return [stepBack(at, receiver)]
  if (ONE_ITEM.has(method)) return [stepBack(at, receiver, { path: [ITEM, ...at.path] })]
  switch (method) {
    case 'toString':
      return !first || UNCHANGED_ENCODINGS.test(stringOf(first) ?? '') ? [stepIntoText(at, receiver)] : []
    case 'replace':
    case 'replaceAll': {
      const replacement = second && functionsOf(second).length === 0 ? [stepIntoText(at, second)] : []
      // Turning double quotes into single ones escapes nothing.
      const cleans = stringOf(second) !== "'" && removesDanger(first, method === 'replaceAll', sink)
      return cleans ? replacement : [stepIntoText(at, receiver), ...replacement]
    }
    case 'split':
      return removesDanger(first, true, sink) ? [] : [stepIntoText(at, receiver)]
    case 'join':
      return [stepIntoText(at, receiver, [ITEM]), ...partsOf(at, args)]
    case 'concat':
      return [receiver, ...args].flatMap(part =>
        at.path.length > 0 ? [stepBack(at, part), stepBack(at, part, { path: at.path.slice(1) })] : partsOf(at, [part])
      )
    case 'map':
    case 'flatMap':
      return at.stringified || isIndex(at.path[0]) ? fromCallback(at, call, at.path.slice(1)) : []
    case 'then':
    case 'reduce':
      return fromCallback(at, call, at.path)
    default:
      return []
  }
}

function fromCallback(
  at: Position,
  { node, receiver, args: [callback] }: MethodCall,
  path: Position['path']
): Position[] {
  if (externalNameOf(callback) === 'String') return [stepIntoText(at, receiver, [ITEM])]
  return (callback ? functionsOf(callback) : []).flatMap(fn => {
    const frame = enter(fn, node, at.frame)
    return frame ? returnedBy(fn).map(returned => stepBack(at, returned, { path, frame })) : []
  })
}

// What the answer of a call says about input.
import { enter } from '../input/position.js'
import { serviceCalledBy } from '../services/service-api.js'
import { asMethodCall, keyOf, nodesIn, type FunctionNode, type MethodCall, type Node, type t } from '../syntax/nodes.js'
import { calleesOf, functionsOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf, stringOf, stringsOf } from '../values/inspect.js'
import { callSiteOf } from '../values/uses.js'
import { awaited, ITEM } from '../values/value.js'
import { unalias } from '../values/writes.js'
import { checkedInside } from './checking-statements.js'
import { asSpecialCase, convertedAt, examinedAt, sourcesAt, type Checked, type Context } from './examined-input.js'

const PRESENCE_TEST =
  /^(Boolean|String|trim|is(Array|Empty|Nil|Null|Undefined|Defined|String|Blank|Object|Present)|(is)?[nN]otEmpty|hasValue)$/
const CHECKING_NAME = /^_?(is|has|can|valid|check|verify|assert|ensure|require|safeParse)|(Exists|Allowed|Valid)$/i
// A file outside the folder exists too, and can have any extension.
const TELLS_NOTHING = /^(fs\b|cds\.utils\.(fs|exists|isfile|isdir)\b|path\.extname$|parseInt$|parseFloat$)/
const BARE_SCHEME = /^(https?:?)?\/*$/

export function checkedByCall(node: t.CallExpression, holds: boolean, context: Context): Checked[] {
  const call = asMethodCall(node)
  if (!call || calleesOf(node).length > 0) return checkedByPredicate(node, holds, context)
  const { receiver, method, args } = call
  switch (method) {
    case 'includes':
    case 'indexOf':
    case 'lastIndexOf':
    case 'has':
    case 'get':
    case 'hasOwnProperty':
      return checkedByMembership(call, holds, context)
    case 'startsWith':
      return checkedByPrefix(call, context)
    case 'endsWith':
      return convertedAt(receiver, context)
    case 'test':
    case 'exec':
      return checkedByPattern(args[0], receiver, holds, context)
    case 'match':
    case 'search':
      return checkedByPattern(receiver, args[0], holds, context)
    case 'every':
      return checkedByCallback(call, true, context)
    case 'some':
    case 'find':
    case 'findIndex':
    case 'filter':
      return checkedByCallback(call, holds, context)
    default:
      return checkedByPredicate(node, holds, context)
  }
}

function checkedByMembership({ receiver, args: [item] }: MethodCall, isFound: boolean, context: Context): Checked[] {
  if (!item) return []
  const split = asMethodCall(unalias(receiver))
  const searched = sourcesAt(split?.method === 'split' ? split.receiver : receiver, context)
  if (searched.length === 0) return isFound ? examinedAt(item, context) : []
  const forbidden = { query: /'/, command: /[';&|]/, path: /\.\.|\//, host: /[/:]/, log: /\n/ }[context.sink]
  return !isFound && (stringsOf(item)?.some(text => forbidden.test(text)) ?? true) ? searched : []
}

export function checkedByPrefix({ receiver, args: [start] }: MethodCall, context: Context): Checked[] {
  const prefix = stringOf(start)
  const confines =
    prefix === undefined || context.sink === 'path' || (context.sink === 'host' && !BARE_SCHEME.test(prefix))
  return confines ? examinedAt(receiver, context) : []
}

function checkedByPattern(
  text: Node | undefined,
  regExp: Node | undefined,
  holds: boolean,
  context: Context
): Checked[] {
  if (!text || !regExp) return []
  const pattern = unalias(regExp)
  // Text that does not match `^…$` can be anything.
  const failsFullMatch = !holds && pattern.type === 'RegExpLiteral' && /^\^[^|]*\$$/.test(pattern.pattern)
  return failsFullMatch ? [] : examinedAt(text, context)
}

/** The input that is safe when an array method's callback answers truthy (`holds`) or falsy. */
export function checkedByCallback(call: MethodCall, holds: boolean, context: Context): Checked[] {
  const [callback] = call.args
  const functions = callback ? functionsOf(callback) : []
  if (externalNameOf(callback) === 'Boolean') return []
  if (functions.length === 0)
    return [...sourcesAt(call.receiver, context, [ITEM]), ...convertedAt(call.receiver, context)]
  return functions.flatMap(fn => {
    const frame = enter(fn, call.node, context.frame)
    return frame ? checkedInside(frame, holds, context) : []
  })
}

function calleeNameOf({ callee }: t.CallExpression): string {
  return callee.type === 'Identifier' ? callee.name : (keyOf(callee) ?? '')
}

export const soundsLikeCheck = (call: t.CallExpression): boolean =>
  CHECKING_NAME.test(calleeNameOf(call)) && !PRESENCE_TEST.test(calleeNameOf(call))

function checkedByPredicate(call: t.CallExpression, holds: boolean, context: Context): Checked[] {
  if (holds && calleeNameOf(call) === 'isNaN') return []
  const callees = calleesOf(call)
  const inside = callees.flatMap(fn => {
    const frame = enter(fn, call, context.frame, callSiteOf(call, call.callee))
    return frame && call.arguments.length > 0 ? checkedInside(frame, holds, context) : []
  })
  if (!isPredicate(call, context)) return holds ? inside : [...inside, ...asSpecialCase(sourcesAt(call, context))]
  // What the project's own function does with a whole request or payload is known from inside it.
  const direct = argumentsChecked(call, context).filter(({ path }) => callees.length === 0 || path.length > 1)
  return [...inside, ...direct]
}

function isPredicate(call: t.CallExpression, context: Context): boolean {
  const callees = calleesOf(call)
  if (TELLS_NOTHING.test(externalNameOf(call.callee) ?? '')) return false
  if (callees.length > 0 && callees.every(onlyCompares)) return false
  if (soundsLikeCheck(call)) return true
  const givesData =
    ['result', 'query'].includes(awaited(valueOf(call)).kind) ||
    serviceCalledBy(call) !== undefined ||
    callees.some(fn => fn.async)
  return !PRESENCE_TEST.test(calleeNameOf(call)) && !givesData && sourcesAt(call, context).length === 0
}

/** Such a function can be read in full, so that its name need not be trusted. */
function onlyCompares({ body }: FunctionNode): boolean {
  return (
    nodesIn(body, 'CallExpression').every(call => PRESENCE_TEST.test(calleeNameOf(call))) &&
    nodesIn(body, 'MemberExpression').every(({ computed }) => !computed) &&
    (['TryStatement', 'SwitchStatement', 'ForOfStatement'] as const).every(type => nodesIn(body, type).length === 0)
  )
}

/** The input that a call takes as it is, alone or in an object literal. */
export function argumentsChecked(call: t.CallExpression, context: Context): Checked[] {
  const takenAsItIs = (argument: Node): Node[] => {
    const value = unalias(argument)
    if (value.type === 'ObjectExpression') return value.properties.map(valueOfProperty)
    return value.type === 'TemplateLiteral' || value.type === 'BinaryExpression' ? [] : [argument]
  }
  return call.arguments.flatMap(takenAsItIs).flatMap(node => examinedAt(node, context))
}

function valueOfProperty(property: t.ObjectExpression['properties'][number]): Node {
  if (property.type === 'SpreadElement') return property.argument
  return property.type === 'ObjectProperty' ? property.value : property
}

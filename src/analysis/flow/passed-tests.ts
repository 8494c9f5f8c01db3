// Which input a passed test has limited to safe values.
import { asMethodCall, keyOf, literalText, returnedBy, type MethodCall, type Node, type t } from '../syntax/nodes.js'
import { serviceCalledBy } from '../services/service-api.js'
import { calleesOf, functionsOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { constantOf, externalNameOf, stringOf } from '../values/inspect.js'
import { awaited, ITEM, startsWith, type Path } from '../values/value.js'
import { originOf, reachingWrites, unalias } from '../values/writes.js'
import { bindingOf } from '../syntax/bindings.js'
import { checkedInside } from './checks.js'
import { enter, type Frame, type Sink } from './position.js'
import { sourcesOf, type Source } from './trace.js'

export interface Context {
  frame: Frame | undefined
  sink: Sink
}

const PRESENCE_TEST =
  /^(Boolean|String|is(Array|Empty|Nil|Null|Undefined|Defined|String|Blank|Object|Present)|(is)?[nN]otEmpty|hasValue)$/
const CHECKING_NAME = /^_?(is|has|can|valid|check|verify|assert|ensure|require|safeParse)/i
const FOUND: Record<string, number> = { '!==': -1, '!=': -1, '>': -1, '>=': 0 }
const NOT_FOUND: Record<string, number> = { '===': -1, '==': -1, '<': 0 }
const MAX_NESTING = 64

export function sourcesAt(node: Node, { frame, sink }: Context, path: Path = []): Source[] {
  return sourcesOf({ node, path, frame, stringified: false }, sink)
}

/** Whether checking the first part of a request also checks the second. */
export function covers(checked: Source, used: Source): boolean {
  if (!checked.handler !== !used.handler || checked.path.length === 0) return false
  return startsWith(
    used.path,
    checked.path.slice(0, used.path.length).map((step, index) => (step === ITEM ? (used.path[index] ?? step) : step))
  )
}

/** The input that is safe when `test` is truthy (`holds`) or falsy. */
export function checkedBy(test: Node, holds: boolean, context: Context, depth = 0): Source[] {
  const again = (node: Node, truthy: boolean): Source[] =>
    depth < MAX_NESTING ? checkedBy(node, truthy, context, depth + 1) : []
  switch (test.type) {
    case 'UnaryExpression':
      return test.operator === '!' ? again(test.argument, !holds) : []
    case 'AwaitExpression':
      return again(test.argument, holds)
    case 'LogicalExpression': {
      const [left, right] = [again(test.left, holds), again(test.right, holds)]
      const bothApply = (test.operator === '&&') === holds
      return bothApply ? [...left, ...right] : left.filter(one => right.some(other => covers(other, one)))
    }
    case 'BinaryExpression':
      return checkedByComparison(test, holds, context, again)
    case 'CallExpression':
      return checkedByCall(test, holds, context)
    case 'MemberExpression':
    case 'Identifier': {
      const own = sourcesAt(test, context)
      if (own.length > 0) return holds ? [] : own
      if (test.type === 'MemberExpression' && keyOf(test) === undefined)
        return holds ? sourcesAt(test.property, context) : []
      const behind = verdictBehind(test)
      return behind ? again(behind.node, behind.isPart ? true : holds) : []
    }
    default:
      return []
  }
}

/** The expression behind `ok`, `result.valid` or the `error` of `const { error } = validate(x)`. */
function verdictBehind(test: t.Identifier | t.MemberExpression): { node: Node; isPart: boolean } | undefined {
  if (test.type === 'MemberExpression') return { node: test.object, isPart: true }
  const binding = bindingOf(test)
  const [write, ...others] = binding ? reachingWrites(test, binding) : []
  const origin = write && others.length === 0 ? originOf(write) : undefined
  return origin?.from === 'expression' ? { node: origin.node, isPart: origin.path.length > 0 } : undefined
}

function checkedByComparison(
  test: t.BinaryExpression,
  holds: boolean,
  context: Context,
  again: (node: Node, holds: boolean) => Source[]
): Source[] {
  const { left, right, operator } = test
  if (operator === 'in') return holds ? sourcesAt(left, context) : []
  const search = asMethodCall(unalias(left))
  if (search?.method === 'indexOf') {
    const index = constantOf(right)
    const isFound = FOUND[operator] === index ? holds : NOT_FOUND[operator] === index && !holds
    return checkedByMembership(search, isFound, context)
  }
  if (!/^[!=]==?$/.test(operator)) return []
  const isEqual = operator.startsWith('=') === holds
  return [
    [left, right],
    [right, left]
  ].flatMap(([subject, other]) => {
    if (!subject || !other) return []
    if (subject.type === 'UnaryExpression' && subject.operator === 'typeof') {
      return isEqual && /^(number|boolean|bigint|undefined)$/.test(literalText(other) ?? '')
        ? sourcesAt(subject.argument, context)
        : []
    }
    const compared = valueOf(other)
    const own = sourcesAt(subject, context)
    if (own.length > 0) return isEqual && sourcesAt(other, context).length === 0 ? own : []
    return compared.kind === 'constant' ? again(subject, isEqual === Boolean(compared.value)) : []
  })
}

function checkedByMembership({ receiver, args: [item] }: MethodCall, isFound: boolean, context: Context): Source[] {
  if (!item) return []
  const searched = sourcesAt(receiver, context)
  if (searched.length === 0) return isFound ? sourcesAt(item, context) : []
  const forbidden = context.sink === 'path' ? /\.\.|\// : /'/
  return !isFound && forbidden.test(stringOf(item) ?? "'/") ? searched : []
}

function checkedByCall(node: t.CallExpression, holds: boolean, context: Context): Source[] {
  const call = asMethodCall(node)
  const [first] = node.arguments
  if (!call || calleesOf(node).length > 0) return checkedByPredicate(node, context)
  switch (call.method) {
    case 'includes':
    case 'has':
    case 'get':
    case 'hasOwnProperty':
      return checkedByMembership(call, holds, context)
    case 'startsWith':
      return context.sink === 'path' || /^https?:\/\/[^/]+\//.test(stringOf(first) ?? 'https://configured/')
        ? checkedByPrefix(call, context)
        : []
    case 'endsWith':
      return []
    case 'test':
      return first && !failsFullMatch(call.receiver, holds) ? sourcesAt(first, context) : []
    case 'exec':
    case 'match':
    case 'search':
      return first && !failsFullMatch(call.method === 'exec' ? call.receiver : first, holds)
        ? sourcesAt(call.method === 'exec' ? first : call.receiver, context)
        : []
    case 'every':
    case 'some':
    case 'find':
    case 'filter':
      return checkedByCallback(call, call.method === 'every' ? [true] : [true, false], context)
    default:
      return checkedByPredicate(node, context)
  }
}

function checkedByPrefix({ receiver }: MethodCall, context: Context): Source[] {
  const tested = unalias(receiver)
  // `path.relative(root, file).startsWith('..')` tests the file.
  const isRelativePath = tested.type === 'CallExpression' && externalNameOf(tested.callee) === 'path.relative'
  return (isRelativePath ? tested.arguments : [receiver]).flatMap(node => sourcesAt(node, context))
}

/** Text that does not match `^…$` can be anything. */
function failsFullMatch(patternNode: Node, holds: boolean): boolean {
  const pattern = unalias(patternNode)
  return !holds && pattern.type === 'RegExpLiteral' && /^\^[^|]*\$$/.test(pattern.pattern)
}

function checkedByCallback(
  { node, receiver, args: [callback] }: MethodCall,
  outcomes: boolean[],
  context: Context
): Source[] {
  const functions = callback ? functionsOf(callback) : []
  if (functions.length === 0) return externalNameOf(callback) === 'Boolean' ? [] : sourcesAt(receiver, context, [ITEM])
  return functions.flatMap(fn => {
    const frame = enter(fn, node, context.frame)
    if (!frame) return []
    const narrowing = (test: Node): Source[] => {
      const absent = sourcesAt(test.type === 'UnaryExpression' ? test.argument : test, { ...context, frame })
      return absent.length > 0 ? [] : outcomes.flatMap(holds => checkedBy(test, holds, { ...context, frame }))
    }
    return returnedBy(fn).flatMap(narrowing)
  })
}

export function calleeNameOf({ callee }: t.CallExpression): string {
  return callee.type === 'Identifier' ? callee.name : (keyOf(callee) ?? '')
}

export const soundsLikeCheck = (call: t.CallExpression): boolean =>
  CHECKING_NAME.test(calleeNameOf(call)) && !PRESENCE_TEST.test(calleeNameOf(call))

function checkedByPredicate(call: t.CallExpression, context: Context): Source[] {
  const callees = calleesOf(call)
  const inside = checkedInside(call, context, 'verdict')
  const givesData =
    ['result', 'query'].includes(awaited(valueOf(call)).kind) ||
    serviceCalledBy(call) !== undefined ||
    callees.some(fn => fn.async)
  const isPredicate =
    soundsLikeCheck(call) ||
    !(PRESENCE_TEST.test(calleeNameOf(call)) || givesData || sourcesAt(call, context).length > 0)
  // What the project's own function does with a whole request or payload is known from inside it.
  const direct = isPredicate
    ? argumentsChecked(call, context).filter(({ path }) => callees.length === 0 || path.length > 1)
    : []
  return [...inside, ...direct]
}

/** The input that a call takes as it is, alone or in an object literal. */
export function argumentsChecked(call: t.CallExpression, context: Context): Source[] {
  const takenAsItIs = (argument: Node): Node[] => {
    const value = unalias(argument)
    if (value.type === 'ObjectExpression')
      return value.properties.map(property => (property.type === 'ObjectProperty' ? property.value : property))
    return value.type === 'TemplateLiteral' || value.type === 'BinaryExpression' ? [] : [argument]
  }
  return call.arguments.flatMap(takenAsItIs).flatMap(node => sourcesAt(node, context))
}

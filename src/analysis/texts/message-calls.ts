// `req.reject`, `req.warn`, `cds.error` and their kin, with their many forms evened out.
import { fact } from '../fact.js'
import { requestMethodOf } from '../flow/conditions.js'
import { invocationsIn } from '../queries/queries.js'
import { bindingOf } from '../syntax/bindings.js'
import { keyOf, nodesIn, scriptOf, startOffset, within, type Node, type t } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { calleeOf, type Invocation } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf, propertyOf } from '../values/inspect.js'
import { isText } from '../values/primitives.js'
import { alternativesOf } from '../values/value.js'
import { isObjectLiteral, namesInLiteral } from './object-literals.js'
import { isClientError, isServerError, statusesOf } from './statuses.js'
import { mayHoldMessages, speaksToUsers } from './user-facing-code.js'
import { wordingsOf } from './wordings.js'

interface Content {
  status?: Node
  message?: Node
  /** The `code` of an error that has no message. CAP looks it up instead. */
  loneCode?: Node
  /** The values for placeholders. */
  args?: Node
  /** An argument cannot be followed, so what is absent here may be there. */
  isOpen?: boolean
}

export interface MessageCall extends Content {
  node: Invocation | t.NewExpression
  /** The request's method, or `cds.error`. */
  method: string
}

const METHODS = new Set(['reject', 'error', 'warn', 'info', 'notify'])

function methodOf(node: MessageCall['node']): string | undefined {
  const callee = calleeOf(node)
  const name = callee.type === 'Identifier' ? callee.name : keyOf(callee)
  if (name === undefined || !METHODS.has(name)) return undefined
  if (externalNameOf(callee) === 'cds.error') return 'cds.error'
  return requestMethodOf(node) ?? (isOnUnfollowedRequest(node) ? name : undefined)
}

// A helper may get its request in a way that cannot be followed. The name and the status then give it away.
function isOnUnfollowedRequest(node: Node): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false
  const binding = bindingOf(node.callee.object)
  const isNamedSo = binding?.kind === 'parameter' && /^o?req(uest)?$/i.test(binding.name)
  return isNamedSo && node.arguments[0]?.type === 'NumericLiteral' && valueOf(node.callee.object).kind === 'unknown'
}

export function mayBeString(node: Node): boolean {
  const isStringConstant = alternativesOf(valueOf(node)).some(
    value => value.kind === 'constant' && typeof value.value === 'string'
  )
  return isStringConstant || isText(node) || wordingsOf(node).length > 0
}

function isUndefined(node: Node): boolean {
  const value = valueOf(node)
  return value.kind === 'constant' && value.value === undefined
}

// Of `(x, y)` with an unknown `x`, the first is taken for a status: an unknown status keeps every rule silent.
function splitStatus(args: readonly Node[]): [Node | undefined, readonly Node[]] {
  const [first, ...rest] = args
  if (!first || mayBeString(first) || isObjectLiteral(first)) return [undefined, args]
  return rest.length > 0 || statusesOf(first).length > 0 ? [first, rest] : [undefined, args]
}

function contentOfObject(object: Node): Content {
  const code = propertyOf(object, 'code')
  const isCodeAStatus = code !== undefined && (statusesOf(code).length > 0 || !mayBeString(code))
  const names = namesInLiteral(object)
  return {
    status: propertyOf(object, 'status') ?? propertyOf(object, 'statusCode') ?? (isCodeAStatus ? code : undefined),
    message: propertyOf(object, 'message'),
    loneCode: isCodeAStatus || !names || names.includes('message') ? undefined : code,
    args: propertyOf(object, 'args'),
    isOpen: !names
  }
}

/** `(status?, message, target?, args?)`, `(status?, message, args)` or `(status?, { … })`. */
function contentOfRequestCall(args: readonly Node[]): Content {
  const [status, [message, third, fourth]] = splitStatus(args)
  if (!message) return { status }
  if (isObjectLiteral(message)) return { ...contentOfObject(message), ...(status && { status }) }
  const hasTarget = third !== undefined && (mayBeString(third) || isUndefined(third))
  return { status, message, args: hasTarget ? fourth : third, isOpen: !status && !mayBeString(message) }
}

/** `(status?, code?, message?, details?)`. */
function contentOfCdsError(args: readonly Node[]): Content {
  const [status, rest] = splitStatus(args)
  const last = rest.at(-1)
  const details = last && isObjectLiteral(last) ? contentOfObject(last) : undefined
  const [first, second] = details ? rest.slice(0, -1) : rest
  const message = second ?? first
  return {
    status: status ?? details?.status,
    message: details?.message ?? message,
    loneCode: message ? undefined : details?.loneCode,
    args: details?.args,
    isOpen: details ? details.isOpen : last !== undefined && !mayBeString(last)
  }
}

function messageCallAt(node: MessageCall['node']): MessageCall | undefined {
  const method = methodOf(node)
  if (!method) return undefined
  if (node.type === 'TaggedTemplateExpression') return { node, method, message: node.quasi }
  const content = method === 'cds.error' ? contentOfCdsError(node.arguments) : contentOfRequestCall(node.arguments)
  return { node, method, ...content }
}

const callsOfScript = fact((script: Script): readonly MessageCall[] =>
  [...invocationsIn(script), ...nodesIn(script, 'NewExpression')]
    .flatMap(node => messageCallAt(node) ?? [])
    .sort((a, b) => startOffset(a.node) - startOffset(b.node))
)

/** The calls of `reject`, `error` and `cds.error` in a script or inside a node, in source order. */
export function raisingCallsIn(where: Script | Node): MessageCall[] {
  const calls =
    'type' in where ? within(where, callsOfScript(scriptOf(where)), ({ node }) => node) : callsOfScript(where)
  return calls.filter(({ method }) => /^(reject|error|cds\.error)$/.test(method))
}

/** The calls that send a message to the project's users. Without a 4xx status, `cds.error` speaks to developers. */
export const messageCallsIn = fact((script: Script): readonly MessageCall[] => {
  if (!mayHoldMessages(script) || callsOfScript(script).length === 0 || !speaksToUsers(script)) return []
  return callsOfScript(script).filter(
    ({ method, status }) => method !== 'cds.error' || statusesOf(status).some(isClientError)
  )
})

/** False for status 401 and 5xx, whose text production replaces, and for a status that is not known. */
export function isShown({ status }: MessageCall): boolean {
  return !status || statusesOf(status).some(number => number !== 401 && !isServerError(number))
}

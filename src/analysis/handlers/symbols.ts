import {
  ancestorsOf,
  asMethodCall,
  callTaking,
  isClass,
  isFunction,
  keyOf,
  literalText,
  parentOf,
  type Node
} from '../syntax/nodes.js'
import { stringOf } from '../values/inspect.js'
import type { Handler } from './handler.js'
import { handlerAt } from './registrations.js'
import { listensToServer, routeMethodOf } from './routes.js'
import { entitiesOf, writtenEventsOf } from './targets.js'

const TEST_FUNCTION = /^[xf]?(it|test|describe|suite|context)$/

/** The handler, function, method, class or test around a node, as its author would name it. */
export function symbolAt(node: Node): string {
  for (const candidate of [node, ...ancestorsOf(node)]) {
    const name = ownLabel(candidate)
    if (name) return name
  }
  return '<module>'
}

function ownLabel(node: Node): string | undefined {
  if (isFunction(node) || isClass(node)) return declaredName(node) ?? callbackLabel(node)
  const handler = handlerAt(node)
  return handler ? labelOf(handler) : testTitle(node)
}

/** Such as `on submitOrder` or `before CREATE, UPDATE Books`. */
export function labelOf(handler: Handler): string {
  const entities = entitiesOf(handler)?.map(({ name, drafts }) => (drafts ? `${name}.drafts` : name))
  return [handler.phase, writtenEventsOf(handler)?.join(', ') ?? '…', entities?.join(', ')].filter(Boolean).join(' ')
}

export function declaredName(node: Node): string | undefined {
  if ('id' in node && node.id?.type === 'Identifier') return node.id.name
  const parent = parentOf(node)
  if (parent?.type === 'VariableDeclarator') return declaredName(parent)
  const name = keyOf(node) ?? (parent && keyOf(parent.type === 'AssignmentExpression' ? parent.left : parent))
  return name === 'exports' ? undefined : name
}

/** For the callback of a route or `cds.on`. */
function callbackLabel(fn: Node): string | undefined {
  const call = callTaking(fn)
  if (call?.type !== 'CallExpression') return undefined
  const route = routeMethodOf(call)
  if (route) return [route, stringOf(call.arguments[0])].filter(Boolean).join(' ')
  return listensToServer(call) ? `on ${stringOf(call.arguments[0]) ?? '…'}` : undefined
}

function testTitle(node: Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined
  const callee = asMethodCall(node)?.receiver ?? node.callee
  const isTest = callee.type === 'Identifier' && TEST_FUNCTION.test(callee.name)
  return isTest && isFunction(node.arguments.at(-1)) ? literalText(node.arguments[0]) : undefined
}

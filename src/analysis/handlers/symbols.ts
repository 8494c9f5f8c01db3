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
import { routeMethodOf } from './routes.js'
import { entitiesOf, writtenEventsOf } from './targets.js'

/** The handler, function, method, class or test around a node, as its author would name it. */
export function symbolAt(node: Node): string {
  for (const candidate of [node, ...ancestorsOf(node)]) {
    const handler = handlerAt(candidate)
    const isDeclaration = isFunction(candidate) || isClass(candidate)
    const name = handler ? labelOf(handler) : isDeclaration && (declaredName(candidate) ?? callbackLabel(candidate))
    if (name) return name
  }
  return '<module>'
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

/** For the callback of a route, a test or `cds.on`. */
function callbackLabel(fn: Node): string | undefined {
  const call = callTaking(fn)
  if (call?.type !== 'CallExpression') return undefined
  const route = routeMethodOf(call)
  if (route) return [route, stringOf(call.arguments[0])].filter(Boolean).join(' ')
  const title = literalText(call.arguments[0])
  const callee = asMethodCall(call)?.receiver ?? call.callee
  if (title === undefined || callee.type !== 'Identifier') return undefined
  if (callee.name === 'cds') return `on ${title}`
  return /^[xf]?(it|test|describe|suite|context)$/.test(callee.name) ? title : undefined
}

// The questions that rules ask about an expression.
import type { Node } from '../syntax/nodes.js'
import { valueOf } from './evaluate.js'
import { memberOf, propertiesNamed } from './members.js'
import { alternativesOf, CDS, ITEM, startsWith, type Constant, type Path, type ServiceValue } from './value.js'

type Maybe = Node | null | undefined

/** Undefined when the expression is not constant. */
export function constantOf(node: Maybe): Constant {
  const value = node && valueOf(node)
  return value?.kind === 'constant' ? value.value : undefined
}

export function stringOf(node: Maybe): string | undefined {
  const value = constantOf(node)
  return typeof value === 'string' ? value : undefined
}

/** Every string that an expression or the items of an array can be; undefined if one is not known. */
export function stringsOf(node: Node): string[] | undefined {
  const values = alternativesOf(valueOf(node)).flatMap(value =>
    value.kind === 'array' ? alternativesOf(memberOf(value, ITEM, node)) : [value]
  )
  const strings = values.flatMap(value =>
    value.kind === 'constant' && typeof value.value === 'string' ? [value.value] : []
  )
  return strings.length === values.length ? strings : undefined
}

/** The dotted name of something from outside the project: `fs.readFileSync`, `JSON.parse`, `cds.log.().info`, `process.env.X`. */
export function externalNameOf(node: Maybe): string | undefined {
  const value = node && valueOf(node)
  if (value?.kind !== 'external') return undefined
  if (value.module === 'global') return value.path.join('.')
  return [value.module === CDS ? 'cds' : value.module, ...value.path].join('.')
}

export function serviceOf(node: Maybe): ServiceValue | undefined {
  const value = node && valueOf(node)
  return value?.kind === 'service' ? value : undefined
}

/** `[]` for a CAP request itself, `['data', 'id']` for `req.data.id`, however the code got there. */
export function requestPathOf(node: Maybe): Path | undefined {
  const value = node && valueOf(node)
  return value?.kind === 'request' ? value.path : undefined
}

export function isRequest(node: Maybe): boolean {
  return requestPathOf(node)?.length === 0
}

/** Like `requestPathOf`, and also for `cds.context`, which has the request's user, tenant, locale and headers. */
export function contextPathOf(node: Maybe): Path | undefined {
  const value = node && valueOf(node)
  if (value?.kind === 'external' && value.module === CDS && value.path[0] === 'context') return value.path.slice(1)
  const path = requestPathOf(node)
  return path?.[0] === 'context' ? path.slice(1) : path
}

/** `[]` for `req.user` or `cds.context.user`, `['attr', 'country']` for an attribute of it. */
export function userPathOf(node: Maybe): Path | undefined {
  const path = contextPathOf(node)
  return path && startsWith(path, ['user']) ? path.slice(1) : undefined
}

/** The expression that an object literal, written here or behind a name, gives to a property. */
export function propertyOf(node: Maybe, key: string): Node | undefined {
  const value = node && valueOf(node)
  if (value?.kind !== 'object' || value.node.type !== 'ObjectExpression') return undefined
  const [property] = propertiesNamed(value.node, key)
  if (property?.type === 'SpreadElement') return undefined
  return property?.type === 'ObjectProperty' ? property.value : property
}

// What the model says about a part of a request.
import type { Handler } from '../handlers/handler.js'
import { possiblePayloadsOf, possibleTargetsOf, type Payload } from '../handlers/payloads.js'
import { actionsOf, eventsOf } from '../handlers/targets.js'
import { isTextInBrokenFiles } from '../model/broken-declarations.js'
import type { Element } from '../model/definitions.js'
import { modelOf } from '../model/model.js'
import { capMajorOf } from '../packages/cap-version.js'
import { scriptOf } from '../syntax/nodes.js'
import { isIndex, ITEM, type Path } from '../values/value.js'
import { KEY } from '../values/writes.js'
import type { Source } from './trace.js'

/**
 * `string` and `undeclared` can hold any characters; only the first is sure to be a string. `texts` is a list of strings.
 * `typed` cannot: it is a number, a date, a checked format or a structure, or its type cannot be resolved.
 */
export type InputType = 'string' | 'undeclared' | 'texts' | 'typed'

const TEXT_TYPES = new Set(['String', 'LargeString', 'UUID', 'hana.VARCHAR', 'hana.CHAR', 'hana.NCHAR', 'hana.CLOB'])
const OPEN_TYPES = new Set(['Map'])
const EXPRESS_PARTS = new Set(['query', 'body', 'params', 'headers', 'cookies'])
const EXPRESS_STRINGS = new Set(['url', 'originalUrl', 'hostname', 'path'])

/** Undefined when the part is not input. */
export function inputTypeOf({ handler, path }: Source): InputType | undefined {
  const [part = '', ...rest] = path
  if (!handler) return expressType(part, rest)
  if (!takesOutsideCalls(handler)) return undefined
  switch (part) {
    case 'data':
      return rest.length === 0 ? 'typed' : dataType(handler, rest)
    case 'params':
      return keyType(handler, rest)
    case 'headers':
      return rest.length === 0 ? 'typed' : 'string'
    case 'id':
      return 'string'
    case '_queryOptions':
      return rest.length === 0 ? 'typed' : 'string'
    case 'query':
      if (rest.at(-1) !== 'val') return undefined
      return rest.includes('limit') ? 'typed' : 'undeclared'
    default:
      return undefined
  }
}

function expressType(part: string, rest: Path): InputType | undefined {
  if (EXPRESS_STRINGS.has(part)) return 'string'
  if (!EXPRESS_PARTS.has(part)) return undefined
  if (rest.length === 0) return 'typed'
  return part === 'body' ? 'undeclared' : 'string'
}

/** Whether the handler's requests can come from a client, not only from a broker or the project's own code. */
export function takesOutsideCalls(handler: Handler): boolean {
  const { role, definitions } = handler.service
  if (role !== 'application' || (definitions.length > 0 && !definitions.some(({ exposed }) => exposed))) return false
  // A declared event comes from a broker, and a name with a slash is a topic or a queue's callback.
  const isMessage = (event: string): boolean =>
    event.includes('/') || definitions.some(({ events }) => events.has(event))
  return !eventsOf(handler)?.every(isMessage)
}

function dataType(handler: Handler, [name = '', ...rest]: Path): InputType {
  const payloads = possiblePayloadsOf(handler)
  const types = payloads.flatMap(({ members, event }) => {
    const elements = name === ITEM ? [...members.values()] : [members.get(name) ?? []].flat()
    return elements.map(element => (event && !canBeSent(element, event) ? 'typed' : elementType(element, rest)))
  })
  if (types.length > 0) return strongest(types)
  // CAP turns down a payload with names that the model lacks, so a caller cannot choose them.
  if (name === KEY && payloads.length > 0) return 'typed'
  if (!mayHaveUnseenPayload(handler, payloads)) return 'undeclared'
  // The change that repairs a syntax error in the model does not bring the handler up for review again.
  return rest.length === 0 && isTextInBrokenFiles(scriptOf(handler.node).project, name) ? 'string' : 'typed'
}

function mayHaveUnseenPayload(handler: Handler, payloads: readonly Payload[]): boolean {
  if (payloads.length > 0)
    return payloads.some(({ definition }) => !('kind' in definition ? definition.intact : definition.known))
  const { definitions } = handler.service
  return definitions.length > 0
    ? definitions.some(({ intact }) => !intact)
    : !modelOf(scriptOf(handler.node).project).complete
}

function canBeSent(element: Element, event: string): boolean {
  const keyIsInUrl = ['READ', 'UPDATE', 'DELETE', 'EDIT', 'CANCEL'].includes(event)
  if (element.key) return !(keyIsInUrl && element.type === 'UUID')
  const isSetByCap =
    element.managed ||
    element.virtual ||
    ['@readonly', '@Core.Computed'].some(name => element.annotations.get(name)?.value === true)
  return !isSetByCap && event !== 'READ' && event !== 'DELETE'
}

function strongest(types: readonly InputType[]): InputType {
  return (['string', 'undeclared', 'texts'] as const).find(type => types.includes(type)) ?? 'typed'
}

function elementType(element: Element, path: Path): InputType {
  const [step, ...rest] = path
  if (element.items) {
    const item = isConstrained(element) ? 'typed' : elementType(element.items, rest)
    if (step === undefined) return item === 'string' ? 'texts' : 'typed'
    return isIndex(step) ? item : 'typed'
  }
  const members = element.elements ?? element.target?.elements
  if (members) {
    const [name, ...deeper] = element.toMany && isIndex(step) ? rest : path
    const chosen = name === ITEM ? [...members.values()] : [members.get(name ?? '') ?? []].flat()
    return strongest(chosen.map(member => elementType(member, deeper)))
  }
  if (OPEN_TYPES.has(element.type ?? '')) return step === undefined ? 'typed' : 'undeclared'
  return TEXT_TYPES.has(element.type ?? '') && !isConstrained(element) && path.every(isIndex) ? 'string' : 'typed'
}

function isConstrained({ annotations, isEnum }: Element): boolean {
  if (isEnum && annotations.get('@assert.range')?.value) return true
  const format = (annotations.get('@assert.format') ?? annotations.get('@assert.format.$value'))?.value
  const admitsAnything = (pattern: string): boolean => /(?<!\\)\.[*+{]/.test(pattern.replace(/\[[^\]]*\]/g, ''))
  return typeof format === 'string' && format.startsWith('^') && format.endsWith('$') && !admitsAnything(format)
}

function keyType(handler: Handler, [index, name]: Path): InputType {
  if (!isIndex(index)) return 'typed'
  // From CAP 9 on, an entry is always an object of keys.
  if (name === undefined && (capMajorOf(scriptOf(handler.node).project) ?? 9) >= 9) return 'typed'
  const bound = actionsOf(handler).flatMap(({ boundTo }) => boundTo ?? [])
  const targets = bound.length > 0 ? bound : possibleTargetsOf(handler)
  const keys = targets.flatMap(({ elements }) =>
    [...elements.values()].filter(key => key.key && (name === undefined || name === ITEM || key.name === name))
  )
  if (keys.length > 0) return strongest(keys.map(key => (key.type === 'UUID' ? 'typed' : elementType(key, []))))
  // The key may be a parent's, on a path that the handler does not name.
  return targets.length > 0 || mayHaveUnseenPayload(handler, []) ? 'typed' : 'undeclared'
}

// What a handler is registered for.
import type { Action, Entity, Service } from '../model/definitions.js'
import { entityNamed } from '../services/entities.js'
import { parametersOf, scriptOf, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { memberOf } from '../values/members.js'
import { recursiveFact } from '../values/recursive-fact.js'
import { alternativesOf, ITEM, type EntityValue, type Value } from '../values/value.js'
import type { Handler } from './handler.js'

export const CRUD_EVENTS: readonly string[] = ['CREATE', 'READ', 'UPDATE', 'UPSERT', 'DELETE']
const WRITES = ['CREATE', 'UPSERT', 'UPDATE']
const ALIASES = new Map([
  ['SELECT', ['READ']],
  ['GET', ['READ']],
  ['each', ['READ']],
  ['PUT', ['UPDATE']],
  ['PATCH', ['UPDATE']],
  ['POST', ['CREATE']],
  ['INSERT', ['CREATE']],
  ['DISCARD', ['CANCEL']],
  ['SAVE', WRITES],
  ['WRITE', WRITES]
])

function listedValues(node: Node): Value[] {
  return alternativesOf(valueOf(node)).flatMap(value => {
    if (value.kind !== 'array') return [value]
    // Item by item, since a long list is more than a joined value keeps.
    const isPlain =
      value.node.elements.length > 0 && value.node.elements.every(item => item && item.type !== 'SpreadElement')
    return isPlain
      ? (value.node.elements as Node[]).flatMap(item => alternativesOf(valueOf(item)))
      : alternativesOf(memberOf(value, ITEM, node))
  })
}

/** The events as the code names them, `*` included; undefined when one is not constant. */
export function writtenEventsOf({ event }: Handler): readonly string[] | undefined {
  if (!('type' in event)) return event
  const names = listedValues(event).map(value =>
    value.kind === 'operation' ? value.name : value.kind === 'constant' && value.value
  )
  return names.every(name => typeof name === 'string') ? names : undefined
}

/** The events that reach the handler: `SAVE` is `CREATE`, `UPSERT` and `UPDATE`; `each` is `READ`. */
export const eventsOf = recursiveFact(
  (handler: Handler): readonly string[] | undefined =>
    writtenEventsOf(handler)?.flatMap(name => ALIASES.get(name) ?? [name]),
  undefined
)

/** Whether the handler is known to run for the event, by name or through `*`. */
export function handles(handler: Handler, event: string): boolean {
  return eventsOf(handler)?.some(name => name === event || name === '*') ?? false
}

/** None when it is registered for every entity or for an unbound action; undefined when one cannot be followed. */
export function entitiesOf({ entity, service }: Handler): readonly EntityValue[] | undefined {
  if (!entity) return []
  const values = listedValues(entity)
  if (values.some(value => value.kind === 'constant' && value.value === '*')) return []
  const entities = values.map(value => {
    if (value.kind === 'entity') return value
    return value.kind === 'constant' && typeof value.value === 'string'
      ? entityInService(value.value, service.definitions, entity)
      : undefined
  })
  return entities.every(value => value !== undefined) ? entities : undefined
}

/** For a path such as `Authors/books`, the entity at its end. */
function entityInService(written: string, services: readonly Service[], at: Node): EntityValue {
  const [first = '', ...steps] = written.split('/')
  const named = entityNamed(
    scriptOf(at).project,
    first,
    services.map(({ name }) => name)
  )
  // CAP puts the service's name in front, so an entity from elsewhere is never meant.
  const isOwn = services.length === 0 || services.some(service => service === named.entity?.service)
  const entity = steps.reduce<Entity | undefined>(
    (from, step) => from?.elements.get(step)?.target,
    isOwn ? named.entity : undefined
  )
  return { ...named, name: steps.length > 0 ? written : named.name, entity }
}

/** The actions and functions of the model that the handler is registered for by name. */
export function actionsOf(handler: Handler): Action[] {
  const named = entitiesOf(handler)?.flatMap(({ entity }) => entity ?? []) ?? []
  return (eventsOf(handler) ?? []).flatMap(event => {
    if (CRUD_EVENTS.includes(event)) return []
    const ownersIn = (service: Service): (Service | Entity)[] =>
      service.actions.has(event) ? [service] : [...service.entities.values()]
    const owners = named.length > 0 ? named : handler.service.definitions.flatMap(ownersIn)
    return owners.flatMap(owner => owner.actions.get(event) ?? [])
  })
}

/** Whether CAP calls an `after` handler once for each row instead of once with the list. */
export function isPerRow(handler: Handler): boolean {
  const events = writtenEventsOf(handler)
  if (handler.phase !== 'after' || !events) return false
  if (events.includes('each')) return true
  if (!events.includes('READ') || handler.form !== 'call') return false
  if (entitiesOf(handler)?.some(({ singular }) => singular)) return true
  // CAP reads the function's source, which must start with the name.
  const { fn } = handler
  const first = fn?.type === 'ArrowFunctionExpression' && !fn.async ? parametersOf(fn)[0] : undefined
  return first?.type === 'Identifier' && first.name === 'each'
}

// What the model says that `req.data` holds in a handler.
import { fact } from '../fact.js'
import type { Action, Element, Entity, Service } from '../model/definitions.js'
import { modelOf } from '../model/model.js'
import { scriptOf } from '../syntax/nodes.js'
import type { Handler } from './handler.js'
import { actionsOf, CRUD_EVENTS, entitiesOf, eventsOf } from './targets.js'

// CAP's own events are in capitals.
const GENERIC_EVENT = /^[A-Z]+$/

export interface Payload {
  definition: Action | Entity
  /** The action's parameters, or the entity's elements. */
  members: ReadonlyMap<string, Element>
  /** None for an action. */
  event?: string
}

const WRITING_EVENTS = new Set(['CREATE', 'UPDATE', 'UPSERT'])
const REQUEST_EVENTS = new Set([...CRUD_EVENTS, 'NEW', 'EDIT', 'CANCEL', '*'])

/** The services that can declare the handler's input: its own, or any when it is not bound to one. */
function servicesOf(handler: Handler): readonly Service[] {
  const { definitions } = handler.service
  return definitions.length > 0 ? definitions : [...modelOf(scriptOf(handler.node).project).services.values()]
}

/** The entities that the handler may run for. */
export function possibleTargetsOf(handler: Handler): readonly Entity[] {
  const named = entitiesOf(handler)
  if (named?.length && handler.service.definitions.length > 0) return named.flatMap(({ entity }) => entity ?? [])
  const all = servicesOf(handler).flatMap(({ entities }) => [...entities.values()])
  if (!named?.length) return all
  return all.filter(entity => named.some(({ name }) => name === entity.localName || name === entity.name))
}

function possibleActionsOf(handler: Handler, events: readonly string[]): Action[] {
  const everything = events.includes('*')
  if (handler.service.definitions.length > 0 && !everything) return actionsOf(handler)
  return [...servicesOf(handler), ...possibleTargetsOf(handler)]
    .flatMap(({ actions }) => [...actions.values()])
    .filter(({ localName }) => everything || events.includes(localName))
}

/** One for each action, and for each pair of an event and an entity, that the handler may run for. */
export const possiblePayloadsOf = fact((handler: Handler): readonly Payload[] => {
  const events = eventsOf(handler) ?? ['*']
  const actions = possibleActionsOf(handler, events)
  const entityEvents = events.includes('*')
    ? CRUD_EVENTS
    : events.filter(event => GENERIC_EVENT.test(event) && !actions.some(({ localName }) => localName === event))
  return [
    ...actions.map(action => ({ definition: action, members: action.params })),
    ...entityEvents.flatMap(event =>
      possibleTargetsOf(handler).map(entity => ({ definition: entity, members: entity.elements, event }))
    )
  ]
})

/** Like `possiblePayloadsOf`, when the handler surely runs for declared actions and writes alone. */
export const payloadsOf = fact((handler: Handler): readonly Payload[] | undefined => {
  const entities = entitiesOf(handler)
  const { role, definitions } = handler.service
  if (role !== 'application' || definitions.length === 0 || !entities) return undefined
  const isDeclared = (event: string): boolean =>
    WRITING_EVENTS.has(event)
      ? entities.length > 0 && entities.every(({ entity }) => entity)
      : actionsOf(handler).some(({ localName }) => localName === event)
  return eventsOf(handler)?.every(isDeclared) ? possiblePayloadsOf(handler) : undefined
})

/** Whether a caller waits for the handler's outcome, as for a CRUD event or an action and unlike for a message. */
export function answersRequest(handler: Handler): boolean {
  if (handler.service.role !== 'application') return false
  return (eventsOf(handler)?.some(event => REQUEST_EVENTS.has(event)) ?? false) || actionsOf(handler).length > 0
}

/** Also a `before` handler on a service that the model does not show, such as one from a package. */
export function mayAnswerRequest(handler: Handler): boolean {
  const { role, definitions } = handler.service
  const isUnseen = definitions.length === 0 && (role === 'application' || role === 'unknown')
  return answersRequest(handler) || (isUnseen && handler.phase === 'before')
}

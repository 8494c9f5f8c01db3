// What the model says that `req.data` holds in a handler.
import { fact } from '../fact.js'
import type { Action, Element, Entity } from '../model/definitions.js'
import type { Handler } from './handler.js'
import { actionsOf, CRUD_EVENTS, entitiesOf, eventsOf } from './targets.js'

export interface Payload {
  definition: Action | Entity
  /** The action's parameters, or the entity's elements. */
  members: ReadonlyMap<string, Element>
  event: string
  /** The handler is registered for the entity's drafts. */
  onDrafts: boolean
}

const WRITING_EVENTS = new Set(['CREATE', 'UPDATE', 'UPSERT'])
const REQUEST_EVENTS = new Set([...CRUD_EVENTS, 'NEW', 'EDIT', 'CANCEL'])

/** One for each action, and for each pair of a writing event and an entity. Undefined if the handler runs for anything else too. */
export const payloadsOf = fact((handler: Handler): readonly Payload[] | undefined => {
  const actions = actionsOf(handler)
  const entities = entitiesOf(handler)
  const { role, definitions } = handler.service
  if (role !== 'application' || definitions.length === 0 || !entities) return undefined
  const ofEvent = (event: string): (Payload | undefined)[] =>
    WRITING_EVENTS.has(event)
      ? entities.map(
          ({ entity, drafts }) => entity && { definition: entity, members: entity.elements, event, onDrafts: drafts }
        )
      : actions
          .filter(({ localName }) => localName === event)
          .map(action => ({ definition: action, members: action.params, event, onDrafts: false }))
  const payloads = eventsOf(handler)
    ?.map(ofEvent)
    .flatMap(found => (found.length > 0 ? found : [undefined]))
  return payloads?.every(payload => payload !== undefined) ? payloads : undefined
})

/** Whether a caller waits for the handler's outcome, as for a CRUD event or an action and unlike for a message. */
export function answersRequest(handler: Handler): boolean {
  if (handler.service.role !== 'application') return false
  return (eventsOf(handler)?.some(event => REQUEST_EVENTS.has(event)) ?? false) || actionsOf(handler).length > 0
}

// The code that may run for an operation. What cannot be followed counts.
import { addTo, fact } from '../fact.js'
import type { Handler, Phase } from '../handlers/handler.js'
import { allHandlers } from '../handlers/lookup.js'
import { entitiesOf, eventsOf } from '../handlers/targets.js'
import type { Entity, Service } from '../model/definitions.js'
import type { Project } from '../project.js'
import { serviceCallsIn } from '../queries/service-calls.js'
import { implementationFileOf } from '../services/implementation-files.js'
import type { Node } from '../syntax/nodes.js'
import { scriptAt, scriptsMentioning } from '../syntax/scripts.js'
import type { ServiceValue } from '../values/value.js'

/** Events of a service, on one entity or on none. */
export interface Target {
  service: Service
  entity?: Entity
  events: readonly string[]
}

/** The `before` and `on` handlers that may run for one of the events. */
export function handlersFor(project: Project, target: Target): Handler[] {
  const { service, entity, events } = target
  const keys = ['*', ...events, ...(entity ? [entity, entity.localName] : [])]
  const candidates = new Set(keys.flatMap(key => handlerIndex(project).get(key) ?? []))
  return [...candidates].filter(
    handler =>
      mayStandFor(handler.service, service) && coversEvent(eventsOf(handler), target) && coversEntity(handler, target)
  )
}

/** Handlers by the entities that they name, or else by their events. */
const handlerIndex = fact((project: Project): Map<Entity | string, Handler[]> => {
  const index = new Map<Entity | string, Handler[]>()
  for (const handler of allHandlers(project).filter(({ phase }) => phase !== 'after')) {
    const entities = (entitiesOf(handler) ?? []).map(({ entity, name }) => entity ?? name)
    for (const key of entities.length > 0 ? entities : (eventsOf(handler) ?? ['*'])) addTo(index, key, handler)
  }
  return index
})

function mayStandFor({ definitions, role }: ServiceValue, service: Service): boolean {
  return definitions.length > 0 ? definitions.includes(service) : role === 'application' || role === 'unknown'
}

function coversEvent(events: readonly string[] | undefined, target: Target): boolean {
  return events?.some(event => event === '*' || target.events.includes(event)) ?? true
}

function coversEntity(handler: Handler, { entity }: Target): boolean {
  const named = entitiesOf(handler) ?? []
  return (
    named.length === 0 || named.some(each => (each.entity ? each.entity === entity : each.name === entity?.localName))
  )
}

export function hasUnseenImplementation(project: Project, service: Service): boolean {
  const path = implementationFileOf(project, service)
  return path === undefined ? service.annotations.has('@impl') : scriptAt(project, path) === undefined
}

const rejectCalls = fact((project: Project) =>
  scriptsMentioning(project, 'reject').flatMap(script =>
    serviceCallsIn(script).filter(({ method }) => method === 'reject')
  )
)

/** Whether a call such as `srv.reject(['UPDATE', 'DELETE'], Books)` names it. */
export function isRejected(project: Project, target: Target): boolean {
  return rejectCalls(project).some(({ node, service, args: [event, ...entities] }) => {
    if (!event || !mayStandFor(service, target.service)) return false
    const asHandler = (entity?: Node): Handler => {
      return {
        phase: 'before',
        form: 'call',
        node,
        service,
        fn: undefined,
        wrapped: false,
        argument: node,
        event,
        entity
      }
    }
    const registrations = entities.length > 0 ? entities.map(asHandler) : [asHandler()]
    return registrations.some(each => coversEvent(eventsOf(each), target) && coversEntity(each, target))
  })
}

/** Whether a handler for it exists, or may. */
export function mayBeHandled(project: Project, target: Target, phases: readonly Phase[] = ['before', 'on']): boolean {
  return (
    hasUnseenImplementation(project, target.service) ||
    handlersFor(project, target).some(({ phase }) => phases.includes(phase))
  )
}

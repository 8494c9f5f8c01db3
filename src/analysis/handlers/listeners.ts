import { addTo, fact } from '../fact.js'
import type { Project } from '../project.js'
import type { ServiceCall } from '../queries/service-calls.js'
import { scriptOf } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { propertyOf, stringOf } from '../values/inspect.js'
import type { ServiceValue } from '../values/value.js'
import type { Handler } from './handler.js'
import { allHandlers, handlersForEvent } from './lookup.js'
import { eventsOf } from './targets.js'

const handlersByEvent = fact((project: Project) => {
  const handlers = new Map<string, Handler[]>()
  for (const handler of allHandlers(project))
    for (const event of eventsOf(handler) ?? []) addTo(handlers, event, handler)
  return handlers
})

function isSameService(a: ServiceValue, b: ServiceValue): boolean {
  if (a.role === 'messaging' || b.role === 'messaging') return a.role === b.role
  return a.home !== undefined && a.home === b.home
}

/** The project's handlers that take the event of an `emit` call by its name. */
export function listenersOf({ node, service, args: [event] }: ServiceCall): Handler[] {
  const value = event && valueOf(event)
  const name = value?.kind === 'operation' ? value.name : stringOf(propertyOf(event, 'event') ?? event)
  if (name === undefined) return []
  const { project } = scriptOf(node)
  if (service.definitions.length === 0)
    return (handlersByEvent(project).get(name) ?? []).filter(handler => isSameService(handler.service, service))
  return service.definitions
    .flatMap(definition => handlersForEvent(project, definition, name))
    .filter(handler => eventsOf(handler)?.includes(name))
}

// Finds handlers from the side of the service, and parses only the files that can register them.
import { addTo, fact, keyedFact } from '../fact.js'
import type { Service } from '../model/definitions.js'
import { modelOf } from '../model/model.js'
import { lastPart } from '../model/names.js'
import { areaOf, isInWebapp, type Project } from '../project.js'
import { implementationFileOf } from '../services/implementation-files.js'
import { dependentPathsOf, pathsLoadedBy } from '../syntax/importers.js'
import { scriptOf } from '../syntax/nodes.js'
import { pathsMentioning, scriptAt, scriptPaths, type Script } from '../syntax/scripts.js'
import type { Handler } from './handler.js'
import { handlersIn } from './registrations.js'
import { entitiesOf, eventsOf } from './targets.js'

// A registration, a subclass or a decorator. A script without any is not parsed.
const MAY_REGISTER = /\.\s*(on|before|after)\s*\(|\bextends\b|^\s*@\w/m
const ANY = '*'
const TEST_OR_TYPES_FILE = /\.(test|spec|d)\.\w+$/

const registeringScriptAt = keyedFact((project: Project, path: string): Script | undefined => {
  if (areaOf(project, path) === 'test' || isInWebapp(path) || TEST_OR_TYPES_FILE.test(path)) return undefined
  return MAY_REGISTER.test(project.files.text(path) ?? '') ? scriptAt(project, path) : undefined
})

const registeringScripts = (project: Project, paths: Iterable<string>): Script[] =>
  [...paths].flatMap(path => registeringScriptAt(project, path) ?? [])

/** Every handler of the project, tests aside. It parses most of the project: prefer `handlersOfService`. */
export const allHandlers = fact((project: Project): readonly Handler[] =>
  registeringScripts(project, scriptPaths(project)).flatMap(handlersIn)
)

const handlersByService = fact((script: Script) => {
  const handlers = new Map<Service, Handler[]>()
  for (const handler of handlersIn(script))
    for (const service of handler.service.definitions) addTo(handlers, service, handler)
  return handlers
})

// Code gets a service from its implementation file or by its name, and hands it on to the files that it imports.
const handlersOfServiceNamed = keyedFact((project: Project, name: string): readonly Handler[] => {
  const service = modelOf(project).services.get(name)
  if (!service) return []
  const naming = pathsMentioning(project, lastPart(name))
  const paths = pathsLoadedBy(project, [
    ...[implementationFileOf(project, service) ?? []].flat(),
    ...naming,
    ...decoratedPaths(project)
  ])
  return registeringScripts(project, paths).flatMap(script => handlersByService(script).get(service) ?? [])
})

const decoratedPaths = fact((project: Project) =>
  ['cds-ts-dispatcher', 'cds-routing-handlers'].flatMap(name => pathsMentioning(project, name))
)

/** The handlers that are registered on a service of the model, in any file. */
export function handlersOfService(project: Project, service: Service): readonly Handler[] {
  return handlersOfServiceNamed(project, service.name)
}

const eventKeysOf = (handler: Handler): readonly string[] => eventsOf(handler) ?? [ANY]

function entityKeysOf(handler: Handler): readonly string[] {
  const names = entitiesOf(handler)?.map(({ entity, name }) => entity?.name ?? name) ?? []
  return names.length > 0 ? names : [ANY]
}

const byEventAndEntity = fact((handlers: readonly Handler[]) => {
  const index = new Map<string, Map<string, Handler[]>>()
  for (const handler of handlers) {
    for (const event of eventKeysOf(handler)) {
      const byEntity = index.get(event) ?? new Map<string, Handler[]>()
      index.set(event, byEntity)
      for (const entity of entityKeysOf(handler)) addTo(byEntity, entity, handler)
    }
  }
  return index
})

function pick<Item>(index: ReadonlyMap<string, Item>, keys: readonly string[]): Item[] {
  return keys.includes(ANY)
    ? [...index.values()]
    : [...keys, ANY].map(key => index.get(key)).filter(item => item !== undefined)
}

function matching(handlers: readonly Handler[], events: readonly string[], entities: readonly string[]): Handler[] {
  return [...new Set(pick(byEventAndEntity(handlers), events).flatMap(byEntity => pick(byEntity, entities).flat()))]
}

/** The handlers of a service that may run for an event: by name, through `*`, or because their event is not constant. */
export function handlersForEvent(project: Project, service: Service, event: string): Handler[] {
  return matching(handlersOfService(project, service), [event], [ANY])
}

// Of a service that the model does not name: the handlers on the same implementation, or else those of the same file.
const unboundHandlersByHome = fact((script: Script) => {
  const handlers = new Map<object | undefined, Handler[]>()
  for (const other of registeringScripts(script.project, pathsLoadedBy(script.project, dependentPathsOf(script)))) {
    for (const handler of handlersIn(other)) {
      const { definitions, home } = handler.service
      if (definitions.length === 0 && (home || other === script)) addTo(handlers, home, handler)
    }
  }
  return handlers
})

/** The other handlers of the same service that can run for the same event and entity. */
export const siblingsOf = fact((handler: Handler): readonly Handler[] => {
  const { definitions, home } = handler.service
  const script = scriptOf(home ?? handler.node)
  const groups =
    definitions.length > 0
      ? definitions.map(service => handlersOfService(script.project, service))
      : [unboundHandlersByHome(script).get(home) ?? []]
  const siblings = new Set(groups.flatMap(group => matching(group, eventKeysOf(handler), entityKeysOf(handler))))
  siblings.delete(handler)
  return [...siblings]
})

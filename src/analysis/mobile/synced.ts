// Which services offline clients download from. In a project without any, the mobile rules cost one look at the CDS texts.
import { fact } from '../fact.js'
import type { Handler } from '../handlers/handler.js'
import { handlersIn } from '../handlers/registrations.js'
import { entitiesOf, eventsOf } from '../handlers/targets.js'
import type { Annotation, Entity, Service } from '../model/definitions.js'
import { isCdsPath, reviewsModel } from '../model/files.js'
import { modelOf } from '../model/model.js'
import type { Project } from '../project.js'
import { startOf, type NodeLocation } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { markersOn, mayHoldMarker } from './markers.js'

const DELTA_SCRIPTS = ['cds-delta.sh', 'cds-delta.bat']

/** The synced services, each with the evidence for it in words. */
export const syncedServices = fact((project: Project): ReadonlyMap<Service, string> => {
  const { files } = project
  const script = DELTA_SCRIPTS.find(path => files.has(path))
  if (!script && !files.paths.some(path => isCdsPath(path) && mayHoldMarker(files.text(path) ?? ''))) return new Map()

  const services = [...modelOf(project).services.values()].filter(service => !service.external)
  const marked = servicesWithMarker(services, 'has')
  if (marked.size > 0) return marked
  const inheriting = servicesWithMarker(services, 'inherits')
  if (inheriting.size === 1) return inheriting
  if (!script || services.length > 1) return new Map()
  return new Map(services.map(service => [service, `it is the only service, and the project has \`${script}\``]))
})

function servicesWithMarker(services: readonly Service[], how: 'has' | 'inherits'): Map<Service, string> {
  const found = new Map<Service, string>()
  for (const service of services) {
    for (const entity of service.entities.values()) {
      const marker = markersOn(entity).find(({ inherited }) => inherited === (how === 'inherits'))
      if (!marker) continue
      found.set(service, `its entity \`${entity.localName}\` ${how} \`${marker.name}\``)
      break
    }
  }
  return found
}

export function whyMobileRulesAreOn(project: Project): string[] {
  return [...syncedServices(project)].map(
    ([{ name }, evidence]) => `The mobile and offline rules are on for \`${name}\`, because ${evidence}.`
  )
}

/** The entities of synced services whose annotations are all known. None when no model file is in scope. */
export const syncedEntities = fact((project: Project): Entity[] => {
  const services = reviewsModel(project) ? [...syncedServices(project).keys()] : []
  return services.flatMap(service => [...service.entities.values()]).filter(entity => entity.intact)
})

export interface Fault<Detail> {
  entity: Entity
  annotation: Annotation
  detail: Detail
}

/** The synced entities' annotations of this name that `faultOf` objects to. One that several entities inherit comes once. */
export function faultyAnnotations<Detail>(
  project: Project,
  name: string,
  faultOf: (entity: Entity, annotation: Annotation) => Detail | false | undefined
): Fault<Detail>[] {
  const byPlace = new Map<string, Fault<Detail>>()
  for (const entity of syncedEntities(project)) {
    const annotation = entity.annotations.get(name)
    const detail = annotation && faultOf(entity, annotation)
    if (!annotation || !detail) continue
    const place = `${annotation.location.path}:${annotation.location.line}`
    if (!byPlace.has(place)) byPlace.set(place, { entity, annotation, detail })
  }
  return [...byPlace.values()]
}

/** The handlers that a script registers for the event by name, each with the synced entities among those that it names. */
export function syncedHandlersIn(script: Script, event: string): { handler: Handler; entities: Entity[] }[] {
  const synced = syncedServices(script.project)
  if (synced.size === 0) return []
  const isSynced = ({ service, intact }: Entity): boolean => service !== undefined && synced.has(service) && intact
  return handlersIn(script)
    .filter(handler => eventsOf(handler)?.includes(event))
    .map(handler => {
      const named = (entitiesOf(handler) ?? []).flatMap(({ entity, drafts }) => (entity && !drafts ? [entity] : []))
      return { handler, entities: named.filter(isSynced) }
    })
}

/** The line of the handler's `.on(`, which in a chain of registrations is not the first line of the call. */
export function registrationOf({ node }: Handler): NodeLocation {
  const callee = node.type === 'CallExpression' ? node.callee : undefined
  return { ...startOf(callee?.type === 'MemberExpression' ? callee.property : node), node }
}

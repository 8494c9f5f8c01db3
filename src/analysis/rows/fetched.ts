// What the model knows about a result: of a query, or of the request that an `after` handler sees.
import { isOnInAnyProfile } from '../config/settings.js'
import type { Handler } from '../handlers/handler.js'
import { handlersOfService, siblingsOf } from '../handlers/lookup.js'
import { entitiesOf, eventsOf, handles } from '../handlers/targets.js'
import type { Entity } from '../model/definitions.js'
import { isCapAtLeast } from '../packages/cap-version.js'
import type { Project } from '../project.js'
import { queryAt, type Query } from '../queries/queries.js'
import { scriptOf } from '../syntax/nodes.js'
import { isIndex, type Path, type ResultValue, type Value } from '../values/value.js'
import { keyMayBeColumns, modelEntityOf } from './selection.js'

export type Shape = 'list' | 'row'

/** A result, one of its rows, or something inside a row. */
export interface Fetched {
  entity: Entity
  /** Of the whole result. Undefined when it can be either. */
  shape: Shape | undefined
  /** The value is one of the list's rows, or lies in one. */
  isItem: boolean
  /** From the row to the value. */
  path: Path
  /** The SELECT that gave it; else it is the answer to the request of `handlers`. */
  query?: Query
  handlers: readonly Handler[]
}

const EVENTS_WITH_ROWS = new Set(['READ', 'CREATE', 'UPDATE', 'UPSERT'])

/** Undefined for other values, for answers of remote services, and where the entity is not known. */
export function fetchedOf(value: Value): Fetched | undefined {
  if (value.kind !== 'result') return undefined
  const source = value.head ? fromQuery(queryAt(value.head)) : fromRequest(value)
  const isItem = isIndex(value.path[0])
  return source && { ...source, isItem, path: value.path.slice(isItem ? 1 : 0) }
}

/** Like `fetchedOf`, for a value that can be a row itself. */
export function rowOf(value: Value): Fetched | undefined {
  const fetched = fetchedOf(value)
  return fetched?.path.length === 0 && fitsShape(fetched) ? fetched : undefined
}

/** False where the code takes a list for a row, or a row for a list. */
export function fitsShape({ shape, isItem }: Fetched): boolean {
  return shape !== (isItem ? 'row' : 'list')
}

type Source = Omit<Fetched, 'isItem' | 'path'>

function fromQuery(query: Query): Source | undefined {
  const entity = modelEntityOf(query)
  const role = query.service?.role
  const isLocal = role === 'database' || (role === 'application' && !entity?.external)
  if (!entity || query.kind !== 'SELECT' || !isLocal || query.clauses.some(({ name }) => /join$/i.test(name)))
    return undefined
  return { entity, query, handlers: [], shape: shapeOf(query) }
}

export function shapeOf(query: Query): Shape | undefined {
  if (query.one === undefined || query.opaque || keyMayBeColumns(query)) return undefined
  return query.one ? 'row' : 'list'
}

function fromRequest({ handlers = [], call }: ResultValue): Source | undefined {
  const givesRows = (handler: Handler): boolean =>
    handler.service.role === 'application' && (eventsOf(handler)?.every(event => EVENTS_WITH_ROWS.has(event)) ?? false)
  const entity = onlyOne(handlers.flatMap(handler => entitiesOrUnknown(handler)))
  if (!entity || !handlers.every(givesRows) || (call && entity.external)) return undefined
  return { entity, handlers, shape: !call && handlers.every(getsList) ? 'list' : undefined }
}

function entitiesOrUnknown(handler: Handler): (Entity | undefined)[] {
  const entities = entitiesOf(handler)
  return entities?.length ? entities.map(({ entity }) => entity) : [undefined]
}

function onlyOne<Item>([first, ...others]: readonly Item[]): Item | undefined {
  return others.every(other => other === first) ? first : undefined
}

function getsList(handler: Handler): boolean {
  const { project } = scriptOf(handler.node)
  const events = eventsOf(handler) ?? []
  if (handler.form !== 'call' || handler.wrapped) return false
  if (events.every(event => event === 'READ')) return isCapAtLeast(project, 9)
  if (!isCapAtLeast(project, 10) || isOnInAnyProfile(project, 'features', 'legacy_srv_results')) return false
  return !siblingsOf(handler).some(({ phase }) => phase === 'on')
}

/** Whether the project's own `READ` handlers of these phases may change what reading the entity gives. */
export function hasOwnRead(project: Project, entity: Entity, phases: readonly Handler['phase'][]): boolean {
  const handlers = entity.service ? handlersOfService(project, entity.service) : []
  return handlers.some(handler => {
    const entities = entitiesOf(handler) ?? []
    const mayRead = handles(handler, 'READ') || eventsOf(handler) === undefined
    return (
      phases.includes(handler.phase) &&
      mayRead &&
      (entities.length === 0 || entities.some(named => named.entity === entity))
    )
  })
}

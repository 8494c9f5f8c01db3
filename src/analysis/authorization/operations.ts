import { listOf } from '../list-in-words.js'
import { hasFlag } from '../model/annotations.js'
import type { Action, Entity, Service } from '../model/definitions.js'
import { isUserPath } from '../model/expressions.js'
import { WRITE_EVENTS } from './restrictions.js'

/** Something that a client can ask of a service: a CRUD event on an entity, or an action. */
export interface Operation {
  service: Service
  /** `READ`, `CREATE`, `UPDATE`, `DELETE`, or the action's local name. */
  event: string
  entity?: Entity
  action?: Action
}

const CAPABILITIES: Record<string, readonly string[]> = {
  READ: ['ReadRestrictions.Readable', 'Readable'],
  CREATE: ['InsertRestrictions.Insertable', 'Insertable'],
  UPDATE: ['UpdateRestrictions.Updatable', 'Updatable'],
  DELETE: ['DeleteRestrictions.Deletable', 'Deletable']
}

/** The CRUD events that `@readonly`, `@insertonly` and `@Capabilities` leave to anybody. */
export function eventsAllowedOn(entity: Entity): string[] {
  const isReadOnly = hasFlag(entity, '@readonly') || (entity.autoExposed && hasFlag(entity, '@cds.autoexpose'))
  const isSwitchedOff = (event: string): boolean =>
    (CAPABILITIES[event] ?? []).some(name => entity.annotations.get(`@Capabilities.${name}`)?.value === false)
  return ['READ', ...(isReadOnly ? [] : WRITE_EVENTS)]
    .filter(event => event === 'CREATE' || !hasFlag(entity, '@insertonly'))
    .filter(event => !isSwitchedOff(event))
}

export function operationsOf(service: Service): Operation[] {
  const unbound = [...service.actions].map(([event, action]) => ({ service, event, action }))
  const onEntities = [...service.entities.values()].flatMap(entity => [
    ...eventsAllowedOn(entity).map(event => ({ service, event, entity })),
    ...[...entity.actions].map(([event, action]) => ({ service, event, entity, action }))
  ])
  return [...onEntities, ...unbound]
}

/** Which of `UPDATE` and `DELETE` the generic handlers carry out on it. An entity with neither is not changeable. */
export function changesOf(entity: Entity): string[] {
  if (entity.autoExposed || !entity.intact || !entity.stored || entity.external || !isWritable(entity)) return []
  const hasKey = [...entity.declaredElements.values()].some(element => element.key)
  // The runtime lets clients change a part of a draft only through its root.
  const isPartOfDraft = entity.hasDrafts && !hasFlag(entity, '@odata.draft.enabled')
  if (isPartOfDraft || !(hasKey || entity.singleton)) return []
  const isDeletable = !entity.singleton || hasFlag(entity, '@odata.singleton.nullable')
  return eventsAllowedOn(entity).filter(event => event === 'UPDATE' || (event === 'DELETE' && isDeletable))
}

function isWritable({ view, source }: Entity): boolean {
  if (!view) return true
  if (view.joins || view.unites || view.groups || view.where?.some(isUserPath)) return false
  return source !== undefined && isWritable(source)
}

/** Whether the `where` of the view, or of one below it, names `$user`. */
export function selectsByUser(entity: Entity | undefined): boolean {
  return entity?.view !== undefined && (Boolean(entity.view.where?.some(isUserPath)) || selectsByUser(entity.source))
}

/** Such as "update `Books`" or "call `cancel`". */
export function describeOperations(operations: readonly Operation[]): string {
  const [first] = operations
  if (!first) return ''
  if (first.action) return `call \`${first.event}\``
  const verbs = operations
    .filter(each => each.entity === first.entity && !each.action)
    .map(each => each.event.toLowerCase())
  return `${listOf([...new Set(verbs)])} \`${first.entity?.localName ?? ''}\``
}

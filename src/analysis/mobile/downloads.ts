// How the delta service serves an entity to devices.
import { privilegesOf } from '../authorization/restrictions.js'
import { hasFlag } from '../model/annotations.js'
import type { Entity } from '../model/definitions.js'

const SCOPING = ['@sync.download', '@sync.inherit', '@sync.filter', '@cache.partition']

/** It is known to get a cache table, which is loaded through the CAP service. */
export function isCached(entity: Entity): boolean {
  if (hasFlag(entity, '@cache.required') || hasFlag(entity, '@cds.persistence.skip')) return true
  const isLocalized = [...entity.elements.values()].some(element => element.localized)
  return isLocalized || (privilegesOf(entity) ?? []).some(privilege => privilege.where)
}

/** Each device may get rows of its own. */
export function isScoped(entity: Entity): boolean {
  return SCOPING.some(name => hasFlag(entity, name)) || (hasFlag(entity, '@cache.byClient') && !isPlain(entity))
}

/** It is known to be served from a view, so that `@cache.byClient` has no cache table to divide. */
function isPlain(entity: Entity): boolean {
  const chain = new Set([entity])
  for (const { source } of chain) if (source) chain.add(source)
  return entity.known && entity.stored && !isCached(entity) && [...chain].every(onlyPassesColumnsOn)
}

function onlyPassesColumnsOn(entity: Entity): boolean {
  const calculates = [...entity.declaredElements.values()].some(element => element.calculated === 'on-read')
  return !calculates && !hasFlag(entity, '@cds.persistence.exists') && (entity.view?.picksOnly ?? true)
}

import { fact } from '../fact.js'
import type { Definition, Entity, Service } from '../model/definitions.js'
import type { Operation } from './operations.js'
import { isRestricted } from './restrictions.js'

/** Everything whose annotations decide about the operation, the outermost first. */
export function guardsOf({ service, entity, action }: Operation): Definition[] {
  const entityGuard = entity && (action ? entity : guardOf(entity))
  return [service, entityGuard, action].filter(guard => guard !== undefined)
}

/** The entity whose restrictions apply to reading and writing this one: a part without any falls under its parent's. */
export function guardOf(entity: Entity): Entity {
  const chain = new Set([entity])
  for (const each of chain) {
    if (isRestricted(each)) return each
    const parent = parentOf(each)
    if (parent) chain.add(parent)
  }
  return entity
}

function parentOf(entity: Entity): Entity | undefined {
  const declared = entity.declaredElements.get('up_')?.target
  if (declared) return declared.service === entity.service ? declared : undefined
  const isReachedThroughParent = entity.autoExposed && !entity.annotations.has('@cds.autoexpose')
  return isReachedThroughParent && entity.service ? compositionParents(entity.service).get(entity) : undefined
}

const compositionParents = fact((service: Service): Map<Entity, Entity> => {
  const parents = new Map<Entity, Entity>()
  for (const entity of service.entities.values()) {
    for (const { isComposition, target } of entity.declaredElements.values()) {
      if (isComposition && target && target !== entity && !parents.has(target)) parents.set(target, entity)
    }
  }
  return parents
})

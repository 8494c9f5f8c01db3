import { compositionsInto } from '../model/compositions.js'
import type { Definition, Entity } from '../model/definitions.js'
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
    const parent = parentEntityOf(each)
    if (parent) chain.add(parent)
  }
  return entity
}

function parentEntityOf(entity: Entity): Entity | undefined {
  const declared = entity.declaredElements.get('up_')?.target
  if (declared) return declared.service === entity.service ? declared : undefined
  const isReachedThroughParent = entity.autoExposed && !entity.annotations.has('@cds.autoexpose')
  return isReachedThroughParent ? compositionsInto(entity).find(({ parent }) => parent !== entity)?.parent : undefined
}

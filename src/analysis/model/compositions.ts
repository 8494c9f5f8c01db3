import { addTo, fact } from '../fact.js'
import type { Element, Entity, Service } from './definitions.js'

export interface Composition {
  parent: Entity
  element: Element
}

const compositionsByTarget = fact((service: Service): Map<Entity, Composition[]> => {
  const compositions = new Map<Entity, Composition[]>()
  for (const parent of service.entities.values()) {
    for (const element of parent.declaredElements.values()) {
      if (element.isComposition && element.target) addTo(compositions, element.target, { parent, element })
    }
  }
  return compositions
})

/** The compositions of its service that lead to the entity. */
export function compositionsInto(entity: Entity): readonly Composition[] {
  return (entity.service && compositionsByTarget(entity.service).get(entity)) ?? []
}

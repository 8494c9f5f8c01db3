// The names in a service's OData metadata, looked up in any case.
import { fact } from '../fact.js'
import type { Entity, Service } from '../model/definitions.js'

const entitySetsOf = fact(
  (service: Service) =>
    new Map([...service.entities].map(([name, entity]) => [name.replaceAll('.', '_').toLowerCase(), entity]))
)

const propertiesOf = fact((entity: Entity) => {
  const scalars = [...entity.elements.values()].filter(({ target, elements }) => !target && !elements)
  return new Set(scalars.map(({ name }) => name.toLowerCase()))
})

export function entitySetNamed(service: Service, name: string): Entity | undefined {
  return entitySetsOf(service).get(name.toLowerCase())
}

/** Scalar elements, flattened structures and foreign keys are properties. An association is a navigation. */
export function hasProperty(entity: Entity, name: string): boolean {
  return propertiesOf(entity).has(name.toLowerCase())
}

// What the compiler's SQL and OData back ends demand of a model.
import { hasFlag } from './annotations.js'
import type { Element, Entity } from './definitions.js'

/** The deployment creates a table for it. */
export function isTable(entity: Entity): boolean {
  return !entity.view && entity.stored && !hasFlag(entity, '@cds.persistence.exists')
}

/** Pairs of declared elements, in their order, that give a column of the same name. */
export function clashesIn(entity: Entity): [Element, Element][] {
  const clashes: [Element, Element][] = []
  const owners = new Map<string, Element>()
  for (const element of entity.declaredElements.values()) {
    for (const column of [element, ...element.expansion]) {
      // Names clash as they are written. The database also ignores the case of its columns.
      const keys = isTable(entity) && isColumn(column) ? [column.name, ` ${column.name.toLowerCase()}`] : [column.name]
      const earlier = keys.map(key => owners.get(key)).find(owner => owner && owner !== element)
      if (earlier && !(entity.view && [earlier, element].every(isSelectedAsItIs))) clashes.push([earlier, element])
      for (const key of keys) owners.set(key, element)
    }
  }
  return clashes
}

function isColumn({ target, elements, virtual, calculated }: Element): boolean {
  return !target && !elements && !virtual && calculated !== 'on-read'
}

// A projection repeats the clash of its source, where it is reported.
const isSelectedAsItIs = (element: Element): boolean => element.origin?.name === element.name

/** Another draft-enabled entity that its compositions lead to. */
export function nestedDraftOf(root: Entity): Entity | undefined {
  const parts = new Set([root])
  for (const part of parts) {
    if (part !== root && hasFlag(part, '@odata.draft.enabled')) return part
    for (const { isComposition, target } of part.declaredElements.values()) {
      if (isComposition && target?.service && target.annotations.get('@odata.draft.enabled')?.value !== false)
        parts.add(target)
    }
  }
  return undefined
}

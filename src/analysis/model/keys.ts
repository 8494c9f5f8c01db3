import type { Element, Entity } from './definitions.js'

/** The columns of the primary key: foreign keys instead of associations, and nothing that drafts add. */
export function keysOf(entity: Entity): Element[] {
  return [...entity.elements.values()].filter(({ key, target, generated }) => key && !target && generated !== 'draft')
}

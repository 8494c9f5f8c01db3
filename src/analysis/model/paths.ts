import type { Entity, Token } from './definitions.js'

export interface UnknownStep {
  name: string
  /** Where it was looked up. */
  entity: Entity
}

/** The first name in a condition on the entity that is no element. Subqueries and filters are not looked into. */
export function unknownStepOf(entity: Entity, tokens: readonly Token[]): UnknownStep | undefined {
  if (tokens.some(({ kind, text }) => kind === 'keyword' && text === 'select')) return undefined
  const paths = tokens.filter(({ kind, text, inFilter }) => kind === 'path' && !text.startsWith('$') && !inFilter)
  return paths.map(({ text }) => unknownStepIn(entity, text.split('.'))).find(step => step !== undefined)
}

/** The first step of a path that is no element of the entity that the path has reached. */
export function unknownStepIn(entity: Entity, [name = '', next, ...rest]: readonly string[]): UnknownStep | undefined {
  if (!entity.known) return undefined
  const element = entity.elements.get(name)
  // A path may start with the entity's own name, which is the query's alias.
  if (!element) return next !== undefined && entity.name.endsWith(name) ? undefined : { name, entity }
  const hasUnseenMembers =
    !element.target && !element.elements && (!element.known || element.items !== undefined || element.type === 'Map')
  if (next === undefined || hasUnseenMembers) return undefined
  return element.target
    ? unknownStepIn(element.target, [next, ...rest])
    : unknownStepIn(entity, [`${name}_${next}`, ...rest])
}

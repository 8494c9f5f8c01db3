// Names in restrictions that are nearly right.
import { distance } from 'fastest-levenshtein'
import { fact } from '../fact.js'
import type { Entity, Value } from '../model/definitions.js'
import { modelOf } from '../model/model.js'
import type { Project } from '../project.js'
import { restrictsReadingAndWriting } from './admission.js'
import { CRUD_GRANTS, grantValuesOf, privilegesOf } from './restrictions.js'

export const PRIVILEGE_KEYS = ['grant', 'to', 'where']
const GRANT_WORDS = CRUD_GRANTS.filter(grant => grant !== '*')
const SYNONYMS = new Map([
  ['role', 'to'],
  ['roles', 'to'],
  ['insert', 'CREATE'],
  ['upsert', 'WRITE']
])

/** The one of these words that a name stands for: in another case, by two edits at most, or as a synonym. */
export function intendedBy(name: string, words: readonly string[]): string | undefined {
  const written = name.trim().toLowerCase()
  const editsTo = (word: string): number => (SYNONYMS.get(written) === word ? 0 : distance(written, word.toLowerCase()))
  return words.filter(word => editsTo(word) <= 2).sort((a, b) => editsTo(a) - editsTo(b))[0]
}

export const actionNamesOf = fact((project: Project): Set<string> => {
  const { services, entities } = modelOf(project)
  return new Set([...services.values(), ...entities.values()].flatMap(owner => [...owner.actions.keys()]))
})

/** The first grant that was meant as a CRUD event, when the entity's `@restrict` grants none and so restricts none. */
export function mistypedGrantOf(project: Project, entity: Entity): (Value & { text: string }) | undefined {
  const privileges = privilegesOf(entity)
  if (!privileges || !entity.intact || restrictsReadingAndWriting(privileges)) return undefined
  const isMistyped = (text: string): boolean =>
    !actionNamesOf(project).has(text) &&
    text.split(/[\s,;|]+/).some(word => word === '*' || intendedBy(word, GRANT_WORDS))
  return privileges
    .flatMap(grantValuesOf)
    .filter(value => 'text' in value)
    .find(value => isMistyped(value.text))
}

// `@requires` and `@restrict`, read the way the runtime reads them.
import { fact } from '../fact.js'
import { itemsOf, recordFieldOf } from '../model/annotations.js'
import type { Action, Annotation, Definition, Entity, Field, Service, Value } from '../model/definitions.js'
import { isCdsPath } from '../model/files.js'
import { modelOf } from '../model/model.js'
import type { Project } from '../project.js'

export const REQUIRES = '@requires'
export const RESTRICT = '@restrict'

export const WRITE_EVENTS = ['CREATE', 'UPDATE', 'DELETE']
export const CRUD_GRANTS = ['READ', ...WRITE_EVENTS, 'WRITE', '*']

/** Pseudo roles that need no role of the user's. */
export const OPEN_ROLES = ['any', 'authenticated-user', 'identified-user']
export const PSEUDO_ROLES = [...OPEN_ROLES, 'system-user', 'internal-user']

/** One entry of a `@restrict`. */
export interface Privilege {
  /** `*` when it has no `grant`. */
  grants: readonly string[]
  /** Undefined when it has no `to`. */
  roles?: readonly string[]
  where?: Field
  written: Value
}

export const isEmptyString = (value: Value | undefined): boolean => value?.kind === 'string' && value.text === ''

function stringsIn(value: Value | undefined): string[] {
  return itemsOf(value).flatMap(item => (item.kind === 'string' ? [item.text] : []))
}

// The runtime takes an empty string, `false` and `null` as if nothing were written.
function isSet(field: Field | undefined): field is Field {
  return field !== undefined && !isEmptyString(field.written) && !['null', 'boolean'].includes(field.written.kind)
}

/** Undefined when it has no `@requires` that counts. */
export const requiredRoles = fact((definition: Definition): string[] | undefined => {
  const annotation = definition.annotations.get(REQUIRES)
  return isSet(annotation) ? stringsIn(annotation.written) : undefined
})

/** Undefined when it has no `@restrict` that counts. */
export const privilegesOf = fact((definition: Definition): Privilege[] | undefined => {
  const annotation = definition.annotations.get(RESTRICT)
  if (!isSet(annotation)) return undefined
  return itemsOf(annotation.written)
    .filter(item => item.kind === 'record')
    .map(written => {
      const [grant, to, where] = ['grant', 'to', 'where'].map(name => recordFieldOf(written, name))
      return {
        grants: isSet(grant) ? stringsIn(grant.written) : ['*'],
        ...(isSet(to) && { roles: stringsIn(to.written) }),
        ...(isSet(where) && { where }),
        written
      }
    })
})

export function grantValuesOf({ written }: Privilege): readonly Value[] {
  return itemsOf(recordFieldOf(written, 'grant')?.written)
}

export function grantsEvent({ grants }: Privilege, event: string): boolean {
  return grants.includes('*') || grants.includes(event) || (grants.includes('WRITE') && WRITE_EVENTS.includes(event))
}

export const grantsReadOrWrite = ({ grants }: Privilege): boolean => grants.some(grant => CRUD_GRANTS.includes(grant))

export function restrictionsOn(definition: Definition): Annotation[] {
  return [REQUIRES, RESTRICT].flatMap(name => definition.annotations.get(name) ?? [])
}

export const isRestricted = (definition: Definition): boolean => restrictionsOn(definition).length > 0

/** The values that stand for roles in its `@requires`, and after each `to`. */
export function roleValuesOf(definition: Definition): Value[] {
  const tos = (privilegesOf(definition) ?? []).map(({ written }) => recordFieldOf(written, 'to'))
  return [definition.annotations.get(REQUIRES), ...tos].flatMap(field => field?.written ?? [])
}

export const rolesNamedOn = (definition: Definition): string[] => roleValuesOf(definition).flatMap(stringsIn)

export type Restrictable =
  | { kind: 'service'; definition: Service }
  | { kind: 'entity'; definition: Entity }
  | { kind: 'action'; definition: Action }

export const mentionsRestriction = (text: string | undefined): boolean => /require|restrict/i.test(text ?? '')

/** The project's own services, entities and actions. None when no file in scope can hold a restriction, which spares compiling. */
export const restrictables = fact((project: Project): Restrictable[] => {
  if (![...project.reviewed].some(path => isCdsPath(path) && mentionsRestriction(project.files.text(path)))) return []
  const model = modelOf(project)
  const services = [...model.services.values()].filter(service => !service.external)
  const entities = [...model.entities.values()].filter(entity => !entity.service?.external)
  const actions = [...services, ...entities].flatMap(owner => [...owner.actions.values()])
  return [
    ...services.map(definition => ({ kind: 'service' as const, definition })),
    ...entities.map(definition => ({ kind: 'entity' as const, definition })),
    ...actions.map(definition => ({ kind: 'action' as const, definition }))
  ]
})

import { restrictsReadingAndWriting } from '../../analysis/authorization/admission.js'
import { actionNamesOf } from '../../analysis/authorization/mistyped-names.js'
import {
  CRUD_GRANTS,
  grantValuesOf,
  privilegesOf,
  PSEUDO_ROLES,
  RESTRICT,
  restrictables,
  roleValuesOf,
  type Restrictable
} from '../../analysis/authorization/restrictions.js'
import type { Location } from '../../analysis/location.js'
import { itemsOf } from '../../analysis/model/annotations.js'
import type { Entity, Value } from '../../analysis/model/definitions.js'
import { conditionIn } from '../../analysis/model/expressions.js'
import { unknownStepOf } from '../../analysis/model/paths.js'
import { oncePerPlace } from '../../analysis/model/places.js'
import { didYouMean } from '../../analysis/nearest.js'
import type { Project } from '../../analysis/project.js'
import { defineRule } from '../rule.js'

interface Lockout {
  at: Location
  message: string
}

const OTHER_EVENTS = /^(NEW|EDIT|SAVE|PATCH|CANCEL|DISCARD|PREPARE|draft.*|INSERT|UPSERT)$/

export const unsatisfiableRestriction = defineRule({
  id: 'SEC-016',
  strict: true,
  givesWayTo: ['SEC-014'],
  project: project => oncePerPlace(restrictables(project).flatMap(target => [...lockoutsOf(project, target)]))
})

const isEmptyArray = (value: Value): boolean => value.kind === 'array' && value.items.length === 0

function* lockoutsOf(project: Project, { kind, definition }: Restrictable): Generator<Lockout> {
  const restrict = definition.annotations.get(RESTRICT)?.written
  if (restrict && isEmptyArray(restrict))
    yield { at: restrict.location, message: 'An empty `@restrict` grants nothing to anybody.' }
  if (restrict?.kind === 'string' && restrict.text !== '') {
    yield {
      at: restrict.location,
      message: '`@restrict` takes a list of privileges, and with a string every request fails; roles go in `@requires`.'
    }
  }
  for (const roles of roleValuesOf(definition)) {
    if (isEmptyArray(roles))
      yield { at: roles.location, message: 'This list of roles is empty, so no user can have one of them.' }
    for (const role of itemsOf(roles)) {
      const message = faultOfRole(role)
      if (message !== undefined) yield { at: role.location, message }
    }
  }
  if (kind !== 'entity' || !definition.intact) return
  yield* unknownGrants(project, definition)
  yield* badConditions(project, definition)
}

function faultOfRole(role: Value): string | undefined {
  if (role.kind === 'null' || role.kind === 'boolean') return undefined
  if (role.kind !== 'string')
    return `The role ${'text' in role ? `\`${role.text}\` ` : ''}is not a string, so no user has it.`
  if (role.text.includes(','))
    return `\`${role.text}\` counts as one role, which no user has; several roles go in an array.`
  const pseudoRole = PSEUDO_ROLES.find(each => each !== role.text && each === role.text.toLowerCase())
  return (
    pseudoRole && `Roles are case-sensitive, so no user has \`${role.text}\`; the pseudo role is \`${pseudoRole}\`.`
  )
}

function* unknownGrants(project: Project, entity: Entity): Generator<Lockout> {
  const privileges = privilegesOf(entity) ?? []
  // What an entity inherits, or hands on to its projections, may name the actions of another of them.
  const isWrittenInService = entity.service && !entity.annotations.get(RESTRICT)?.inherited
  const actions = isWrittenInService ? new Set(entity.actions.keys()) : actionNamesOf(project)
  const isValid = (grant: string): boolean =>
    CRUD_GRANTS.includes(grant) || OTHER_EVENTS.test(grant) || actions.has(grant)
  if (!restrictsReadingAndWriting(privileges) && !privileges.some(({ grants }) => grants.some(isValid))) return
  for (const grant of privileges.flatMap(grantValuesOf)) {
    if (grant.kind !== 'string' || grant.text === '' || isValid(grant.text)) continue
    const hint = didYouMean(grant.text, [...CRUD_GRANTS, ...entity.actions.keys()])
    yield {
      at: grant.location,
      message: `\`${grant.text}\` is neither an event nor a bound action of \`${entity.localName}\`, so it grants nothing${hint}`
    }
  }
}

function* badConditions(project: Project, entity: Entity): Generator<Lockout> {
  for (const { where } of privilegesOf(entity) ?? []) {
    if (where?.written.kind !== 'string') continue
    const at = where.written.location
    const tokens = conditionIn(project, where.written)
    if (!tokens)
      yield { at, message: `This \`where\` does not parse, so requests for \`${entity.localName}\` that need it fail.` }
    const unknown = tokens && unknownStepOf(entity, tokens)
    if (!unknown) continue
    const hint = didYouMean(unknown.name, unknown.entity.elements.keys())
    yield {
      at,
      message: `\`${unknown.entity.localName}\` has no element \`${unknown.name}\`, so requests that need this \`where\` fail${hint}`
    }
  }
}

import { admitsFreely, namesBesideUser } from '../../analysis/authorization/admission.js'
import { guardOf } from '../../analysis/authorization/deciding-definitions.js'
import { isGuardedInCode } from '../../analysis/authorization/in-code.js'
import { mayBeHandled } from '../../analysis/authorization/operation-handlers.js'
import {
  changesOf,
  describeOperations,
  eventsAllowedOn,
  type Operation
} from '../../analysis/authorization/operations.js'
import { readsRestrictions } from '../../analysis/authorization/own-enforcement.js'
import {
  grantsEvent,
  grantsReadOrWrite,
  isRestricted,
  OPEN_ROLES,
  privilegesOf,
  requiredRoles,
  RESTRICT,
  restrictables,
  restrictionsOn,
  WRITE_EVENTS,
  type Privilege,
  type Restrictable
} from '../../analysis/authorization/restrictions.js'
import type { Location } from '../../analysis/location.js'
import type { Action, Entity, Service } from '../../analysis/model/definitions.js'
import { oncePerPlace } from '../../analysis/model/places.js'
import type { Project } from '../../analysis/project.js'
import { defineRule } from '../rule.js'

interface Ignored {
  at: Location
  message: string
}

export const ignoredRestriction = defineRule({
  id: 'SEC-015',
  project(project) {
    const hits = restrictables(project).flatMap(target => [...ignoredOn(project, target)])
    return hits.length === 0 || readsRestrictions(project) ? [] : oncePerPlace(hits)
  }
})

function* ignoredOn(project: Project, { kind, definition }: Restrictable): Generator<Ignored> {
  if (kind === 'entity') yield* onElements(definition)
  if (!definition.intact) return
  if (kind === 'service' && definition.exposed) yield* onService(project, definition)
  if (kind === 'entity') yield* onCreate(project, definition)
  if (kind === 'action') yield* onAction(project, definition)
}

function* onElements(entity: Entity): Generator<Ignored> {
  for (const element of entity.elements.values()) {
    for (const { name, location } of restrictionsOn(element)) {
      yield {
        at: location,
        message: `The runtime ignores \`${name}\` on an element, so whoever may read the entity reads \`${element.name}\`.`
      }
    }
  }
}

function* onService(project: Project, service: Service): Generator<Ignored> {
  const privileges = (privilegesOf(service) ?? []).filter(grantsReadOrWrite)
  const at = service.annotations.get(RESTRICT)?.location
  if (!at || privileges.length === 0) return

  const outsider = requiredRoles(service)?.find(role => !privileges.some(privilege => appliesTo(privilege, role)))
  if (outsider !== undefined) {
    yield {
      at,
      message: `Beside \`@requires\`, the runtime ignores the \`@restrict\` of \`${service.name}\`, so \`${outsider}\` is admitted too.`
    }
  }
  for (const role of new Set(privileges.flatMap(privilege => privilege.roles ?? ['authenticated-user']))) {
    const writes = ungrantedWrites(project, service, role)
    if (writes.length === 0) continue
    yield {
      at,
      message: `The runtime ignores \`grant\` on a service, so \`${role}\` can also ${describeOperations(writes)}.`
    }
  }
  for (const { where } of privileges) {
    if (where)
      yield {
        at: where.location,
        message: `The runtime ignores \`where\` on a service, so \`${service.name}\` gives access to every row.`
      }
  }
}

function appliesTo({ roles = ['any'] }: Privilege, role: string): boolean {
  return roles.some(each => each === role || each === 'any' || (role !== 'any' && OPEN_ROLES.includes(each)))
}

function ungrantedWrites(project: Project, service: Service, role: string): Operation[] {
  const isGranted = (event: string): boolean =>
    (privilegesOf(service) ?? []).some(privilege => appliesTo(privilege, role) && grantsEvent(privilege, event))
  if (!isGranted('READ')) return []
  const caller = { signedIn: role !== 'any', roles: [role] }
  return [...service.entities.values()]
    .filter(entity => changesOf(entity).length > 0 && !isRestricted(guardOf(entity)))
    .flatMap(entity => eventsAllowedOn(entity).map(event => ({ service, entity, event })))
    .filter(
      write => WRITE_EVENTS.includes(write.event) && !isGranted(write.event) && admitsFreely(project, caller, write)
    )
    .filter(({ entity }) => !isGuardedInCode(project, { service, entity, events: ['UPDATE', 'DELETE'] }))
}

function* onCreate(project: Project, entity: Entity): Generator<Ignored> {
  const { service } = entity
  if (!service?.exposed || !eventsAllowedOn(entity).includes('CREATE')) return
  for (const privilege of privilegesOf(entity) ?? []) {
    if (!privilege.where || privilege.grants.join() !== 'CREATE') continue
    const element = namesBesideUser(project, privilege).find(name => !name.startsWith('$') || name.startsWith('$self.'))
    if (element === undefined || mayBeHandled(project, { service, entity, events: ['CREATE'] })) continue
    yield {
      at: privilege.where.location,
      message: `The runtime does not test a \`where\` on \`CREATE\`, so a new row of \`${entity.localName}\` can have any \`${element}\`.`
    }
  }
}

function* onAction(project: Project, action: Action): Generator<Ignored> {
  for (const privilege of privilegesOf(action) ?? []) {
    const at = privilege.where?.location
    if (!at) continue
    const [name] = namesBesideUser(project, privilege)
    if (action.boundTo) {
      yield {
        at,
        message: `The runtime ignores \`where\` in a bound action's own \`@restrict\`, so \`${action.localName}\` can be called on every row.`
      }
    } else if (name !== undefined) {
      yield {
        at,
        message: `The runtime ignores a \`where\` that names \`${name}\` on an unbound action, so it keeps nobody from calling \`${action.localName}\`.`
      }
    }
  }
}

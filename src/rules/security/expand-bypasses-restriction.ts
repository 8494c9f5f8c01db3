import {
  admitsFreely,
  ANONYMOUS,
  checksOf,
  verdictOf,
  WITHOUT_ROLE,
  type Caller
} from '../../analysis/authorization/admission.js'
import { mayBeHandled } from '../../analysis/authorization/operation-handlers.js'
import { eventsAllowedOn } from '../../analysis/authorization/operations.js'
import { isRestricted, rolesNamedOn } from '../../analysis/authorization/restrictions.js'
import { listOf } from '../../analysis/list-in-words.js'
import { itemsOf } from '../../analysis/model/annotations.js'
import type { Element, Entity, Service } from '../../analysis/model/definitions.js'
import { reviewsModel } from '../../analysis/model/files.js'
import { modelOf } from '../../analysis/model/model.js'
import type { Project } from '../../analysis/project.js'
import { defineRule } from '../rule.js'

const EXPAND = '@Capabilities.ExpandRestrictions'

export const expandBypassesRestriction = defineRule({
  id: 'SEC-022',
  strict: true,
  *project(project) {
    if (!reviewsModel(project)) return
    for (const entity of modelOf(project).entities.values()) {
      const { service } = entity
      if (
        !service?.exposed ||
        !service.intact ||
        !entity.intact ||
        entity.autoExposed ||
        !eventsAllowedOn(entity).includes('READ')
      )
        continue
      const leaks = [...entity.elements.values()].filter(
        element => leaksTarget(project, service, entity, element) && isExpandable(entity, element)
      )
      if (leaks.length === 0 || mayBeHandled(project, { service, entity, events: ['READ'] }, ['before'])) continue
      const names = listOf(leaks.map(({ name }) => `\`${name}\``))
      const targets = listOf([...new Set(leaks.map(({ target }) => `\`${target?.localName ?? ''}\``))])
      yield {
        at: entity.location,
        message: `A user who may read \`${entity.localName}\` but not ${targets} gets that data anyway with \`$expand\` on ${names}.`
      }
    }
  }
})

function leaksTarget(project: Project, service: Service, entity: Entity, { target }: Element): boolean {
  if (target?.service !== service || !target.intact || !isRestricted(target)) return false
  const roles = [service, entity].flatMap(rolesNamedOn)
  const callers: Caller[] = [ANONYMOUS, WITHOUT_ROLE, ...roles.map(role => ({ signedIn: true, roles: [role] }))]
  const targetChecks = checksOf(project, { service, entity: target, event: 'READ' })
  return callers.some(
    caller =>
      verdictOf(caller, targetChecks) === 'refused' && admitsFreely(project, caller, { service, entity, event: 'READ' })
  )
}

function isExpandable({ annotations }: Entity, { name }: Element): boolean {
  if (annotations.get(`${EXPAND}.Expandable`)?.value === false || annotations.get(`${EXPAND}.MaxLevels`)?.value === 0)
    return false
  const forbidden = itemsOf(annotations.get(`${EXPAND}.NonExpandableProperties`)?.written)
  return !forbidden.some(value => 'text' in value && value.text.replaceAll('.', '_') === name)
}

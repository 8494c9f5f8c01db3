import {
  grantsEvent,
  OPEN_ROLES,
  privilegesOf,
  RESTRICT,
  type Privilege
} from '../../analysis/authorization/restrictions.js'
import { isScoped } from '../../analysis/mobile/downloads.js'
import { faultyAnnotations, syncedEntities, whyMobileRulesAreOn } from '../../analysis/mobile/synced.js'
import type { Entity, Token } from '../../analysis/model/definitions.js'
import { conditionIn, isUserPath } from '../../analysis/model/expressions.js'
import type { Project } from '../../analysis/project.js'
import { defineRule } from '../rule.js'

const HARM = "but all devices share its download, so they get other users' rows"

export const sharedCacheOfUserRows = defineRule({
  id: 'MOB-002',
  category: 'Security',
  notes: whyMobileRulesAreOn,
  *project(project) {
    const restrictions = faultyAnnotations(project, RESTRICT, one => !isScoped(one) && userRestricting(project, one))
    for (const { entity, annotation, detail } of restrictions) {
      yield {
        at: annotation.location,
        message: `\`@restrict\` filters \`${entity.localName}\` by \`${detail.text}\`, ${HARM}.`
      }
    }
    for (const entity of syncedEntities(project)) {
      const user = entity.view?.where?.find(tellsUsersApart)
      if (!user || isScoped(entity)) continue
      yield {
        at: entity.location,
        message: `The query of \`${entity.localName}\` filters by \`${user.text}\`, ${HARM}.`
      }
    }
  }
})

function userRestricting(project: Project, entity: Entity): Token | undefined {
  const reading = (privilegesOf(entity) ?? []).filter(privilege => grantsEvent(privilege, 'READ'))
  if (reading.some(opensAllRowsToAll)) return undefined
  return reading.flatMap(({ where }) => (where && conditionIn(project, where.written)) ?? []).find(tellsUsersApart)
}

function opensAllRowsToAll({ where, roles }: Privilege): boolean {
  return !where && (roles?.some(role => OPEN_ROLES.includes(role)) ?? true)
}

function tellsUsersApart(token: Token): boolean {
  return isUserPath(token) && token.text !== '$user.locale' && token.text !== '$user.tenant'
}

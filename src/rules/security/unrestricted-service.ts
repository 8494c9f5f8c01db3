import { anonymousChangesOf } from '../../analysis/authorization/anonymous.js'
import { guardOf } from '../../analysis/authorization/deciding-definitions.js'
import { isGuardedInCode } from '../../analysis/authorization/in-code.js'
import { changesOf } from '../../analysis/authorization/operations.js'
import { isRestricted } from '../../analysis/authorization/restrictions.js'
import { requiredEntries } from '../../analysis/config/requires.js'
import { listOf } from '../../analysis/list-in-words.js'
import type { Service } from '../../analysis/model/definitions.js'
import { reviewsModel } from '../../analysis/model/files.js'
import { modelOf } from '../../analysis/model/model.js'
import type { Project } from '../../analysis/project.js'
import { defineRule } from '../rule.js'

const MOST_NAMES = 5

export const unrestrictedService = defineRule({
  id: 'SEC-012',
  strict: true,
  givesWayTo: ['SEC-013'],
  *project(project) {
    if (!reviewsModel(project)) return
    for (const service of modelOf(project).services.values()) {
      if (!service.exposed || !service.intact || isRestricted(service) || requiredEntries(project).has(service.name))
        continue
      const open = [
        ...phrase('change', openEntities(project, service)),
        ...phrase('call', openActions(project, service))
      ]
      if (open.length === 0) continue
      yield {
        at: service.location,
        message: `\`${service.name}\` has no \`@requires\` or \`@restrict\`, so a user without any role can ${open.join(', and ')}.`
      }
    }
  }
})

function openEntities(project: Project, service: Service): string[] {
  return [...service.entities.values()]
    .filter(entity => changesOf(entity).length > 0 && !isRestricted(guardOf(entity)))
    .filter(entity => !isGuardedInCode(project, { service, entity, events: ['UPDATE', 'DELETE'] }))
    .filter(entity => anonymousChangesOf(project, entity).length === 0)
    .map(entity => entity.localName)
}

function openActions(project: Project, service: Service): string[] {
  return [...service.actions.values()]
    .filter(action => action.kind === 'action' && !isRestricted(action))
    .filter(action => !isGuardedInCode(project, { service, events: [action.localName] }))
    .map(action => action.localName)
}

function phrase(verb: string, names: readonly string[]): string[] {
  const shown = names.slice(0, MOST_NAMES).map(name => `\`${name}\``)
  const rest = names.length > MOST_NAMES ? [`${names.length - MOST_NAMES} more`] : []
  return names.length > 0 ? [`${verb} ${listOf([...shown, ...rest])}`] : []
}

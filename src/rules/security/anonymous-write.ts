import { anonymousChangesOf } from '../../analysis/authorization/anonymous.js'
import { describeOperations } from '../../analysis/authorization/operations.js'
import { isRestricted } from '../../analysis/authorization/restrictions.js'
import { hasFlag } from '../../analysis/model/annotations.js'
import { reviewsModel } from '../../analysis/model/files.js'
import { modelOf } from '../../analysis/model/model.js'
import { defineRule } from '../rule.js'

export const anonymousWrite = defineRule({
  id: 'SEC-002',
  givesWayTo: ['SEC-013'],
  *project(project) {
    if (!reviewsModel(project)) return
    for (const service of modelOf(project).services.values()) {
      const cause = isRestricted(service)
        ? 'admits `any` caller'
        : 'has no `@requires` while `restrict_all_services` is off'
      const note = hasFlag(service, '@readonly') ? '; the runtime ignores `@readonly` on a service' : ''
      for (const entity of service.entities.values()) {
        const changes = anonymousChangesOf(project, entity)
        if (changes.length === 0) continue
        yield {
          at: entity.location,
          message: `\`${service.name}\` ${cause}, so anyone can ${describeOperations(changes)} without signing in${note}.`
        }
      }
    }
  }
})

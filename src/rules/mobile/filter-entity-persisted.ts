import { faultyAnnotations, whyMobileRulesAreOn } from '../../analysis/mobile/synced.js'
import { hasFlag } from '../../analysis/model/annotations.js'
import type { Entity } from '../../analysis/model/definitions.js'
import { defineRule } from '../rule.js'

export const filterEntityPersisted = defineRule({
  id: 'MOB-003',
  category: 'Runtime exception risk',
  notes: whyMobileRulesAreOn,
  *project(project) {
    for (const { entity, annotation } of faultyAnnotations(project, '@sync.filter', isDeployedFilter)) {
      yield {
        at: annotation.location,
        message: `The filter entity \`${entity.localName}\` has no \`@cds.persistence.skip\`, so CAP deploys a database object that the mobile tools create too.`
      }
    }
  }
})

function isDeployedFilter(entity: Entity): boolean {
  const isLeftOut = hasFlag(entity, '@cds.persistence.skip') || hasFlag(entity, '@cds.persistence.exists')
  return hasFlag(entity, '@sync.filter') && !isLeftOut
}

import { hasFlag } from '../../analysis/model/annotations.js'
import type { Entity } from '../../analysis/model/definitions.js'
import { reviewsModel } from '../../analysis/model/files.js'
import { modelOf } from '../../analysis/model/model.js'
import { defineRule } from '../rule.js'

export const unionView = defineRule({
  id: 'PERF-014',
  strict: true,
  *project(project) {
    if (!reviewsModel(project)) return
    for (const entity of modelOf(project).entities.values()) {
      if (!entity.view?.unites || !isDeployedAsView(entity)) continue
      yield {
        at: entity.location,
        message: `\`${entity.localName}\` is built with \`union\`, so the database may have to read every part before it can filter, sort or join.`
      }
    }
  }
})

function isDeployedAsView(entity: Entity): boolean {
  return !entity.external && !['exists', 'skip', 'table'].some(name => hasFlag(entity, `@cds.persistence.${name}`))
}

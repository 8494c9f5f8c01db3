import { readDownloadQuery } from '../../analysis/mobile/download-query.js'
import { entitySetNamed, hasProperty } from '../../analysis/mobile/odata-names.js'
import { faultyAnnotations, whyMobileRulesAreOn } from '../../analysis/mobile/synced.js'
import type { Annotation, Entity } from '../../analysis/model/definitions.js'
import { defineRule } from '../rule.js'

// A database object, or one of the `Client…` entities that the mobile tools add.
const FROM_ELSEWHERE = /[_.]|^client|^dummy$/i

export const downloadQueryUnknownName = defineRule({
  id: 'MOB-004',
  category: 'Runtime exception risk',
  notes: whyMobileRulesAreOn,
  *project(project) {
    for (const { entity, annotation, detail } of faultyAnnotations(project, '@sync.download', unknownNameIn)) {
      yield { at: annotation.location, message: `The download query of \`${entity.localName}\` ${detail}.` }
    }
  }
})

function unknownNameIn({ service }: Entity, { written }: Annotation): string | undefined {
  if (!service || written.kind !== 'string') return undefined
  const { tables, columns } = readDownloadQuery(written.text)
  const table = tables.find(name => !entitySetNamed(service, name) && !FROM_ELSEWHERE.test(name))
  if (table && service.known) return `selects from \`${table}\`, which is no entity of \`${service.name}\``

  for (const column of columns) {
    const entity = entitySetNamed(service, column.table)
    if (entity?.known && !hasProperty(entity, column.name)) {
      return `uses \`${column.alias}.${column.name}\`, but \`${entity.localName}\` has no OData property \`${column.name}\``
    }
  }
  return undefined
}

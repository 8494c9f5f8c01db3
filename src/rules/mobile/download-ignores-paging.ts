import type { Handler } from '../../analysis/handlers/handler.js'
import { requestMembersUsedBy } from '../../analysis/handlers/request-uses.js'
import { isCached } from '../../analysis/mobile/downloads.js'
import { queriesAnswering } from '../../analysis/mobile/read-handlers.js'
import { registrationOf, syncedHandlersIn, whyMobileRulesAreOn } from '../../analysis/mobile/synced.js'
import { hasFlag } from '../../analysis/model/annotations.js'
import type { Entity } from '../../analysis/model/definitions.js'
import { hasClause, maxRowsOf } from '../../analysis/queries/extent.js'
import type { Query } from '../../analysis/queries/queries.js'
import { isAggregate } from '../../analysis/rows/selection.js'
import { locationOf } from '../../analysis/syntax/nodes.js'
import { defineRule } from '../rule.js'

export const downloadIgnoresPaging = defineRule({
  id: 'MOB-008',
  category: 'Performance',
  notes: whyMobileRulesAreOn,
  *script(script) {
    for (const { handler, entities } of syncedHandlersIn(script, 'READ')) {
      const entity = entities.find(isLoadedInPages)
      if (!entity || handler.phase !== 'on' || !ignoresPage(handler)) continue
      const queries = queriesAnswering(handler).filter(hasNoLimit)
      if (queries.length === 0) continue
      yield {
        at: registrationOf(handler),
        covers: queries.map(query => locationOf(query.node)),
        message: `The READ handler of \`${entity.localName}\` answers every page with all rows, so a download that follows the next links never ends once the rows fill a page.`
      }
    }
  }
})

// The download of an entity that is not cached may never reach the handler.
function isLoadedInPages(entity: Entity): boolean {
  return isCached(entity) && !entity.singleton && !hasFlag(entity, '@sync.filter')
}

// A wrapper sees the request too, and may cut the page out.
function ignoresPage({ fn, wrapped }: Handler): boolean {
  const members = fn && !wrapped ? requestMembersUsedBy(fn) : undefined
  return members?.every(member => member === 'user' || member === 'locale') ?? false
}

function hasNoLimit(query: Query): boolean {
  if (query.kind !== 'SELECT' || query.one !== false || query.opaque || query.escapes) return false
  return !hasClause(query, 'limit') && maxRowsOf(query) > 1 && !isAggregate(query)
}

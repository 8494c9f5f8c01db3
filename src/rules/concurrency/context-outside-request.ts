import { conditionsAt } from '../../analysis/flow/conditions.js'
import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { catchClauseOf } from '../../analysis/promises/promises.js'
import {
  contextReadsIn,
  keepersOf,
  mentionsContext,
  runsWithoutContext,
  takesProperty
} from '../../analysis/state/context-reads.js'
import { placeOf } from '../../analysis/state/places.js'
import { nameOf, type Node } from '../../analysis/syntax/nodes.js'
import { defineRule } from '../rule.js'

export const contextOutsideRequest = defineRule({
  id: 'CONC-008',
  *script(script) {
    for (const read of contextReadsIn(script)) {
      if (!runsWithoutContext(read) || conditionsAt(read).some(({ test }) => mentionsContext(test))) continue
      const keeper = keepersOf(read).find(isReadByRequests)
      if (takesProperty(read) && !catchClauseOf(read)) {
        yield {
          at: read,
          message: '`cds.context` is undefined outside a request, so taking a property from it throws.'
        }
      } else if (keeper) {
        const message = `\`${nameOf(keeper)}\` is taken from \`cds.context\` once, outside any request, so no handler finds its own request in it.`
        yield { at: read, message }
      }
    }
  }
})

// One that requests fill anew is only given a first value here.
function isReadByRequests(keeper: Node): boolean {
  const place = placeOf(keeper)
  return place !== undefined && place.reads.some(isRequestCode) && !place.writes.some(isRequestCode)
}

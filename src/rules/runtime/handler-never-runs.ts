import { mayRunOnServer } from '../../analysis/flow/accesses.js'
import { impossiblePairOf, unknownEntitiesOf, unknownEventsOf } from '../../analysis/handlers/dead-registrations.js'
import type { Handler } from '../../analysis/handlers/handler.js'
import { handlersIn } from '../../analysis/handlers/registrations.js'
import { isUnderEntityTest } from '../../analysis/services/missing-entities.js'
import { defineRule } from '../rule.js'

export const handlerNeverRuns = defineRule({
  id: 'RTE-014',
  *script(script) {
    if (!mayRunOnServer(script)) return
    for (const handler of handlersIn(script).filter(isOnKnownService)) {
      if (isUnderEntityTest(handler.node)) continue
      const unknown = [...unknownEventsOf(handler), ...unknownEntitiesOf(handler)]
      const pair = unknown.length === 0 ? impossiblePairOf(handler) : undefined
      yield* pair ? [pair] : unknown
    }
  }
})

function isOnKnownService({ form, service: { role, definitions } }: Handler): boolean {
  const isKnown = definitions.length > 0 && definitions.every(({ intact, external }) => intact && !external)
  return form === 'call' && role === 'application' && isKnown
}

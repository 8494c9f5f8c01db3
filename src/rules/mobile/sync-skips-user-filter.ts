import { isScoped } from '../../analysis/mobile/downloads.js'
import { userFilterOf } from '../../analysis/mobile/read-handlers.js'
import { registrationOf, syncedHandlersIn, whyMobileRulesAreOn } from '../../analysis/mobile/synced.js'
import { defineRule } from '../rule.js'

export const syncSkipsUserFilter = defineRule({
  id: 'MOB-001',
  category: 'Security',
  notes: whyMobileRulesAreOn,
  *script(script) {
    for (const { handler, entities } of syncedHandlersIn(script, 'READ')) {
      const entity = entities.find(one => !isScoped(one))
      const userValue = entity && handler.phase !== 'after' ? userFilterOf(handler) : undefined
      if (!entity || !userValue) continue
      yield {
        at: registrationOf(handler),
        message: `This handler filters \`${entity.localName}\` by \`${userValue}\`, but devices download it from a view or a shared cache table, so they get other users' rows.`
      }
    }
  }
})

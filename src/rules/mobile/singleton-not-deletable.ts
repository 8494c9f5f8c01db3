import { privilegesOf, RESTRICT } from '../../analysis/authorization/restrictions.js'
import type { Handler } from '../../analysis/handlers/handler.js'
import { eventsOf } from '../../analysis/handlers/targets.js'
import { callsNext, refusesDelete } from '../../analysis/mobile/singletons.js'
import {
  faultyAnnotations,
  registrationOf,
  syncedHandlersIn,
  whyMobileRulesAreOn
} from '../../analysis/mobile/synced.js'
import type { Annotation, Entity } from '../../analysis/model/definitions.js'
import { defineRule } from '../rule.js'

const OFFERS: Record<string, (entity: Entity, annotation: Annotation) => boolean> = {
  [RESTRICT]: entity => (privilegesOf(entity) ?? []).some(({ grants }) => grants.includes('DELETE')),
  '@Capabilities.DeleteRestrictions.Deletable': (_, { value }) => value === true
}

const HARM = 'but CAP refuses to delete a singleton without `@odata.singleton.nullable`'

export const singletonNotDeletable = defineRule({
  id: 'MOB-009',
  category: 'Runtime exception risk',
  notes: whyMobileRulesAreOn,
  *project(project) {
    for (const [name, offersDelete] of Object.entries(OFFERS)) {
      const offers = faultyAnnotations(
        project,
        name,
        (one, offer) => offersDelete(one, offer) && refusesDelete(project, one)
      )
      for (const { entity, annotation } of offers) {
        yield { at: annotation.location, message: `\`${name}\` offers to delete \`${entity.localName}\`, ${HARM}.` }
      }
    }
  },
  *script(script, project) {
    for (const { handler, entities } of syncedHandlersIn(script, 'DELETE')) {
      const entity = entities.find(one => refusesDelete(project, one))
      if (!entity || !expectsDeletion(handler)) continue
      yield {
        at: registrationOf(handler),
        message: `This handler expects \`${entity.localName}\` to be deleted, ${HARM}.`
      }
    }
  }
})

// A `before` handler may be there to refuse, and one for several events may just list all writes.
function expectsDeletion(handler: Handler): boolean {
  if (eventsOf(handler)?.length !== 1) return false
  return handler.phase === 'after' || (handler.phase === 'on' && callsNext(handler))
}

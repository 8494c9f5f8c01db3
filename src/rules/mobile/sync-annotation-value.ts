import { BOOLEAN_MARKERS, isDuration, isSchedule, SCHEDULE, TIMEOUT } from '../../analysis/mobile/markers.js'
import { faultyAnnotations, whyMobileRulesAreOn } from '../../analysis/mobile/synced.js'
import type { Value } from '../../analysis/model/definitions.js'
import { defineRule } from '../rule.js'

const mayBeBoolean = ({ kind }: Value): boolean => kind !== 'string' && kind !== 'number'

const TYPES = [
  { name: TIMEOUT, accepts: isDuration, expected: "an ISO 8601 duration such as `'PT30M'`" },
  { name: SCHEDULE, accepts: isSchedule, expected: "a time of day such as `'04:15'`" },
  ...BOOLEAN_MARKERS.map(name => ({ name, accepts: mayBeBoolean, expected: '`true` or `false`' }))
]

export const syncAnnotationValue = defineRule({
  id: 'MOB-006',
  category: 'Runtime exception risk',
  notes: whyMobileRulesAreOn,
  *project(project) {
    for (const { name, accepts, expected } of TYPES) {
      for (const { entity, annotation } of faultyAnnotations(project, name, (_, { written }) => !accepts(written))) {
        yield {
          at: annotation.location,
          message: `\`${name}\` of \`${entity.localName}\` is not ${expected}, which is what the mobile tools expect.`
        }
      }
    }
  }
})

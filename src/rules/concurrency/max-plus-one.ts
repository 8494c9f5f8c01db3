import { isRequestCode } from '../../analysis/handlers/request-code.js'
import type { Query } from '../../analysis/queries/queries.js'
import { filtersOf } from '../../analysis/updates/clause-values.js'
import { readsUnderLock } from '../../analysis/updates/locks.js'
import { numbersDrawnIn } from '../../analysis/updates/numbering.js'
import { defineRule } from '../rule.js'

export const maxPlusOne = defineRule({
  id: 'CONC-013',
  strict: true,
  *script(script) {
    for (const { read, element } of numbersDrawnIn(script)) {
      if (!isRequestCode(read.head) || isWithinOneDraft(read) || readsUnderLock(read)) continue
      const message = `The next \`${element}\` is drawn from the highest one, so two requests at the same time get the same number.`
      yield { at: read.node, message }
    }
  }
})

// Only one user at a time edits a draft.
function isWithinOneDraft(read: Query): boolean {
  return read.entity?.drafts === true && filtersOf(read).length > 0
}

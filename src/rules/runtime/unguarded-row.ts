import { failsRequest, handlersFailingAt } from '../../analysis/failures/caught.js'
import { accessesIn, describeAccess, describeSubject, type Access } from '../../analysis/flow/accesses.js'
import { firstUses } from '../../analysis/flow/sameness.js'
import { mayAnswerRequest } from '../../analysis/handlers/payloads.js'
import { isKnownAbsent } from '../../analysis/presence/absence.js'
import { isGuardedAt } from '../../analysis/presence/guarded-uses.js'
import { isEnsuredBefore, isEnsuredFor } from '../../analysis/rows/ensured.js'
import { inputChoosingRowOf, lookupOf, type Lookup } from '../../analysis/rows/lookups.js'
import { defineRule } from '../rule.js'

export const unguardedRow = defineRule({
  id: 'RTE-001',
  givesWayTo: ['RTE-022', 'CONC-001', 'CONC-013'],
  *script(script) {
    const uses = accessesIn(script).flatMap(access => {
      const lookup = access.optional ? undefined : lookupOf(access.value)
      const cause = lookup && causeOfAbsence(access, lookup)
      return cause ? [{ ...access, cause }] : []
    })
    for (const use of firstUses(uses)) {
      const message = `${describeSubject(use, 'The result')} is \`undefined\` ${use.cause}, and ${describeAccess(use)} then shuts the server down.`
      yield { at: use.node, message }
    }
  }
})

function causeOfAbsence({ node, subject }: Access, lookup: Lookup): string | undefined {
  if (isKnownAbsent(subject) && !isGuardedAt(node, subject))
    return failsRequest(node) ? 'whenever this branch runs' : undefined
  const input = inputChoosingRowOf(lookup.query)
  if (!input) return undefined
  const handlers = handlersFailingAt(node, place => isGuardedAt(place, subject) || isEnsuredBefore(place, lookup))
  // An `after` handler runs only once the request has found its row.
  const isExposed = handlers.some(
    handler => handler.phase !== 'after' && mayAnswerRequest(handler) && !isEnsuredFor(handler, lookup)
  )
  const name = lookup.entity?.localName ?? lookup.query.entity?.name ?? ''
  return isExposed ? `when no row of \`${name}\` matches \`${input}\`` : undefined
}

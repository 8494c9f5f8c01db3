import type { Caller } from '../../analysis/authorization/admission.js'
import type { Culprit } from '../../analysis/authorization/culprits.js'
import { describeOperations } from '../../analysis/authorization/operations.js'
import { weakeningsOf, type Weakening } from '../../analysis/authorization/weakening.js'
import { groupBy } from '../../analysis/fact.js'
import { listOf } from '../../analysis/list-in-words.js'
import { quoteAnnotation } from '../../analysis/model/quote.js'
import { defineRule } from '../rule.js'

export const weakenedAuthorization = defineRule({
  id: 'SEC-013',
  *project(project) {
    const byDefinition = groupBy(weakeningsOf(project), ({ culprit }) => JSON.stringify(culprit.definition.location))
    for (const weakenings of byDefinition.values()) {
      const [worst] = weakenings.toSorted((a, b) => privilegeOf(a.caller) - privilegeOf(b.caller))
      if (!worst) continue
      const { culprit, caller } = worst
      const message = `${describeChange(culprit)}, so ${describeCaller(caller)} can now ${describeGain(worst, weakenings)}.`
      yield { at: culprit.location, message, causedByChange: true }
    }
  }
})

const privilegeOf = ({ signedIn, roles }: Caller): number => Number(signedIn) + roles.length

function describeChange({ definition, before, isRemoved }: Culprit): string {
  const name = `\`${definition.location.symbol ?? definition.name}\``
  if (!before) return `${name} no longer asks for the sign-in that production requires by default`
  return `${name} ${isRemoved ? 'lost its' : 'is no longer as strict as'} \`${quoteAnnotation(before)}\``
}

function describeCaller({ signedIn, roles }: Caller): string {
  if (!signedIn) return 'anyone who has not signed in'
  return roles.length === 0 ? 'any signed-in user' : `a user with ${listOf(roles.map(role => `\`${role}\``))}`
}

function describeGain(worst: Weakening, all: readonly Weakening[]): string {
  const alike = all.filter(each => JSON.stringify(each.caller) === JSON.stringify(worst.caller))
  const operations = [worst, ...alike].map(each => each.operation)
  const targets = new Set(operations.map(({ action, entity }) => action ?? entity))
  const rows = worst.wasFiltered ? ' without the `where`' : ''
  return `${describeOperations(operations)}${rows}${targets.size > 1 ? ', and more' : ''}`
}

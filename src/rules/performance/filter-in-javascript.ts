import { runsForEachRequest } from '../../analysis/flow/caching.js'
import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { reductionAt, type Reduction } from '../../analysis/lists/reductions.js'
import { usesOfResult } from '../../analysis/queries/destinations.js'
import { tableReadWholeBy } from '../../analysis/queries/extent.js'
import { queriesIn } from '../../analysis/queries/queries.js'
import {
  ancestorsOf,
  callTaking,
  contains,
  isFunction,
  isLoop,
  keyOf,
  parentOf,
  type Node
} from '../../analysis/syntax/nodes.js'
import { defineRule } from '../rule.js'

const PURPOSES: Record<Reduction, string> = {
  pick: 'pick some in JavaScript, which a `where` does in the database',
  count: 'count them in JavaScript, which `count` does in the database',
  sum: 'sum them up in JavaScript, which `sum` does in the database'
}

export const filterInJavascript = defineRule({
  id: 'PERF-013',
  *script(script) {
    for (const query of queriesIn(script)) {
      const entity = tableReadWholeBy(query)
      if (!entity || !runsForEachRequest(query.node)) continue
      const uses = usesOfResult(query.node)
      const reductions = uses.map(use => (isRepeated(use, query.node) ? undefined : reductionAt(use, entity)))
      const [first] = reductions
      if (!first || (reductions.length > 1 && !isStatistics(reductions))) continue
      yield { at: query.node, message: `Every row of \`${entity.localName}\` is read only to ${PURPOSES[first]}.` }
    }
  }
})

/** Three or more figures and no row kept: what one query with `group by` is for. */
function isStatistics(reductions: readonly (Reduction | undefined)[]): boolean {
  return reductions.length > 2 && reductions.every(reduction => reduction === 'count' || reduction === 'sum')
}

/** Searching rows that were read once, in a loop or a callback, is how a query for each item is avoided. */
function isRepeated(use: Node, read: Node): boolean {
  const repeats = (loop: Node): boolean => isLoop(loop) && !(loop.type === 'ForOfStatement' && loop.right === use)
  const mayRunOften = (fn: Node): boolean =>
    isFunction(fn) && isRequestCode(parentOf(fn) ?? fn) && keyOf(callTaking(fn)?.callee ?? fn) !== 'then'
  return [...ancestorsOf(use)].some(outer => !contains(outer, read) && (repeats(outer) || mayRunOften(outer)))
}

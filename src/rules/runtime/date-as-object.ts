import { isCaught } from '../../analysis/failures/caught.js'
import { accessesIn, describeSubject, mayRunOnServer } from '../../analysis/flow/accesses.js'
import { firstUses } from '../../analysis/flow/sameness.js'
import { untouchedFieldAt } from '../../analysis/rows/typed-uses.js'
import { methodCalledOn, nameOf, nodesIn, startOffset, type Node } from '../../analysis/syntax/nodes.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { isPointInTime } from '../../analysis/values/primitives.js'
import { defineRule } from '../rule.js'

const DATE_TYPES = new Set(['Date', 'DateTime', 'Timestamp'])
const ORDERINGS = new Set(['<', '<=', '>', '>='])

/** A use that only a `Date` is fit for. */
interface DateUse {
  node: Node
  subject: Node
  harm: string
}

export const dateAsObject = defineRule({
  id: 'RTE-009',
  *script(script) {
    if (!mayRunOnServer(script)) return
    const uses = [...dateMethodsIn(script), ...dateOperationsIn(script)]
      .sort((a, b) => startOffset(a.node) - startOffset(b.node))
      .flatMap(use => {
        const field = untouchedFieldAt(use.subject, DATE_TYPES)
        return field ? [{ ...use, ...field }] : []
      })
    for (const use of firstUses(uses)) {
      const { name, type = '' } = use.element
      yield {
        at: use.node,
        message: `${describeSubject(use, `\`${name}\``)} is a \`${type}\` of the model and so an ISO string: ${use.harm}.`
      }
    }
  }
})

function* dateMethodsIn(script: Script): Iterable<DateUse> {
  for (const { node, subject, key = '' } of accessesIn(script)) {
    if (!(key in Date.prototype) || key in String.prototype) continue
    const call = methodCalledOn(subject)?.node
    if (call && !call.optional && !isCaught(node))
      yield { node, subject, harm: `calling \`${key}()\` shuts the server down` }
  }
}

function* dateOperationsIn(script: Script): Iterable<DateUse> {
  for (const node of nodesIn(script, 'BinaryExpression')) {
    const { operator, left, right } = node
    if (operator === '-') {
      yield { node, subject: untouchedFieldAt(left, DATE_TYPES) ? left : right, harm: 'the difference is `NaN`' }
    } else if (ORDERINGS.has(operator)) {
      const [subject, time] = isPointInTime(left) ? [right, left] : [left, right]
      const other = nameOf(time) === '…' ? 'a time' : `\`${nameOf(time)}\``
      if (isPointInTime(time)) yield { node, subject, harm: `\`${operator}\` against ${other} is always false` }
    }
  }
}

import type { Handler } from '../../analysis/handlers/handler.js'
import { requestMembersUsedBy } from '../../analysis/handlers/request-uses.js'
import { entitiesOf, eventsOf } from '../../analysis/handlers/targets.js'
import { handlersAnsweringWith } from '../../analysis/queries/destinations.js'
import { isUnlimitedRead } from '../../analysis/queries/extent.js'
import { nativeStatementAt } from '../../analysis/queries/native.js'
import { statementsIn, type Statement } from '../../analysis/queries/statements.js'
import { defineRule } from '../rule.js'

// None of these tells what the client asked for.
const BESIDE_THE_QUERY = new Set(['user', 'tenant', 'locale', 'error', 'reject', 'warn', 'info', 'notify', 'reply'])

export const readIgnoresQuery = defineRule({
  id: 'PERF-012',
  givesWayTo: ['MOB-008'],
  *script(script) {
    for (const { node } of statementsIn(script.program).filter(givesAllRows)) {
      const handler = handlersAnsweringWith(node).find(one => servesList(one) && ignoresQuery(one))
      const [entity] = (handler && entitiesOf(handler)) ?? []
      if (!entity) continue
      yield {
        at: node,
        message: `The READ handler of \`${entity.name}\` answers with this query and never looks at \`req.query\`, so the client's filter, key and paging are ignored.`
      }
    }
  }
})

function givesAllRows({ kind, query, node }: Statement): boolean {
  if (query) return isUnlimitedRead(query)
  const native = kind === 'SELECT' ? nativeStatementAt(node) : undefined
  return (
    native?.maxRows === Infinity && !/\b(group\s+by|distinct|dummy)\b/i.test(native.sql) && /\bfrom\b/i.test(native.sql)
  )
}

function servesList(handler: Handler): boolean {
  const entities = entitiesOf(handler) ?? []
  return (eventsOf(handler)?.includes('READ') ?? false) && entities.every(({ entity }) => !entity?.small)
}

// A wrapper sees the request too, and may apply it to the result.
function ignoresQuery({ fn, wrapped }: Handler): boolean {
  const members = fn && !wrapped ? requestMembersUsedBy(fn) : undefined
  return members?.every(member => BESIDE_THE_QUERY.has(member)) ?? false
}

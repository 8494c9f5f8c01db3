import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { propertiesReadFrom } from '../../analysis/lists/row-uses.js'
import { queriesIn, type Query } from '../../analysis/queries/queries.js'
import { hasClause } from '../../analysis/queries/extent.js'
import { selectionOf } from '../../analysis/rows/selection.js'
import { defineRule } from '../rule.js'

export const unusedLargeColumn = defineRule({
  id: 'PERF-002',
  strict: true,
  givesWayTo: ['PERF-001', 'PERF-013'],
  *script(script) {
    for (const query of queriesIn(script).filter(readsAllColumns)) {
      const elements = [...(query.entity?.entity?.elements.values() ?? [])]
      const large = elements.filter(({ type, virtual }) => type === 'LargeString' && !virtual).map(({ name }) => name)
      if (large.length === 0 || !isRequestCode(query.node)) continue
      const used = propertiesReadFrom(query.node, !query.one)
      if (!used || used.some(name => large.includes(name))) continue
      const names = large.map(name => `\`${name}\``).join(', ')
      yield {
        at: query.node,
        message: `The read names no columns, so it also fetches the large text in ${names}, which the code never uses.`
      }
    }
  }
})

function readsAllColumns(query: Query): boolean {
  if (
    query.kind !== 'SELECT' ||
    query.service?.role !== 'database' ||
    query.runs.length === 0 ||
    query.one === undefined
  )
    return false
  const { hasAll, isComplete } = selectionOf(query)
  return hasAll && isComplete && !hasClause(query, 'excluding')
}

import { isRequestCode } from '../../analysis/handlers/request-code.js'
import type { Element, Entity } from '../../analysis/model/definitions.js'
import { queriesIn } from '../../analysis/queries/queries.js'
import type { Column } from '../../analysis/rows/columns.js'
import { selectionOf } from '../../analysis/rows/selection.js'
import { methodCalledOn, parentOf } from '../../analysis/syntax/nodes.js'
import { propertyOf } from '../../analysis/values/inspect.js'
import { defineRule } from '../rule.js'

export const unboundedExpand = defineRule({
  id: 'PERF-003',
  strict: true,
  *script(script) {
    for (const query of queriesIn(script)) {
      if (query.kind !== 'SELECT' || !isRequestCode(query.node)) continue
      const [association] = unboundedIn(selectionOf(query).columns, query.entity?.entity)
      if (!association) continue
      yield {
        at: query.node,
        message: `The read expands \`${association.name}\` with no filter or limit, so each row brings all that it points to, however many.`
      }
    }
  }
})

function unboundedIn(columns: readonly Column[], entity: Entity | undefined): Element[] {
  return columns.flatMap(column => {
    if (!column.expand || !column.path) return []
    const owner = column.path.slice(0, -1).reduce((from, step) => from?.elements.get(step)?.target, entity)
    const element = owner?.elements.get(column.path.at(-1) ?? '')
    if (!element?.target) return []
    const isUnbounded = element.toMany && !element.isComposition && !element.target.small && !isNarrowed(column)
    return isUnbounded ? [element] : unboundedIn(column.expand, element.target)
  })
}

function isNarrowed({ node }: Column): boolean {
  if (propertyOf(node, 'where') ?? propertyOf(node, 'limit')) return true
  // `s.products.where(…)(…)`, and `s.products(…).where(…)`.
  return [node, parentOf(node) ?? node].some(part => methodCalledOn(part)?.method === 'where')
}

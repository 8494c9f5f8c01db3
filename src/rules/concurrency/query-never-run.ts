import { droppedQueriesIn } from '../../analysis/promises/dropped-queries.js'
import { nameOf } from '../../analysis/syntax/nodes.js'
import { defineRule } from '../rule.js'

export const queryNeverRun = defineRule({
  id: 'CONC-010',
  *script(script) {
    for (const { node, maker, isFromFunction } of droppedQueriesIn(script)) {
      const verb = isFromFunction ? 'returns' : 'builds'
      yield { at: node, message: `\`${nameOf(maker)}\` only ${verb} a query, and nothing awaits it, so it never runs.` }
    }
  }
})

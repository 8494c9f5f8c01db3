import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { listLoopedBy, type List } from '../../analysis/lists/lists.js'
import { loopsIn, nameOfList, type Loop } from '../../analysis/lists/loops.js'
import { repeatedReads, statementsPerItem, type PerItem } from '../../analysis/lists/per-item.js'
import { nameOfStatement } from '../../analysis/queries/statements.js'
import { nameOf, scriptOf, type Node } from '../../analysis/syntax/nodes.js'
import { defineRule, type Hit } from '../rule.js'

const FEW_ITEMS = 10

export const queryInLoop = defineRule({
  id: 'PERF-001',
  script(script) {
    // A query in nested loops is reported once.
    const hits = new Map<Hit['at'], Hit>()
    for (const loop of loopsIn(script)) {
      const list = isRequestCode(loop.node) ? listLoopedBy(loop) : undefined
      if (!list || list.maxItems <= FEW_ITEMS) continue
      for (const hit of hitsIn(loop, list)) hits.set(hit.at, hit)
    }
    return hits.values()
  }
})

function* hitsIn(loop: Loop, list: List): Generator<Hit> {
  // With a callback from another file, the loop is the place that this file has to show.
  const place = (node: Node): Node => (scriptOf(node) === scriptOf(loop.node) ? node : loop.node)
  for (const { at, statement } of statementsPerItem(loop).filter(found => isAvoidable(found, list))) {
    const subject =
      at === statement.node
        ? `${nameOfStatement(statement)} runs`
        : `\`${nameOf(at)}\` runs ${nameOfStatement(statement)}`
    yield {
      at: place(at),
      message: `${subject} once for each ${nameOfList(loop)}, where one statement could serve them all.`
    }
  }
  for (const read of repeatedReads(loop)) {
    yield {
      at: place(read.node),
      message: `${nameOfStatement(read)} runs again, unchanged, for each ${nameOfList(loop)}, where once before the loop would do.`
    }
  }
}

// A statement for each group is how work is batched; reading one row for each is not.
function isAvoidable({ statement }: PerItem, list: List): boolean {
  return list.collected !== 'by key' || statement.query?.one === true
}

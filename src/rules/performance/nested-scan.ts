import { dependenceOn } from '../../analysis/flow/dependence.js'
import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { listLoopedBy, listBehind, type List } from '../../analysis/lists/lists.js'
import { loopsIn, nameOfList } from '../../analysis/lists/loops.js'
import { asMethodCall, contains, nameOf, nodesIn, type Node } from '../../analysis/syntax/nodes.js'
import { defineRule, type Hit } from '../rule.js'

const SEARCHING_METHODS = new Set(['find', 'findIndex', 'filter', 'some', 'includes', 'indexOf'])
const FEW_ROWS = 100

export const nestedScan = defineRule({
  id: 'PERF-009',
  strict: true,
  script(script) {
    // A search in nested loops is reported once.
    const hits = new Map<Node, Hit>()
    for (const loop of loopsIn(script).filter(({ node }) => isRequestCode(node))) {
      if (!areManyRows(listLoopedBy(loop))) continue
      const usesItem = dependenceOn(loop.items, loop.body)
      for (const { node, method, receiver, args } of nodesIn(loop.body, 'CallExpression').flatMap(
        call => asMethodCall(call) ?? []
      )) {
        if (!SEARCHING_METHODS.has(method) || usesItem(receiver) || !args.some(usesItem)) continue
        const searched = listBehind(receiver)
        if (!areManyRows(searched) || (searched?.readAt && contains(loop.body, searched.readAt))) continue
        hits.set(node, {
          at: node,
          message: `\`${nameOf(node)}\` goes through those rows again for each ${nameOfList(loop)}, so the work grows with the product of both.`
        })
      }
    }
    return hits.values()
  }
})

const areManyRows = (list: List | undefined): boolean =>
  list?.source === 'rows' && list.maxItems > FEW_ROWS && !list.collected

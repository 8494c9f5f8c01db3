import { runsForEachRequest } from '../../analysis/flow/caching.js'
import { keyOf, nodesIn, type Node, type t } from '../../analysis/syntax/nodes.js'
import { valueOf } from '../../analysis/values/evaluate.js'
import { externalNameOf, propertyOf } from '../../analysis/values/inspect.js'
import { isSameForAllRequests } from '../../analysis/values/same-for-all-requests.js'
import { defineRule } from '../rule.js'

export const connectPerRequest = defineRule({
  id: 'PERF-007',
  *script(script) {
    for (const call of nodesIn(script, 'CallExpression')) {
      if (keyOf(call.callee) !== 'to' || externalNameOf(call.callee) !== 'cds.connect.to') continue
      if (!hasOptions(call) || !call.arguments.every(isSameForAllRequests) || !runsForEachRequest(call)) continue
      yield {
        at: call,
        message:
          '`cds.connect.to` gets the same options for each request, and with options it builds a new service every time instead of reusing one.'
      }
    }
  }
})

const isObject = (node: Node | undefined): boolean => node !== undefined && valueOf(node).kind === 'object'

// CAP takes a lone object with a `name` for the definition of a service, and caches that.
function hasOptions({ arguments: [first, second] }: t.CallExpression): boolean {
  return second ? isObject(second) : isObject(first) && !propertyOf(first, 'name')
}

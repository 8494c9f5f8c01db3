import { isLoadedOnce } from '../../analysis/flow/caching.js'
import { conditionsAt } from '../../analysis/flow/conditions.js'
import { dependenceOn } from '../../analysis/flow/dependence.js'
import type { Handler } from '../../analysis/handlers/handler.js'
import { handlersImplementedIn } from '../../analysis/handlers/registrations.js'
import { CRUD_EVENTS, entitiesOf, eventsOf } from '../../analysis/handlers/targets.js'
import { readsOfParameter } from '../../analysis/lists/loops.js'
import { isWaitedFor } from '../../analysis/promises/promises.js'
import { statementsIn } from '../../analysis/queries/statements.js'
import { functionOf, nameOf, nodesIn, type FunctionNode, type Node } from '../../analysis/syntax/nodes.js'
import { contextPathOf } from '../../analysis/values/inspect.js'
import { remoteCallsIn } from '../../analysis/work/remote-calls.js'
import { isRemoteRead } from '../../analysis/work/remote-reads.js'
import { defineRule } from '../rule.js'

interface Lookup {
  node: Node
  /** Where it runs. */
  runs: readonly Node[]
  operands: readonly Node[]
}

export const workOnEveryRequest = defineRule({
  id: 'PERF-005',
  strict: true,
  *script(script) {
    for (const { fn } of handlersImplementedIn(script).filter(precedesEveryRequest)) {
      const ofContext = nodesIn(fn, 'MemberExpression').filter(contextPathOf)
      const usesRequest = dependenceOn([...readsOfParameter(fn, 0), ...ofContext], fn)
      for (const { node, runs, operands } of lookupsIn(fn)) {
        if (operands.some(usesRequest) || !runs.some(run => isAlwaysAwaited(run, fn))) continue
        yield {
          at: node,
          message: `Every request waits for \`${nameOf(node)}\`, although the lookup uses nothing from the request.`
        }
      }
    }
  }
})

function precedesEveryRequest(handler: Handler): boolean {
  const isGeneral = eventsOf(handler)?.some(event => event === '*' || CRUD_EVENTS.includes(event)) ?? false
  return handler.phase === 'before' && isGeneral && entitiesOf(handler)?.length === 0
}

function lookupsIn(fn: FunctionNode): Lookup[] {
  const reads = statementsIn(fn).filter(({ kind, locks }) => kind === 'SELECT' && !locks)
  const httpCalls = remoteCallsIn(fn).filter(call => !call.work && isRemoteRead(call))
  return [
    ...reads.map(({ node, query, operands }) => ({ node, operands, runs: query?.runs.map(run => run.node) ?? [node] })),
    ...httpCalls.map(({ node }) => ({ node, operands: [node], runs: [node] }))
  ]
}

function isAlwaysAwaited(run: Node, fn: FunctionNode): boolean {
  return functionOf(run) === fn && isWaitedFor(run) && conditionsAt(run, true).length === 0 && !isLoadedOnce(run)
}

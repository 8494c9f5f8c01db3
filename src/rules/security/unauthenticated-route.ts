import { mayLookAtCaller } from '../../analysis/http/callers.js'
import { runsInProduction } from '../../analysis/flow/production-code.js'
import { isBehindMiddleware, mountsIn } from '../../analysis/http/middleware.js'
import type { Entity } from '../../analysis/model/definitions.js'
import { nameOf, startOf, type FunctionNode } from '../../analysis/syntax/nodes.js'
import { functionsOf } from '../../analysis/values/calls.js'
import { stepsOf, workBehind } from '../../analysis/work/steps.js'
import { defineRule } from '../rule.js'

export const unauthenticatedRoute = defineRule({
  id: 'SEC-023',
  strict: true,
  *script(script) {
    for (const route of mountsIn(script).filter(({ method }) => /^(get|post|put|patch|delete|all)$/.test(method))) {
      const [fn] = route.functions.slice(-1).flatMap(functionsOf)
      const [entity] = fn ? entitiesQueriedBy(fn) : []
      if (!fn || !entity || mayLookAtCaller(fn) || isBehindMiddleware(route) || !runsInProduction(route.node)) continue
      yield {
        at: startOf(route.node),
        message: `The route of \`${nameOf(route.node)}\` queries \`${entity.localName}\` and nothing asks who is calling, since CAP protects only its services.`
      }
    }
  }
})

// An application service checks the user itself.
function entitiesQueriedBy(fn: FunctionNode): Entity[] {
  return workBehind(stepsOf(fn), () => true)
    .filter(({ service }) => service?.role === 'database')
    .flatMap(({ queries }) => queries.flatMap(({ entity }) => entity?.entity ?? []))
}

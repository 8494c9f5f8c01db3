// Express routes and middleware. Their `req` is not a CAP request.
import { asMethodCall, parametersOf, type Node, type t } from '../syntax/nodes.js'
import { functionsOf } from '../values/calls.js'
import { externalNameOf } from '../values/inspect.js'
import type { Value } from '../values/value.js'

// A routing method of `cds.app`, `express()` or `express.Router()`, also after chained calls.
const EXPRESS_METHOD =
  /^(cds\.app|express\.(\(\)|Router\.\(\)))(\.\w+\.\(\))*\.(use|all|get|post|put|patch|delete|head|options)$/
const ADDS_CAP_MIDDLEWARE = /^cds\.middlewares\.(add|before\.(push|unshift|splice))$/

/** For `app.get(…)`, `router.use(…)` and `cds.middlewares.add(…)`: the method's name. */
export function routeMethodOf(call: t.CallExpression): string | undefined {
  const name = externalNameOf(call.callee) ?? ''
  if (ADDS_CAP_MIDDLEWARE.test(name)) return 'use'
  return EXPRESS_METHOD.test(name) ? asMethodCall(call)?.method : undefined
}

export function routeParameter(call: t.CallExpression, callback: Node, position: number): Value | undefined {
  if (!routeMethodOf(call)) return undefined
  const takesError = functionsOf(callback).some(fn => parametersOf(fn).length === 4)
  const side = (['request', 'response'] as const)[takesError ? position - 1 : position]
  return side && { kind: 'http', side, path: [] }
}

/** `cds.on(…)` or `cds.once(…)`, which listen to the life cycle of the server. */
export function listensToServer(call: t.CallExpression | t.NewExpression): boolean {
  const name = externalNameOf(call.callee)
  return name === 'cds.on' || name === 'cds.once'
}

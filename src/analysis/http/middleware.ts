// Routes and middleware on CAP's own Express app, and what stands in front of them.
import { productionService } from '../config/production.js'
import { child, dataStringOf } from '../data/data-node.js'
import { fact } from '../fact.js'
import { conditionsAt } from '../flow/conditions.js'
import { runsInProduction } from '../flow/production-code.js'
import { routeMethodOf } from '../handlers/routes.js'
import { isInWebapp, type Project } from '../project.js'
import { resolveModulePath } from '../syntax/imports.js'
import {
  asMethodCall,
  nodesIn,
  parametersOf,
  scriptOf,
  startOffset,
  type FunctionNode,
  type Node,
  type t
} from '../syntax/nodes.js'
import { scriptAt, scriptsMentioning, type Script } from '../syntax/scripts.js'
import { functionsOf, resultOfFunction } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf, stringOf } from '../values/inspect.js'
import { defaultImport, moduleExports } from '../values/modules.js'
import { callbackUsesOf } from '../values/uses.js'

/** A call of `use`, `get`, `post` and their kin on CAP's app, or of `cds.middlewares.add`. */
export interface Mount {
  node: t.CallExpression
  method: string
  /** Undefined when it is for every path. */
  path?: Node
  /** In the order in which they run. */
  functions: readonly Node[]
}

// These let every request through.
const HARMLESS =
  /^(express\.(json|urlencoded|text|raw|static)|body-parser|cookie-parser|cors|helmet|compression|morgan|multer|cds\.middlewares)\b/

function mountAt(node: Node): Mount | undefined {
  if (node.type !== 'CallExpression') return undefined
  const method = routeMethodOf(node)
  const name = externalNameOf(node.callee) ?? ''
  if (!method || !name.startsWith('cds.')) return undefined
  if (name.startsWith('cds.middlewares.')) return { node, method, functions: node.arguments.filter(isMiddleware) }
  const route = routeCallOf(node)
  if (route) return { node, method, path: route.arguments[0], functions: node.arguments }
  const [first, ...rest] = node.arguments
  const hasPath = first && rest.length > 0 && (method !== 'use' || !isMiddleware(first))
  return hasPath ? { node, method, path: first, functions: rest } : { node, method, functions: node.arguments }
}

/** In `app.route('/a').get(…).post(…)`: the call of `route`. */
function routeCallOf(node: Node): t.CallExpression | undefined {
  let call = asMethodCall(node)
  while (call && call.method !== 'route') call = asMethodCall(call.receiver)
  return call?.node
}

function isMiddleware(node: Node): boolean {
  const isFromPackage = valueOf(node).kind === 'external' && !/^(process|cds\.env)\./.test(externalNameOf(node) ?? '')
  return functionsOf(node).length > 0 || isFromPackage
}

export const mountsIn = fact((script: Script): readonly Mount[] =>
  nodesIn(script, 'CallExpression').flatMap(call => mountAt(call) ?? [])
)

/** Whether a middleware might keep a request from going on. */
function mayStopRequest(middleware: Node): boolean {
  if (middleware.type === 'SpreadElement') return mayStopRequest(middleware.argument)
  if (middleware.type === 'ArrayExpression') return middleware.elements.some(item => item && mayStopRequest(item))
  return !HARMLESS.test(externalNameOf(middleware) ?? '')
}

const usesOfApp = fact((project: Project): readonly Mount[] =>
  scriptsMentioning(project, 'use')
    .filter(script => script.text.includes('.use(') && !isInWebapp(script.path))
    .flatMap(mountsIn)
    .filter(({ method, node }) => method === 'use' && !externalNameOf(node.callee)?.startsWith('cds.middlewares.'))
)

/** Whether anything that might refuse a request runs before the route's last function. */
export function isBehindMiddleware(route: Mount): boolean {
  if (route.functions.slice(0, -1).some(mayStopRequest)) return true
  const script = scriptOf(route.node)
  const mayComeFirst = ({ node }: Mount): boolean =>
    scriptOf(node) !== script || startOffset(node) < startOffset(route.node)
  const catchAlls = mountsIn(script).filter(({ method, node }) => method === 'all' && node !== route.node)
  return [...usesOfApp(script.project), ...catchAlls].some(
    use => mayComeFirst(use) && mayCover(use, route) && use.functions.some(mayStopRequest)
  )
}

function mayCover(use: Mount, route: Mount): boolean {
  const [prefix, path] = [stringOf(use.path), stringOf(route.path)]
  return prefix === undefined || path === undefined || path.startsWith(prefix.replace(/[*:{(].*/, ''))
}

/** Whether the function is a middleware that, in production, is the first of its registration to see every request. */
export function seesEveryRequest(fn: FunctionNode): boolean {
  if (parametersOf(fn).length === 4) return false
  if (productionAuthMiddleware(scriptOf(fn).project) === fn) return true
  return callbackUsesOf(fn).some(({ call, argument }) => {
    const mount = mountAt(call)
    if (mount?.method !== 'use' || (mount.path && stringOf(mount.path) !== '/')) return false
    const earlier = mount.functions.slice(0, mount.functions.indexOf(argument))
    return !earlier.some(mayStopRequest) && runsInProduction(call) && conditionsAt(call).length === 0
  })
}

/** What `auth.impl` exports. CAP calls a function of fewer than three parameters to get the middleware. */
const productionAuthMiddleware = fact((project: Project): FunctionNode | undefined => {
  const impl = dataStringOf(child(productionService(project, 'auth'), 'impl'))
  const path = impl && resolveModulePath(project, impl.replace(/^\.\//, ''))
  const script = path ? scriptAt(project, path) : undefined
  const exported = script && defaultImport(moduleExports(script))
  if (exported?.kind !== 'function') return undefined
  if (parametersOf(exported.node).length >= 3) return exported.node
  const made = resultOfFunction(exported.node)
  return made.kind === 'function' ? made.node : undefined
})

import { handlersServedBy } from '../handlers/registrations.js'
import { serviceCalledBy } from '../services/service-api.js'
import { bindingOf } from '../syntax/bindings.js'
import { asMethodCall, callTaking, functionReturning, methodCalledOn, parentOf, type Node } from '../syntax/nodes.js'
import { externalNameOf } from '../values/inspect.js'
import { pushedListOf } from '../values/pushed-lists.js'
import { callbackUsesOf, callersOf } from '../values/uses.js'
import { DATABASE, type ServiceValue } from '../values/value.js'
import { clausesAfter, type Clause } from './clauses.js'

/** One place where a query runs. */
export interface Run {
  /** `return`: an async function, a handler or a `tx` callback returns it. `all`: it is given to `Promise.all` or its kin. */
  how: 'await' | 'run' | 'then' | 'stream' | 'return' | 'all'
  /** The `await`, the call, or the returned expression. */
  node: Node
  /** The service or transaction whose `run` takes it. */
  service?: ServiceValue
}

export interface Execution {
  runs: readonly Run[]
  /** It is also handed to code that is not followed, which may refine or run it. */
  escapes: boolean
  /** Where it runs: the receiver of `run` or `read`, else the database. Undefined if it is not seen to run, or runs on several. */
  service: ServiceValue | undefined
}

const LOGGING_METHODS = new Set(['log', 'debug', 'trace', 'info', 'warn'])
const STREAMING = new Set(['foreach', 'pipeline', 'stream'])

/** Follows a query from the end of its chain through variables, lists and returns to where it is refined and run. */
export function followQuery(chain: Node, boundTo: ServiceValue | undefined): Execution & { refinements: Clause[] } {
  const runs: Run[] = []
  const refinements: Clause[] = []
  let escapes = false
  const uses = new Set([chain])
  for (const start of uses) {
    const added = clausesAfter(start)
    refinements.push(...added)
    const use = added.at(-1)?.node ?? start
    const run = runAt(use)
    const next = run ? [] : handedOn(use)
    if (run) runs.push(run)
    if (next) next.forEach(node => uses.add(node))
    else escapes = true
  }
  const [service = boundTo, ...others] = runs.map(run => run.service ?? boundTo ?? DATABASE)
  const isClear = others.every(other => other.role === service?.role) && !runs.some(isOnUnknownReceiver)
  return { runs, escapes, refinements, service: isClear ? service : undefined }
}

const isOnUnknownReceiver = (run: Run): boolean => run.how === 'run' && !run.service

function runAt(use: Node): Run | undefined {
  const parent = parentOf(use)
  if (parent?.type === 'AwaitExpression') return { how: 'await', node: parent }
  if (parent?.type === 'ForOfStatement' && parent.await) return { how: 'stream', node: use }
  const method = methodCalledOn(use)
  if (method?.method === 'then') return { how: 'then', node: method.node }
  if (method && STREAMING.has(method.method)) return { how: 'stream', node: method.node }

  const call = callTaking(use)
  if (call?.type === 'CallExpression') {
    if (externalNameOf(call.callee)?.startsWith('Promise.')) return { how: 'all', node: call }
    const called = serviceCalledBy(call)
    if (called && ['run', 'read', 'send', 'foreach'].includes(called.method))
      return { how: 'run', node: call, service: called.service }
    return call.callee.type === 'MemberExpression' && methodCalledOn(call.callee.object)?.method === 'run'
      ? { how: 'run', node: call }
      : undefined
  }
  const fn = functionReturning(use)
  if (!fn) return undefined
  const isAwaitedByCap = callbackUsesOf(fn).some(
    ({ call: taker }) =>
      taker.type === 'CallExpression' &&
      (serviceCalledBy(taker) !== undefined || externalNameOf(taker.callee) === 'cds.spawn')
  )
  return fn.async || isAwaitedByCap || handlersServedBy(fn).length > 0 ? { how: 'return', node: use } : undefined
}

/** The expressions that hold the query next; undefined when it goes where it cannot be followed. */
function handedOn(use: Node): readonly Node[] | undefined {
  const parent = parentOf(use)
  switch (parent?.type) {
    case 'ExpressionStatement':
    case 'UnaryExpression':
      return []
    case 'VariableDeclarator':
      return parentOf(parentOf(parent) ?? parent)?.type === 'ExportNamedDeclaration'
        ? undefined
        : bindingOf(parent.id)?.reads
    case 'AssignmentExpression':
      return bindingOf(parent.left)?.reads
    case 'ArrayExpression':
    case 'SpreadElement':
    case 'LogicalExpression':
    case 'SequenceExpression':
      return [parent]
    case 'ConditionalExpression':
      return parent.test === use ? [] : [parent]
    case 'MemberExpression':
      return ['length', 'push'].includes(methodCalledOn(use)?.method ?? '') ? [] : undefined
    default:
      if (LOGGING_METHODS.has(asMethodCall(callTaking(use))?.method ?? '')) return []
      return pushedListOf(use)?.reads ?? callsGiving(use)
  }
}

function callsGiving(use: Node): readonly Node[] | undefined {
  const fn = functionReturning(use)
  if (!fn) return undefined
  const takers = callbackUsesOf(fn).map(({ call }) => call)
  const mapped = takers.filter(
    call =>
      call.callee.type === 'MemberExpression' &&
      /^(map|flatMap|then)$/.test(methodCalledOn(call.callee.object)?.method ?? '')
  )
  const calls = [...callersOf(fn).map(({ node }) => node), ...mapped]
  return calls.length > 0 && mapped.length === takers.length ? calls : undefined
}

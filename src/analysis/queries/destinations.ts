// Where the result of a query ends up.
import type { Handler } from '../handlers/handler.js'
import { handlersServedBy } from '../handlers/registrations.js'
import { serviceCalledBy } from '../services/service-api.js'
import { bindingOf } from '../syntax/bindings.js'
import {
  asMethodCall,
  callTaking,
  functionOf,
  functionReturning,
  methodCalledOn,
  parametersOf,
  parentOf,
  type FunctionNode,
  type Node,
  type t
} from '../syntax/nodes.js'
import { functionsOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf, requestPathOf } from '../values/inspect.js'
import { callbackUsesOf, callersOf } from '../values/uses.js'
import { QUERY_CLAUSES } from './clauses.js'

/**
 * The expressions in which the result of a query or call is put to use, behind `await`, `run`, `Promise.all`,
 * local variables and returns to the project's own callers. The result of the `passing` methods stands for it too.
 */
export function usesOfResult(start: Node, passing: readonly string[] = []): Node[] {
  const holders = new Set([start])
  const uses: Node[] = []
  for (const holder of holders) {
    const method = methodCalledOn(holder)
    const next = method && passing.includes(method.method) ? [method.node] : nextHolders(holder)
    if (next) next.forEach(node => holders.add(node))
    else uses.push(holder)
  }
  return uses
}

/** Undefined where the value is used instead of handed on. */
function nextHolders(node: Node): readonly Node[] | undefined {
  const parent = parentOf(node)
  switch (parent?.type) {
    case 'ExpressionStatement':
      return []
    case 'AwaitExpression':
      return [parent]
    case 'LogicalExpression':
      return parent.operator === '&&' && parent.left === node ? undefined : [parent]
    case 'ConditionalExpression':
      return parent.test === node ? undefined : [parent]
    case 'VariableDeclarator':
      return readsOfLocal(parent.id)
    case 'AssignmentExpression':
      return parent.operator === '=' && parentOf(parent)?.type === 'ExpressionStatement'
        ? readsOfLocal(parent.left)
        : undefined
    case 'ArrayExpression':
      return readsOfSlot(parent, node)
    case 'MemberExpression':
      return afterMethod(node)
    default:
      return afterCall(node)
  }
}

function readsOfLocal(name: Node | null | undefined): readonly Node[] | undefined {
  const binding = name ? bindingOf(name) : undefined
  const isLocal = name && binding && binding.kind !== 'undeclared' && functionOf(binding.id) === functionOf(name)
  return isLocal ? binding.reads : undefined
}

const runsQueries = (call: Node | undefined): call is t.CallExpression =>
  call?.type === 'CallExpression' && serviceCalledBy(call)?.method === 'run'

/** `const [a, b] = await Promise.all([first, second])`, and the same with `run`. */
function readsOfSlot(list: t.ArrayExpression, item: Node): readonly Node[] | undefined {
  const call = callTaking(list)
  if (!call || (externalNameOf(call.callee) !== 'Promise.all' && !runsQueries(call))) return undefined
  const declarator = parentOf(parentOf(call) ?? call)
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'ArrayPattern') return undefined
  return readsOfLocal(declarator.id.elements[(list.elements as Node[]).indexOf(item)])
}

function afterMethod(node: Node): readonly Node[] | undefined {
  const call = methodCalledOn(node)
  if (!call) return undefined
  if (call.method === 'catch' || call.method === 'finally') return [call.node]
  if (QUERY_CLAUSES.has(call.method) && valueOf(node).kind === 'query') return [call.node]
  const [callback] = call.method === 'then' ? call.args.slice(0, 1).flatMap(functionsOf) : []
  return callback && readsOfLocal(parametersOf(callback)[0])
}

function afterCall(node: Node): readonly Node[] | undefined {
  const call = callTaking(node)
  if (runsQueries(call) && valueOf(node).kind === 'query') return [call]
  const fn = functionReturning(node)
  return fn && handlersServedBy(fn).length === 0 ? callsGivingResultOf(fn) : undefined
}

function callsGivingResultOf(fn: FunctionNode): readonly Node[] | undefined {
  const takers = callbackUsesOf(fn).map(({ call }) => call)
  const handsOn = (call: Node): boolean => /^(then|tx|transaction|run)$/.test(asMethodCall(call)?.method ?? '')
  const calls = [...callersOf(fn).map(({ node }) => node), ...takers]
  return calls.length > 0 && takers.every(handsOn) ? calls : undefined
}

/** The `on` handlers that answer with all rows of the result, as they are or mapped. */
export function handlersAnsweringWith(start: Node): Handler[] {
  return usesOfResult(start, ['map', 'sort', 'toSorted', 'reverse']).flatMap(use => {
    const isReplied = requestPathOf(callTaking(use)?.callee)?.join() === 'reply'
    const fn = isReplied ? functionOf(use) : functionReturning(use)
    return fn ? handlersServedBy(fn).filter(({ phase }) => phase === 'on') : []
  })
}

import { swallows } from '../failures/unguarded-work.js'
import { asMethodCall, contains, functionOf, type Node, type t } from '../syntax/nodes.js'
import { pushedInto } from '../values/members.js'
import { unalias } from '../values/writes.js'
import { stepsBeside, type Step } from '../work/steps.js'
import { workAt } from '../work/work.js'
import { catchClauseOf, rejectionHandlerOf } from './promises.js'

/** The expressions that fill a list: its items, what is pushed to it, or the `map` call that makes it. */
function sourcesOfList(node: Node): Node[] {
  const list = unalias(node)
  if (list.type !== 'ArrayExpression') return /^(map|flatMap)$/.test(asMethodCall(list)?.method ?? '') ? [list] : []
  const items = [...list.elements, ...pushedInto(list)].flatMap(item => item ?? [])
  return items.map(item => unalias(item.type === 'SpreadElement' ? item.argument : item))
}

/** The steps that `Promise.all` or one of its kin waits for. The lazy queries that it runs itself are one step. */
export function branchesOf(call: t.CallExpression): Step[] {
  const [list] = call.arguments
  const sources = list ? sourcesOfList(list) : []
  const started = sources.flatMap(source => stepsBeside(source).filter(step => contains(source, step.node)))
  const work = workAt(call)
  return work ? [{ node: call, kind: 'work', work, functions: [] }, ...started] : started
}

/** A `try` around the whole call does not belong to a branch. */
function handlerInBranch(node: Node, call: t.CallExpression): Node | undefined {
  if (node === call) return undefined
  return rejectionHandlerOf(node) ?? (functionOf(node) === functionOf(call) ? undefined : catchClauseOf(node))
}

export function isCaughtInBranch(node: Node, call: t.CallExpression): boolean {
  return handlerInBranch(node, call) !== undefined
}

export function isSwallowedInBranch(node: Node, call: t.CallExpression): boolean {
  const handler = handlerInBranch(node, call)
  return handler !== undefined && swallows(handler)
}

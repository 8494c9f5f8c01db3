// What has been checked before a handler or an Express route gets the request.
import { keyedFact } from '../fact.js'
import { conditionsAt } from '../flow/conditions.js'
import type { Handler } from '../handlers/handler.js'
import { siblingsOf } from '../handlers/lookup.js'
import { handlersServedBy } from '../handlers/registrations.js'
import { routeMethodOf } from '../handlers/routes.js'
import type { Sink } from '../input/position.js'
import type { Source } from '../input/trace.js'
import { bindingOf } from '../syntax/bindings.js'
import { nameOf, parametersOf, parentOf, type FunctionNode, type Node, type t } from '../syntax/nodes.js'
import { functionsOf } from '../values/calls.js'
import { externalNameOf, stringOf } from '../values/inspect.js'
import { callbackUsesOf } from '../values/uses.js'
import { unalias } from '../values/writes.js'
import { checkedUnlessFailing } from './checking-statements.js'
import { isAmong, type Checked, type Context } from './examined-input.js'
import { checkedByCondition } from './passed-tests.js'

const VALIDATING = /valid|celebrate|schema|sanitiz/i

export function isCheckedBefore(fn: FunctionNode, source: Source, sink: Sink): boolean {
  const context = { frame: undefined, sink }
  const isCheckedFor = (handler: Handler): boolean =>
    isAmong(source, checkedBeforeHandler(handler, sink)) || (handler.wrapped && isCheckedByWrapper(fn, source, context))
  if (handlersServedBy(fn).some(isCheckedFor)) return true
  if (source.handler) return false
  return callbackUsesOf(fn).some(({ call, argument }) => {
    const isRoute = call.type === 'CallExpression' && routeMethodOf(call) !== undefined
    return isRoute && isCheckedByRoute(call, argument, source, context)
  })
}

const checkedBeforeHandler = keyedFact((handler: Handler, sink: string): Checked[] => {
  const context = { frame: undefined, sink: sink as Sink }
  return siblingsOf(handler).flatMap(({ phase, fn }) => {
    if (!fn || handler.phase === 'before') return []
    if (phase === 'before') return checkedUnlessFailing(fn, context)
    return phase === 'on' ? checkedAtNext(fn, 1, context) : []
  })
})

/** As in `on('x', validated(schema, handler))`. */
function isCheckedByWrapper(fn: FunctionNode, source: Source, context: Context): boolean {
  return callbackUsesOf(fn).some(({ call, argument }) => {
    const index = (call.arguments as Node[]).indexOf(argument)
    const checked = functionsOf(call.callee).flatMap(wrapper => checkedAtNext(wrapper, index, context))
    return validatesOutOfSight(call) || isAmong(source, checked)
  })
}

function isCheckedByRoute(route: t.CallExpression, own: Node, source: Source, context: Context): boolean {
  const args: readonly Node[] = route.arguments
  const [part, name] = source.path
  // Express 4 matches `:id(\d+)` against the pattern.
  if (part === 'params' && stringOf(args[0])?.includes(`:${name}(`)) return true
  return args
    .slice(0, args.indexOf(own))
    .flatMap(itemsOrItself)
    .some(
      middleware =>
        validatesOutOfSight(middleware) ||
        functionsOf(middleware).some(fn => isAmong(source, checkedAtNext(fn, 2, context)))
    )
}

function itemsOrItself(node: Node): Node[] {
  const list = unalias(node.type === 'SpreadElement' ? node.argument : node)
  return list.type === 'ArrayExpression' ? list.elements.flatMap(item => item ?? []) : [node]
}

/** A library's validator, or one that a function makes from a schema. */
function validatesOutOfSight(middleware: Node): boolean {
  const made = unalias(middleware)
  const maker = made.type === 'CallExpression' ? nameOf(made.callee) : ''
  return VALIDATING.test(`${externalNameOf(middleware) ?? ''} ${maker}`)
}

/** What a function has validated where it calls `next`, which is its parameter at this index. */
function checkedAtNext(fn: FunctionNode, index: number, context: Context): Checked[] {
  const next = parametersOf(fn)[index]
  const calls = ((next && bindingOf(next)?.reads) ?? []).filter(read => parentOf(read)?.type === 'CallExpression')
  return calls
    .flatMap(call => conditionsAt(call, true))
    .flatMap(condition => checkedByCondition(condition, context))
    .filter(({ isSpecialCase }) => !isSpecialCase)
}

import { handlerParameter } from '../handlers/handler-parameters.js'
import { handlersServedBy } from '../handlers/registrations.js'
import { routeParameter } from '../handlers/routes.js'
import { serviceOfFunction } from '../services/implementations.js'
import { usedAsService } from '../services/service-evidence.js'
import { callbackParameter } from '../services/service-api.js'
import { bindingOf } from '../syntax/bindings.js'
import { asMethodCall, parametersOf, type FunctionNode, type MethodCall } from '../syntax/nodes.js'
import { valueOf } from './evaluate.js'
import { join, mapValue } from './join.js'
import { memberOf } from './members.js'
import { argumentAt, callbackUsesOf, callersOf, type CallbackUse, type CallSite } from './uses.js'
import { awaited, constant, ITEM, UNKNOWN, type Value } from './value.js'

const ITERATING = new Set(['forEach', 'map', 'flatMap', 'filter', 'find', 'findLast', 'findIndex', 'some', 'every'])

/** Whether an array method gives its callback an item in this position. */
export function getsItem({ method }: MethodCall, position: number): boolean {
  if (method === 'reduce') return position === 1
  return method === 'sort' || method === 'toSorted' ? position <= 1 : ITERATING.has(method) && position === 0
}

/** What a function gets in one position: from CAP, from the method it is a callback of, and from its callers. */
export function parameterValue(fn: FunctionNode, index: number): Value {
  const handlers = handlersServedBy(fn)
  const implemented = index === 0 ? serviceOfFunction(fn) : undefined
  const value = join([
    ...handlers.map(handler => handlerParameter(handler, fn, index)),
    ...(implemented ? [implemented] : []),
    ...callbackUsesOf(fn).flatMap(use => fromCallback(use, index) ?? []),
    ...ownCallersOf(fn).map(site => argumentValue(site, index))
  ])
  const parameter = parametersOf(fn)[index]
  const reads = value.kind === 'unknown' && parameter ? bindingOf(parameter)?.reads : undefined
  return (reads && usedAsService(reads, fn)) ?? value
}

/** A function's callers, without the wrapper that a handler is registered through: that one serves other handlers too. */
export function ownCallersOf(fn: FunctionNode): readonly CallSite[] {
  const sites = callersOf(fn)
  const isWrapped = handlersServedBy(fn).some(handler => handler.wrapped && handler.fn === fn)
  return isWrapped
    ? sites.filter(({ node }) => bindingOf(asMethodCall(node)?.receiver ?? node.callee)?.kind !== 'parameter')
    : sites
}

function argumentValue(site: CallSite, index: number): Value {
  const argument = argumentAt(site, index)
  if (!argument) return constant(undefined)
  const value = valueOf(argument.node)
  return argument.item === undefined ? value : memberOf(value, argument.item, argument.node)
}

function fromCallback({ call, argument, bound }: CallbackUse, index: number): Value | undefined {
  const boundArgument = bound[index]
  if (boundArgument) return valueOf(boundArgument)
  const position = index - bound.length
  const method = asMethodCall(call)
  if (method?.args[0] === argument && getsItem(method, position)) return memberOf(valueOf(method.receiver), ITEM, call)
  if (method?.args[0] === argument && method.method === 'then' && position === 0) {
    return mapValue(valueOf(method.receiver), value =>
      value.kind === 'promise' || value.kind === 'query' ? awaited(value) : UNKNOWN
    )
  }
  if (call.type !== 'CallExpression') return undefined
  return routeParameter(call, argument, position) ?? (position === 0 ? callbackParameter(call) : undefined)
}

import { parametersOf, type FunctionNode } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { stringOf } from '../values/inspect.js'
import { ITEM, UNKNOWN, type Path, type Value } from '../values/value.js'
import { decoratorsOf } from './decorators.js'
import type { Handler } from './handler.js'
import { actionsOf, eventsOf, isPerRow } from './targets.js'

/** What CAP passes to a handler's function in one position. */
export function handlerParameter(handler: Handler, fn: FunctionNode, index: number): Value {
  const handlers = [handler]
  const request = (...path: Path): Value => ({ kind: 'request', handlers, path })
  const result: Value = { kind: 'result', handlers, path: handler.phase === 'after' && isPerRow(handler) ? [ITEM] : [] }
  if (handler.form === 'method') return methodParameter(handler, index)
  if (handler.form === 'decorator') {
    const parameter = parametersOf(fn)[index]
    const [decorator] = parameter ? decoratorsOf(parameter) : []
    const name = stringOf(decorator?.args[0])
    if (decorator?.name === 'Req') return request()
    if (decorator?.name === 'Data' || decorator?.name === 'ParamObj') return request('data')
    if (decorator?.name === 'Param' && name !== undefined) return request('data', name)
    if (decorator?.name === 'Next') return { kind: 'next', handlers }
    return /^(Results?|Entities)$/.test(decorator?.name ?? '') ? result : UNKNOWN
  }

  const registered = valueOf(handler.argument)
  const bound = registered.kind === 'function' && registered.node === fn ? registered.bound : []
  const boundArgument = bound[index]
  if (boundArgument) return valueOf(boundArgument)
  const byPhase = {
    before: [request()],
    on: [request(), { kind: 'next', handlers } as Value],
    after: [result, request()]
  }
  const values = eventsOf(handler)?.includes('error') ? [UNKNOWN, request()] : byPhase[handler.phase]
  return values[index - bound.length] ?? UNKNOWN
}

// A method gets the action's parameters by position; a bound one gets its entity and its keys first.
function methodParameter(handler: Handler, index: number): Value {
  const [action] = actionsOf(handler)
  const data = [...(action?.params.keys() ?? [])].map((name): Path => ['data', name])
  const path = (action?.boundTo ? [['target'], ['params', '0'], ...data] : data)[index]
  return path ? { kind: 'request', handlers: [handler], path } : UNKNOWN
}

// Whether a function has had its hands on a value before the code uses it.
import { fact } from '../fact.js'
import { rejects, requestMethodOf } from '../flow/conditions.js'
import { holds, isTracked, type Tracked } from '../flow/sameness.js'
import { isRequestCode } from '../handlers/request-code.js'
import { logCallAt } from '../logging/log-calls.js'
import { invocationsIn } from '../queries/queries.js'
import { serviceCalledBy } from '../services/service-api.js'
import {
  ancestorsOf,
  endOffset,
  isFunction,
  nodesIn,
  scriptOf,
  startOffset,
  within,
  type FunctionNode,
  type Node,
  type t
} from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { calleesOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf } from '../values/inspect.js'
import { recursiveFact } from '../values/recursive-fact.js'
import { alternativesOf, type Value } from '../values/value.js'

interface Handover {
  call: t.CallExpression
  values: readonly Tracked[]
}

const ONLY_LOOKS =
  /^(String|Number|Boolean|parseInt|parseFloat|isNaN|encodeURIComponent|JSON\.stringify|(Array|Math|Number)\.\w+|Object\.(keys|values|entries))$/

function onlyLooks(call: t.CallExpression): boolean {
  if (logCallAt(call) || requestMethodOf(call) || ONLY_LOOKS.test(externalNameOf(call.callee) ?? '')) return true
  const method = serviceCalledBy(call)?.method
  return valueOf(call).kind === 'query' || method === 'tx' || method === 'transaction'
}

function valuesPassedAs(argument: Node): Tracked[] {
  if (argument.type === 'ObjectExpression')
    return argument.properties.flatMap(property =>
      property.type === 'ObjectProperty' ? valuesPassedAs(property.value) : []
    )
  if (argument.type === 'ArrayExpression') return argument.elements.flatMap(item => (item ? valuesPassedAs(item) : []))
  return alternativesOf(valueOf(argument)).filter(isTracked)
}

const handoversIn = fact((script: Script): readonly Handover[] =>
  nodesIn(script, 'CallExpression').flatMap(call => {
    const values = call.arguments.flatMap(valuesPassedAs)
    return values.length > 0 && !onlyLooks(call) ? [{ call, values }] : []
  })
)

/** The calls before a place, in the functions around it, that got the value or something that holds it. */
function handoversBefore(place: Node, value: Value): { call: t.CallExpression; passed: Tracked }[] {
  const functions = [...ancestorsOf(place)].filter(isFunction)
  // What another handler in the same `init()` does says nothing about this one.
  const outermost = functions.findLast(isRequestCode) ?? functions.at(-1)
  const candidates = outermost ? within(outermost, handoversIn(scriptOf(place)), ({ call }) => call) : []
  return candidates.flatMap(({ call, values }) => {
    const passed = endOffset(call) <= startOffset(place) ? values.find(outer => holds(outer, value)) : undefined
    return passed ? [{ call, passed }] : []
  })
}

/** Whether a function got the value before this place, and so may have changed it. */
export function wasHandedOver(place: Node, value: Value): boolean {
  return handoversBefore(place, value).length > 0
}

/** Whether a function got the value before this place, and may have thrown if it was missing. */
export function wasHandedToCheck(place: Node, value: Value): boolean {
  return handoversBefore(place, value).some(({ call, passed }) => {
    const callees = calleesOf(call)
    if (callees.length === 0) return true
    const isWholeRequest = passed.kind === 'request' && passed.path.length === 0
    return callees.some(fn => mayRefuse(fn) && (!isWholeRequest || readsData(fn)))
  })
}

const invocationsWithin = (fn: FunctionNode): ReturnType<typeof invocationsIn> =>
  within(fn, invocationsIn(scriptOf(fn)), call => call)

/** Whether it throws, reports an error, or hands a part of a request or a row to code that cannot be seen. */
export const mayRefuse = recursiveFact((fn: FunctionNode): boolean => {
  if (nodesIn(fn, 'ThrowStatement').length > 0) return true
  if (within(fn, handoversIn(scriptOf(fn)), ({ call }) => call).some(({ call }) => calleesOf(call).length === 0))
    return true
  return invocationsWithin(fn).some(
    call => rejects(call) || externalNameOf(call)?.startsWith('assert') || calleesOf(call).some(mayRefuse)
  )
}, false)

const readsData = recursiveFact(
  (fn: FunctionNode): boolean =>
    nodesIn(fn, 'Identifier').some(({ name }) => name === 'data') ||
    invocationsWithin(fn).flatMap(calleesOf).some(readsData),
  false
)

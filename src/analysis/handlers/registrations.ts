import { fact } from '../fact.js'
import type { Service } from '../model/definitions.js'
import { serviceOfClass } from '../services/implementations.js'
import { bindingOf } from '../syntax/bindings.js'
import { functionsIn } from '../syntax/functions.js'
import {
  asMethodCall,
  callTaking,
  contains,
  keyOf,
  methodCalledOn,
  nodesIn,
  parametersOf,
  parentOf,
  startOffset,
  type FunctionNode,
  type Node,
  type t
} from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { calleesOf, functionsOf } from '../values/calls.js'
import { classOf } from '../values/classes.js'
import { serviceOf } from '../values/inspect.js'
import { recursiveFact } from '../values/recursive-fact.js'
import { usesOf } from '../values/uses.js'
import type { ServiceValue } from '../values/value.js'
import { decoratedHandlers } from './decorators.js'
import type { Handler, Phase } from './handler.js'

const isPhase = (name: string): name is Phase => name === 'on' || name === 'before' || name === 'after'
const UNBOUND: ServiceValue = { kind: 'service', role: 'unknown', definitions: [] }

/** The handler that a call registers, if it does. */
export function handlerAt(node: Node | undefined): Handler | undefined {
  const call = asMethodCall(node)
  if (!call || !isPhase(call.method) || call.args.length < 2) return undefined
  return serviceOf(call.receiver) ? registrationAt(call.node) : undefined
}

// One object for each call, so that handlers compare by identity. Its values are read late, when they are final.
const registrationAt = fact((node: t.CallExpression): Handler => {
  const { receiver, method, args } = asMethodCall(node) as NonNullable<ReturnType<typeof asMethodCall>>
  const argument = args.at(-1) as Node
  return {
    phase: method as Phase,
    form: 'call',
    node,
    argument,
    event: args[0] as Node,
    entity: args.length > 2 ? args[1] : undefined,
    get service() {
      return serviceOf(receiver) ?? UNBOUND
    },
    get fn() {
      const [only, ...others] = functionsOf(wrappedIn(argument) ?? argument)
      return others.length === 0 ? only : undefined
    },
    get wrapped() {
      return wrappedIn(argument) !== undefined
    }
  }
})

/** In `guarded(fn)`: the `fn`, when the call makes a handler that passes its own arguments on to it. */
function wrappedIn(node: Node): Node | undefined {
  if (node.type !== 'CallExpression' || asMethodCall(node)?.method === 'bind') return undefined
  const index = node.arguments.findLastIndex(argument => functionsOf(argument).length > 0 || wrappedIn(argument))
  const inner = node.arguments[index]
  if (!inner || !calleesOf(node).every(wrapper => forwardsTo(wrapper, index))) return undefined
  return wrappedIn(inner) ?? inner
}

function forwardsTo(wrapper: FunctionNode, index: number): boolean {
  const parameter = parametersOf(wrapper)[index]
  const reads = (parameter && bindingOf(parameter)?.reads) ?? []
  return reads.map(firstArgumentGivenTo).some(first => first && isFirstParameterInside(wrapper, first))
}

/** The `a` of `fn(a)`, `fn.call(this, a)` and `fn.apply(this, a)`. */
function firstArgumentGivenTo(fn: Node): Node | undefined {
  const parent = parentOf(fn)
  const isCalled = parent?.type === 'CallExpression' && parent.callee === fn
  return isCalled ? parent.arguments[0] : methodCalledOn(fn)?.args[1]
}

/** Whether the argument comes from the first parameter of a function that is nested in the wrapper. */
function isFirstParameterInside(wrapper: FunctionNode, argument: Node): boolean {
  const passed = bindingOf(argument.type === 'SpreadElement' ? argument.argument : argument)
  if (passed?.kind !== 'parameter' || passed.scope === wrapper || !contains(wrapper, passed.scope)) return false
  const [first] = parametersOf(passed.scope as FunctionNode)
  return first !== undefined && contains(first, passed.id)
}

const methodHandler = fact((method: FunctionNode): Handler => ({
  phase: 'on',
  form: 'method',
  node: method,
  argument: method,
  fn: method,
  wrapped: false,
  event: [keyOf(method) ?? ''],
  entity: undefined,
  get service() {
    const owner = classOf(method)
    return (owner && serviceOfClass(owner)) ?? UNBOUND
  }
}))

const operationNamesOf = fact(
  (service: Service) =>
    new Set([
      ...service.actions.keys(),
      ...[...service.entities.values()].flatMap(({ actions }) => [...actions.keys()])
    ])
)

function handlersOfMethod(method: FunctionNode): Handler[] {
  const owner = classOf(method)
  if (!owner || method.type !== 'ClassMethod') return []
  const isAction =
    !method.static &&
    serviceOfClass(owner)?.definitions.some(service => operationNamesOf(service).has(keyOf(method) ?? ''))
  // `this.on('close', this.close)` registers the method for the request itself; CAP's own registration comes later.
  const isRegistered = isAction && registrationsOf(method).length > 0
  return [...(isAction && !isRegistered ? [methodHandler(method)] : []), ...decoratedHandlers(method)]
}

function registrationsOf(fn: FunctionNode): Handler[] {
  return usesOf(fn).flatMap(use => {
    let outermost = use
    for (let call = callTaking(use); call; outermost = call, call = callTaking(call)) {
      const handler = handlerAt(call)
      if (handler) return handler.argument === outermost && (outermost === use || handler.fn === fn) ? [handler] : []
    }
    return []
  })
}

/** The registrations for which CAP calls this function. */
export const handlersServedBy = recursiveFact(
  (fn: FunctionNode): readonly Handler[] => [...registrationsOf(fn), ...handlersOfMethod(fn)],
  []
)

/** The handlers that a script registers, in source order. Their functions may lie in other files. */
export const handlersIn = fact((script: Script): readonly Handler[] =>
  [
    ...nodesIn(script, 'CallExpression').flatMap(call => handlerAt(call) ?? []),
    ...nodesIn(script, 'ClassMethod').flatMap(handlersOfMethod)
  ].sort((a, b) => startOffset(a.node) - startOffset(b.node))
)

/** The handlers whose functions lie in a script, wherever they are registered. Each has an `fn`. */
export const handlersImplementedIn = fact((script: Script): readonly (Handler & { fn: FunctionNode })[] =>
  functionsIn(script).flatMap(fn =>
    handlersServedBy(fn).filter((handler): handler is Handler & { fn: FunctionNode } => handler.fn === fn)
  )
)

import { handlersServedBy } from '../handlers/registrations.js'
import { serviceOfFunction } from '../services/implementations.js'
import { callbackParameter } from '../services/service-api.js'
import { usedAsService } from '../services/service-evidence.js'
import {
  ancestorsOf,
  isFunction,
  methodCalledOn,
  nodesIn,
  parentOf,
  type FunctionNode,
  type Node
} from '../syntax/nodes.js'
import { classOf, instanceOf, lineageOf } from './classes.js'
import { valueOf } from './evaluate.js'
import { join } from './join.js'
import { recursiveFact } from './recursive-fact.js'
import { callbackUsesOf, callersOf, usesOf } from './uses.js'
import { PENDING, UNKNOWN, type Value } from './value.js'

/** The function or class member whose `this` a node sees. */
export function thisOwnerOf(node: Node): Node | undefined {
  for (const ancestor of ancestorsOf(node)) {
    if (classOf(ancestor) || (isFunction(ancestor) && ancestor.type !== 'ArrowFunctionExpression')) return ancestor
  }
  return undefined
}

export function thisValue(node: Node): Value {
  const owner = thisOwnerOf(node)
  return owner ? thisIn(owner) : UNKNOWN
}

export function superValue(node: Node): Value {
  const owner = thisOwnerOf(node)
  const own = owner && classOf(owner)
  const parent = own && lineageOf(own).classes[1]
  if (parent) return { kind: 'instance', node: parent }
  const self = thisValue(node)
  return self.kind === 'service' ? { ...self, home: undefined } : UNKNOWN
}

const thisIn = recursiveFact(
  (owner: Node): Value => {
    const ownClass = classOf(owner)
    if (!ownClass) return isFunction(owner) ? thisInFunction(owner) : UNKNOWN
    const isStatic = owner.type === 'StaticBlock' || ('static' in owner && owner.static)
    const own = isStatic ? valueOf(ownClass) : instanceOf(ownClass)
    if (own.kind === 'service' || !isFunction(owner)) return own
    // A method of a plain class becomes a part of the service when it is bound to it or registered unbound.
    const given = givenThis(owner).filter(value => value.kind === 'service')
    return given.length > 0 ? join(given) : own
  },
  PENDING,
  UNKNOWN
)

function thisInFunction(fn: FunctionNode): Value {
  const implemented = serviceOfFunction(fn)
  if (implemented) return implemented
  const parent = parentOf(fn)
  const literal = parent?.type === 'ObjectProperty' ? parentOf(parent) : parent
  const given = givenThis(fn).filter(value => value.kind !== 'unknown')
  if (given.length === 0 && literal?.type === 'ObjectExpression') return valueOf(literal)
  const value = join(given)
  if (value.kind !== 'unknown') return value
  return (
    usedAsService(
      nodesIn(fn, 'ThisExpression').filter(node => thisOwnerOf(node) === fn),
      fn
    ) ?? value
  )
}

function givenThis(fn: FunctionNode): Value[] {
  const bound = usesOf(fn).flatMap(use => {
    const call = methodCalledOn(use)
    return call?.method === 'bind' ? call.args.slice(0, 1) : []
  })
  if (bound.length > 0) return bound.map(valueOf)
  // CAP calls a handler on the request's transaction of the service.
  const asHandler = handlersServedBy(fn)
    .filter(({ form }) => form === 'call')
    .map(({ service }): Value => ({ ...service, transaction: { kind: 'request' } }))
  const asCallback = callbackUsesOf(fn).flatMap(({ call }) =>
    call.type === 'CallExpression' ? (callbackParameter(call) ?? []) : []
  )
  const asMethod = callersOf(fn).flatMap(({ self }) => (self ? [valueOf(self)] : []))
  return [...asHandler, ...asCallback, ...asMethod]
}

import { isTypeTested } from '../presence/type-tests.js'
import { bindingOf } from '../syntax/bindings.js'
import { asMethodCall, callTaking, contains, isFunction, parametersOf, returnedBy, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { getsItem } from '../values/parameters.js'
import { alternativesOf, type Value } from '../values/value.js'
import { unalias } from '../values/writes.js'
import { isAssignedValue } from './assigned.js'
import { fieldOf, type Field } from './fields.js'

export interface HeldField extends Field {
  value: Value
}

/**
 * The element of one of these types that an expression holds as CAP delivered it, also in front of a constant fallback.
 * Undefined when the code has put something else there, or has asked for its type.
 */
export function untouchedFieldAt(node: Node, types: ReadonlySet<string>): HeldField | undefined {
  if (node.type === 'CallExpression') return undefined
  const mapped = mappedItemBehind(node)
  if (mapped) return isTypeTested(node) ? undefined : untouchedFieldAt(mapped, types)
  const [value, ...others] = alternativesOf(valueOf(node)).filter(({ kind }) => kind !== 'constant')
  const field = value && others.length === 0 ? fieldOf(value) : undefined
  if (!value || !field || !types.has(field.element.type ?? '')) return undefined
  return isAssignedValue(node, value) || isTypeTested(node) ? undefined : { ...field, value }
}

/** For `price` in `rows.map(row => row.price).reduce((sum, price) => …)`: what `map` returns. */
function mappedItemBehind(node: Node): Node | undefined {
  const { declaration: callback, id, writes = [] } = bindingOf(node) ?? {}
  if (!id || !isFunction(callback) || writes.some(write => write !== id)) return undefined
  const walk = asMethodCall(callTaking(callback))
  const mapping = walk && getsItem(walk, parametersOf(callback).indexOf(id)) && asMethodCall(unalias(walk.receiver))
  const [mapper] = mapping && mapping.method === 'map' ? mapping.args : []
  const [returned, ...others] = isFunction(mapper) && !contains(mapper, node) ? returnedBy(mapper) : []
  return others.length === 0 ? returned : undefined
}

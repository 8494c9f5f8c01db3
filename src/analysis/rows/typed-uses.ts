import { isTypeTested } from '../flow/type-tests.js'
import type { Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { alternativesOf, type Value } from '../values/value.js'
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
  const [value, ...others] = alternativesOf(valueOf(node)).filter(({ kind }) => kind !== 'constant')
  const field = value && others.length === 0 ? fieldOf(value) : undefined
  if (!value || !field || !types.has(field.element.type ?? '')) return undefined
  return isAssignedValue(node, value) || isTypeTested(node) ? undefined : { ...field, value }
}

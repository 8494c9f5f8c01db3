// Branches of a helper that one of its calls cannot take, because it passes a constant.
import { impliedBy, type Condition } from '../flow/conditions.js'
import { frameOf, type Frame } from '../input/position.js'
import { bindingOf } from '../syntax/bindings.js'
import type { Node } from '../syntax/nodes.js'
import { certainValueOf } from '../values/certain.js'
import { argumentAt } from '../values/uses.js'
import { constant, UNKNOWN, type Value } from '../values/value.js'
import { originOf } from '../values/writes.js'

export function isRuledOut(condition: Condition, frame: Frame | undefined): boolean {
  if (!frame || condition.case) return false
  return impliedBy(condition).some(({ test, holds }) => outcomeOf(test, frame) === !holds)
}

function outcomeOf(test: Node, frame: Frame): boolean | undefined {
  if (test.type !== 'BinaryExpression') {
    const value = valueInCall(test, frame)
    return value.kind === 'constant' ? Boolean(value.value) : undefined
  }
  const [left, right] = [valueInCall(test.left, frame), valueInCall(test.right, frame)]
  if (left.kind !== 'constant' || right.kind !== 'constant' || !/^[!=]==$/.test(test.operator)) return undefined
  return (left.value === right.value) === (test.operator === '===')
}

function valueInCall(node: Node, innermost: Frame | undefined): Value {
  const binding = bindingOf(node)
  if (binding?.kind !== 'parameter' || binding.writes.length > 0) return certainValueOf(node)
  const origin = originOf(binding.id)
  if (origin.from !== 'parameter' || origin.rest || origin.path.length > 0) return UNKNOWN
  const frame = frameOf(origin.fn, innermost)
  if (!frame?.site) return UNKNOWN
  const argument = argumentAt(frame.site, origin.index)
  if (argument) return argument.item === undefined ? valueInCall(argument.node, frame.outer) : UNKNOWN
  const [fallback] = origin.defaults
  return fallback ? certainValueOf(fallback) : constant(undefined)
}

import { bindingOf } from '../syntax/bindings.js'
import type { Node } from '../syntax/nodes.js'
import { valueOf } from './evaluate.js'
import { UNKNOWN, type Constant, type Value } from './value.js'
import { unalias } from './writes.js'

/**
 * What an expression stands for on every path. `valueOf` overlooks that a value may be missing,
 * so that for `let x; if (a) x = true` it says `true`; this says unknown.
 */
export function certainValueOf(node: Node | undefined): Value {
  if (!node) return UNKNOWN
  const source = unalias(node)
  if (source.type === 'LogicalExpression' || source.type === 'ConditionalExpression') return UNKNOWN
  const binding = bindingOf(source)
  return binding && (binding.kind === 'parameter' || binding.writes.length > 0) ? UNKNOWN : valueOf(source)
}

export function certainConstantOf(node: Node | undefined): Constant {
  const value = certainValueOf(node)
  return value.kind === 'constant' ? value.value : undefined
}

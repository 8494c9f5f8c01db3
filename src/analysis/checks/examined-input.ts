// The input that a test looks at, and what it has found out.
import { keyedFact } from '../fact.js'
import type { Frame, Sink } from '../input/position.js'
import { sourcesOf, type Source } from '../input/trace.js'
import { bindingOf } from '../syntax/bindings.js'
import { asMethodCall, type Node } from '../syntax/nodes.js'
import { externalNameOf } from '../values/inspect.js'
import { ITEM, startsWith, type Path } from '../values/value.js'
import { originOf, unalias } from '../values/writes.js'

export interface Context {
  frame: Frame | undefined
  sink: Sink
  /** The tests that are being taken apart, outermost first. */
  tests?: readonly Node[]
}

/** Input that is known to be safe. */
export interface Checked extends Source {
  /** It was not validated, but found to be a special case: missing, no string, or one particular value. */
  isSpecialCase?: boolean
  /** Nothing is known of its members. */
  onlyItself?: boolean
}

// What they make of text tells whether all of the text is sound. `parseInt` and `path.extname` look at a part only.
const FAITHFUL_CONVERSION =
  /^(Number|BigInt|Date|Date\.parse|(url\.)?URL(\.parse)?|url\.parse|path\.(dirname|relative)|fs([./]promises)?\.realpath(Sync)?)$/

const plainSourcesAt = keyedFact((node: Node, sink: string) =>
  sourcesOf({ node, path: [], stringified: false }, sink as Sink)
)

export function sourcesAt(node: Node, { frame, sink }: Context, path: Path = []): Source[] {
  return frame || path.length > 0
    ? sourcesOf({ node, path, frame, stringified: false }, sink)
    : plainSourcesAt(node, sink)
}

export const asSpecialCase = (sources: readonly Source[]): Checked[] =>
  sources.map(source => ({ ...source, isSpecialCase: true }))

/** The input that an expression is, or was converted from: `Number(x)`, `new URL(x).host`. */
export function examinedAt(node: Node, context: Context): Source[] {
  const own = sourcesAt(node, context)
  return own.length > 0 ? own : convertedAt(node, context)
}

export function convertedAt(expression: Node, context: Context): Source[] {
  const node = unalias(expression)
  switch (node.type) {
    case 'AwaitExpression':
      return convertedAt(node.argument, context)
    case 'UnaryExpression':
      return node.operator === '+' ? sourcesAt(node.argument, context) : []
    case 'MemberExpression':
      return convertedAt(node.object, context)
    case 'CallExpression':
    case 'NewExpression':
      if (FAITHFUL_CONVERSION.test(externalNameOf(node.callee) ?? ''))
        return node.arguments.flatMap(argument => sourcesAt(argument, context))
      return convertedByMethod(node, context)
    case 'Identifier': {
      const binding = bindingOf(node)
      const origin = binding?.writes.length === 0 ? originOf(binding.id) : undefined
      const whole = origin?.from === 'expression' ? unalias(origin.node) : undefined
      return whole?.type === 'NewExpression' && origin?.path.length === 1 ? convertedAt(whole, context) : []
    }
    default:
      return []
  }
}

function convertedByMethod(node: Node, context: Context): Source[] {
  const call = asMethodCall(node)
  if (!call) return []
  const convertsItems = call.method === 'map' && FAITHFUL_CONVERSION.test(externalNameOf(call.args[0]) ?? '')
  return convertsItems ? sourcesAt(call.receiver, context, [ITEM]) : convertedAt(call.receiver, context)
}

/** Whether checking the first part of a request also checks the second. */
function covers(checked: Checked, used: Source): boolean {
  if (!checked.handler !== !used.handler || checked.path.length === 0) return false
  if (checked.onlyItself && used.path.length > checked.path.length) return false
  return startsWith(
    used.path,
    checked.path.slice(0, used.path.length).map((step, index) => (step === ITEM ? (used.path[index] ?? step) : step))
  )
}

export const isAmong = (source: Source, checked: readonly Checked[]): boolean =>
  checked.some(one => covers(one, source))

import { bindingOf } from '../syntax/bindings.js'
import { patternAround } from '../syntax/declarations.js'
import { keyOf, scriptOf, startOffset, type Node } from '../syntax/nodes.js'
import { constantOf, externalNameOf } from '../values/inspect.js'
import { ITEM } from '../values/value.js'
import { keepsEarlierValue, originOf, reachingWrites } from '../values/writes.js'

// Names that refer to each other must not be followed for ever.
const MAX_DEPTH = 40
const CONVERSION = /^(Number|String|parseInt|Number\.parseInt)$/

const positionKeyOf = (node: Node): string => `${scriptOf(node).path}:${startOffset(node)}-${node.end}`

/**
 * A text that is equal for two expressions of one function when they hold the same value, whatever names lie between.
 * That of a member is that of its object, a dot and its name. Unlike `valueOf`, it keeps two calls of a helper apart.
 */
export function identityOf(node: Node, depth = 0): string {
  const constant = constantOf(node)
  if (constant !== undefined) return JSON.stringify(constant)
  const inner = (part: Node): string => (depth < MAX_DEPTH ? identityOf(part, depth + 1) : positionKeyOf(part))
  switch (node.type) {
    case 'Identifier':
      return identityOfVariable(node, inner)
    case 'MemberExpression':
      return `${inner(node.object)}.${keyOf(node) ?? `[${inner(node.property)}]`}`
    case 'CallExpression': {
      const [argument] = node.arguments
      return argument && CONVERSION.test(externalNameOf(node.callee) ?? '') ? inner(argument) : positionKeyOf(node)
    }
    default:
      return positionKeyOf(node)
  }
}

function identityOfVariable(id: Node, inner: (part: Node) => string): string {
  const binding = bindingOf(id)
  if (!binding) return positionKeyOf(id)
  const isWrite = id === binding.id || (binding.writes as Node[]).includes(id)
  const writes = isWrite ? [id] : reachingWrites(id)
  const [write] = writes
  if (!write || writes.length > 1 || keepsEarlierValue(write)) return [binding.id, ...writes].map(positionKeyOf).join()
  const origin = originOf(write)
  const whole = origin.from === 'expression' && !origin.path.includes(ITEM) ? inner(origin.node) : undefined
  return [whole ?? positionKeyOf(patternAround(write)), ...origin.path].join('.')
}

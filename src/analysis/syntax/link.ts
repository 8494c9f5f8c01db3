import { addTo } from '../fact.js'
import type { FunctionNode, Links, Node } from './nodes.js'
import { isFunction } from './nodes.js'
import type { Script } from './scripts.js'

const NOT_CHILDREN = new Set(['type', 'start', 'end', 'loc', 'range', 'extra', 'parent', 'script', 'owner', 'name'])
const TYPE_WRAPPERS = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression'
])
const PLAIN_TYPES = new Map([
  ['OptionalMemberExpression', 'MemberExpression'],
  ['OptionalCallExpression', 'CallExpression']
])

type Fields = Record<string, unknown>

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && typeof (value as Fields).type === 'string'
}

/**
 * The one walk over a script. It links each node to its parent and lists the nodes by type.
 * It also evens the tree out, so that no reader has to: `a?.b` and `a?.()` become plain members and calls with
 * `optional: true`, and `x as T` or `x!` becomes `x`. The types that are taken out stay in the lists.
 */
export function link(script: Script, nodesByType: Map<string, Node[]>): void {
  function visit(found: Node, parent: Node | undefined, owner: FunctionNode | undefined): Node {
    if (TYPE_WRAPPERS.has(found.type)) {
      const { expression, typeAnnotation, typeParameters } = found as unknown as Fields
      const inner = visit(expression as Node, parent, owner)
      for (const type of [typeAnnotation, typeParameters]) if (isNode(type)) visit(type, inner, owner)
      return inner
    }
    const node = found as unknown as Fields & Links & { type: string }
    const plainType = PLAIN_TYPES.get(node.type)
    if (plainType) node.type = plainType
    addTo(nodesByType, node.type, found)

    const innerOwner = isFunction(found) ? found : owner
    for (const key in node) {
      const child = node[key]
      if (typeof child !== 'object' || child === null || NOT_CHILDREN.has(key)) continue
      const childOwner = key === 'decorators' || key === 'key' ? owner : innerOwner
      if (!Array.isArray(child)) {
        const linked = isNode(child) ? visit(child, found, childOwner) : child
        if (linked !== child) node[key] = linked
        continue
      }
      for (let index = 0; index < child.length; index++) {
        const item: unknown = child[index]
        if (isNode(item)) child[index] = visit(item, found, childOwner)
      }
    }
    node.parent = parent
    node.script = script
    node.owner = owner
    return found
  }

  visit(script.program, undefined, undefined)
  // The parser does not always add a node's fields in source order.
  for (const nodes of nodesByType.values()) nodes.sort((a, b) => (a.start ?? 0) - (b.start ?? 0))
}

export function childrenOf(node: Node): Node[] {
  return Object.entries(node)
    .flatMap(([key, child]): unknown => (NOT_CHILDREN.has(key) ? [] : child))
    .filter(isNode)
}

import type { Node } from '../syntax/nodes.js'
import { stringOf } from './inspect.js'
import { unalias } from './writes.js'

const MAX_PARTS = 500

/** A string as its constant pieces and the expressions between them, through templates, `+` and names with one value. */
export function textPartsOf(node: Node): (string | Node)[] {
  const parts: (string | Node)[] = []
  const open: (string | Node)[] = [node]
  for (let steps = 0, next = open.pop(); next !== undefined; steps++, next = open.pop()) {
    const part: string | Node = typeof next === 'string' ? next : (stringOf(next) ?? next)
    const pieces = typeof part === 'string' || steps > MAX_PARTS ? undefined : piecesOf(unalias(part))
    const last = parts.at(-1)
    if (pieces) open.push(...pieces.reverse())
    else if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part
    else if (part !== '') parts.push(part)
  }
  return parts
}

function piecesOf(node: Node): (string | Node)[] | undefined {
  if (node.type === 'BinaryExpression' && node.operator === '+') return [node.left, node.right]
  if (node.type !== 'TemplateLiteral') return undefined
  return node.quasis.flatMap((quasi, index) => [quasi.value.cooked ?? '', ...node.expressions.slice(index, index + 1)])
}

import { asMethodCall, keyOf, nodesIn, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { valueOf } from '../values/evaluate.js'
import { contextPathOf, stringOf } from '../values/inspect.js'
import { keyValueOf } from '../values/members.js'
import type { Path } from '../values/value.js'
import { unalias } from '../values/writes.js'

const READING_METHODS = new Set(['get', 'header'])
const WRITING_METHODS = new Set(['set', 'setHeader', 'header', 'append', 'appendHeader', 'writeHead'])

/** `[]` for Express's request, `['body', 'id']` for a part of it. */
export function httpRequestPathOf(node: Node): Path | undefined {
  const value = valueOf(node)
  return value.kind === 'http' && value.side === 'request' ? value.path : undefined
}

/** `[]` for all headers of a CAP or Express request; for one of them, its name in lower case. */
export function headerPathOf(node: Node): Path | undefined {
  const call = asMethodCall(unalias(node))
  if (call && READING_METHODS.has(call.method) && httpRequestPathOf(call.receiver)?.length === 0) {
    const name = stringOf(call.args[0])
    return name === undefined ? undefined : [name.toLowerCase()]
  }
  const [first, ...rest] = contextPathOf(node) ?? httpRequestPathOf(node) ?? []
  return first === 'headers' || first === 'rawHeaders' ? rest.map(step => step.toLowerCase()) : undefined
}

export interface HeaderWrite {
  /** In lower case. */
  name: string
  value: Node
  /** The name and the value: a method's arguments start at the former, and a property is both. */
  at: Node
}

/** What looks like `res.set(name, value)`, `res.set({ … })` or `res.writeHead(200, { … })`. Ask only for telling names. */
export function headerWritesIn(script: Script): HeaderWrite[] {
  return nodesIn(script, 'CallExpression').flatMap((node): HeaderWrite[] => {
    if (!WRITING_METHODS.has(keyOf(node.callee) ?? '')) return []
    const [first, second] = node.arguments
    const name = stringOf(first)
    if (first && second && name !== undefined) return [{ name: name.toLowerCase(), value: second, at: first }]
    const headers = unalias(node.arguments.at(-1) ?? node)
    if (headers.type !== 'ObjectExpression') return []
    return headers.properties.flatMap(at =>
      at.type === 'ObjectProperty' ? [{ name: keyValueOf(at).toLowerCase(), value: at.value, at }] : []
    )
  })
}

import { asMethodCall, type Node } from '../syntax/nodes.js'
import { externalNameOf, propertyOf, stringOf } from '../values/inspect.js'
import { unalias } from '../values/writes.js'
import type { RemoteCall } from './remote-calls.js'

/** Whether a remote call is known only to read. `send` can be anything, and does not count. */
export function isRemoteRead({ node, work }: RemoteCall): boolean {
  if (work?.queries.length) return work.queries.every(({ kind }) => kind === 'SELECT')
  const call = asMethodCall(node)
  if (call?.method === 'get') return true
  if (work || node.type !== 'CallExpression' || !/fetch/.test(externalNameOf(node.callee) ?? '')) return false
  const [, options] = node.arguments
  return !options || asksForGet(options)
}

function asksForGet(options: Node): boolean {
  const literal = unalias(options)
  if (literal.type !== 'ObjectExpression' || literal.properties.some(({ type }) => type === 'SpreadElement'))
    return false
  const method = propertyOf(literal, 'method')
  return !method || stringOf(method)?.toUpperCase() === 'GET'
}

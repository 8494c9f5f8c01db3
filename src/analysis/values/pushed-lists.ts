import { bindingOf, type Binding } from '../syntax/bindings.js'
import { asMethodCall, callTaking, type Node } from '../syntax/nodes.js'

/** The variable that `list.push(node)` adds the node to. */
export function pushedListOf(node: Node): Binding | undefined {
  const call = asMethodCall(callTaking(node))
  return call && (call.method === 'push' || call.method === 'unshift') ? bindingOf(call.receiver) : undefined
}

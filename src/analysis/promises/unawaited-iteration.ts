import { asMethodCall, type MethodCall, type Node } from '../syntax/nodes.js'
import { calleesOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { isAbandonedList, isWaitedFor } from './promises.js'

const IGNORES_PROMISES = /^(forEach|filter|find|findIndex|findLast|some|every)$/

/** A call of an array method after which nothing waits for what its callback, the first argument, returns. */
export function unawaitedIterationAt(node: Node): MethodCall | undefined {
  const call = asMethodCall(node)
  if (!call) return undefined
  const ignoresResults = call.method === 'map' ? isAbandonedList(node) : IGNORES_PROMISES.test(call.method)
  return ignoresResults && !mayWaitItself(call) ? call : undefined
}

// Streams, cursors and promise libraries have methods of the same names that do wait.
function mayWaitItself({ node, receiver }: MethodCall): boolean {
  const list = valueOf(receiver)
  if (list.kind === 'external') return list.module !== 'global' && isWaitedFor(node)
  return ['promise', 'query', 'service', 'instance'].includes(list.kind) || calleesOf(node).length > 0
}

// What a block changes, in the database or in another system, and waits for.
import { isWaitedFor } from '../promises/promises.js'
import { contains, functionReturning, type Node } from '../syntax/nodes.js'
import { propertyOf, stringOf } from '../values/inspect.js'
import { remoteCallsIn } from './remote-calls.js'
import { stepsBeside, workBehind } from './steps.js'
import { isDatabaseWork, isWrite, type Work } from './work.js'

// A promise that is returned without `await` fails outside the block.
function isAwaited(node: Node): boolean {
  return node.type === 'AwaitExpression' || (isWaitedFor(node) && !functionReturning(node))
}

/** The places where a block awaits a database write, its own or that of a function. */
export function databaseWritesAwaitedIn(block: Node): Node[] {
  return stepsBeside(block)
    .filter(({ node }) => contains(block, node) && isAwaited(node))
    .filter(step => workBehind([step]).some(work => isDatabaseWork(work) && isWrite(work)))
    .map(({ node }) => node)
}

/** The places where a block awaits a change in a remote service. */
export function remoteWritesAwaitedIn(block: Node): Node[] {
  return remoteCallsIn(block)
    .filter(({ node, work }) => work && changesRemoteService(work) && isAwaited(node))
    .map(({ node }) => node)
}

/** A read from a remote service changes nothing there, and an event is sent only after the commit. */
export function changesRemoteService(work: Work): boolean {
  if (work.queries.length > 0 || !work.call) return isWrite(work)
  const [first] = work.call.args
  const verb = stringOf(propertyOf(first, 'method') ?? first)
  return !['get', 'read', 'run', 'emit'].includes(work.call.method) && verb !== 'GET' && verb !== 'READ'
}

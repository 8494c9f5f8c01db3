// Which reads of a shared place can see what another request wrote.
import { fact, groupBy } from '../fact.js'
import { leaves, callsRequestMethod } from '../flow/conditions.js'
import { canPrecede, loopsAround } from '../flow/order.js'
import type { Handler, Phase } from '../handlers/handler.js'
import { siblingsOf } from '../handlers/lookup.js'
import { handlersReaching, isRequestCode } from '../handlers/request-code.js'
import { isContinuation } from '../promises/promises.js'
import { assignmentTo } from '../syntax/declarations.js'
import {
  callTaking,
  contains,
  functionOf,
  functionReturning,
  ownNodes,
  parentOf,
  stepsOut,
  type Node
} from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { keepsEarlierValue } from '../values/writes.js'
import { callsRunning, placesLeadingTo, standsInHandler } from '../work/steps.js'
import type { Place } from './places.js'
import { isAboutCaller } from './stored-data.js'

const PHASES: readonly Phase[] = ['before', 'on', 'after']
const PASSES_ON = /^(Assignment|Await|Conditional|Logical)Expression$/

/** The code after which the target holds its new value. */
function completionOf(write: Node): Node {
  const assignment = assignmentTo(write)
  return assignment?.type === 'AssignmentExpression' ? assignment : write
}

/** Whether the function can be suspended on its way from one node to the other, so that another request gets its turn. */
function pausesBetween(from: Node, to: Node): boolean {
  const fn = functionOf(from)
  const loop = loopsAround(to).findLast(around => !contains(around, from))
  const isOnTheWay = (pause: Node): boolean => canPrecede(pause, to) || (loop !== undefined && contains(loop, pause))
  return (fn ? ownNodes(fn, 'AwaitExpression') : []).some(pause => canPrecede(from, pause) && isOnTheWay(pause))
}

/** Whether a write is on every way to the node, or another write is in its stead. */
function isOnEveryWay(write: Node, to: Node, { writes }: Place): boolean {
  return [...stepsOut(write)].every(({ child, parent }) => {
    if (contains(parent, to)) return true
    if (parent.type === 'LogicalExpression') return child === parent.left
    if (parent.type !== 'IfStatement' || child === parent.test) return true
    const other = child === parent.consequent ? parent.alternate : parent.consequent
    return other ? leaves(other) || writes.some(alternative => contains(other, alternative)) : false
  })
}

const writesByFunction = fact(({ writes }: Place) => groupBy(writes, functionOf))

/** The writes of the same function that a place of it can see, without those that a later one surely replaces. */
function writesSeenAt(at: Node, place: Place): { writes: Node[]; isSurelyWritten: boolean } {
  const earlier = (writesByFunction(place).get(functionOf(at)) ?? []).filter(write =>
    canPrecede(completionOf(write), at)
  )
  const isSure = (write: Node): boolean => !keepsEarlierValue(write) && isOnEveryWay(write, at, place)
  const last = earlier.findLast(isSure)
  const isReplaced = (write: Node): boolean => last !== undefined && canPrecede(completionOf(write), completionOf(last))
  return { writes: earlier.filter(write => !isReplaced(write)), isSurelyWritten: last !== undefined }
}

/** Whether each way to the read writes the place first and does not pause after it. */
function isFresh(read: Node, place: Place, asked = new Set<Node>()): boolean {
  if (asked.has(read)) return true
  asked.add(read)
  const { writes, isSurelyWritten } = writesSeenAt(read, place)
  if (writes.some(write => pausesBetween(completionOf(write), read))) return false
  if (isSurelyWritten) return true
  const fn = functionOf(read)
  if (!fn || ownNodes(fn, 'AwaitExpression').some(pause => canPrecede(pause, read))) return false
  // A callback of `then` runs after a pause.
  const calls = callsRunning(fn)
  if (calls.some(call => contains(call, fn) && isContinuation(call))) return false
  return calls.length > 0 && calls.every(call => isFresh(call, place, asked))
}

/** The reads in request code that can see another request's value. */
export const exposedReadsOf = fact((place: Place): readonly Node[] =>
  place.reads.filter(read => isRequestCode(read) && !isFresh(read, place))
)

// The exposed reads and the calls that lead to them, by the function in which they stand.
const usesByFunction = fact((place: Place) =>
  groupBy(new Set(exposedReadsOf(place).flatMap(read => placesLeadingTo(read))), functionOf)
)

const readersOf = fact((place: Place) => new Set(exposedReadsOf(place).flatMap(handlersReaching)))

/** Whether the writing function comes back to the value after an `await`, itself or through a function that it calls. */
export function isReadBackAfterPause(write: Node, place: Place): boolean {
  const uses = usesByFunction(place).get(functionOf(write)) ?? []
  return uses.some(use => writesSeenAt(use, place).writes.includes(write) && pausesBetween(completionOf(write), use))
}

/** Whether a later phase of an event that makes the write reads the place. */
export function isReadInLaterPhase(write: Node, place: Place): boolean {
  const isLater = (other: Handler, writer: Handler): boolean =>
    PHASES.indexOf(other.phase) > PHASES.indexOf(writer.phase)
  return handlersReaching(write).some(writer =>
    siblingsOf(writer).some(other => readersOf(place).has(other) && isLater(other, writer))
  )
}

/** Whether an event reads the place without ever writing it, so that the value is meant to outlive its request. */
export const isSetting = fact((place: Place): boolean => {
  const writers = new Set(place.writes.flatMap(handlersReaching))
  const writesToo = (reader: Handler): boolean =>
    writers.has(reader) || siblingsOf(reader).some(one => writers.has(one))
  return exposedReadsOf(place).some(read => !handlersReaching(read).some(writesToo))
})

/** Whether a handler returns what is read, or replies with it. */
export function isAnswer(read: Node): boolean {
  const call = callTaking(read)
  if (call && callsRequestMethod(call, 'reply')) return true
  const isReturned = (node: Node): boolean => {
    const parent = parentOf(node)
    return (
      functionReturning(node) !== undefined ||
      (parent !== undefined && PASSES_ON.test(parent.type) && isReturned(parent))
    )
  }
  return isReturned(read) && placesLeadingTo(read, isReturned).some(standsInHandler)
}

/** As in `if (tenant !== cachedFor)`: the place says whom something else belongs to. */
export function isOnlyCompared(read: Node): boolean {
  const parent = parentOf(read)
  if (parent?.type !== 'BinaryExpression' || !/^[!=]==?$/.test(parent.operator)) return false
  return isAboutCaller(valueOf(parent.left === read ? parent.right : parent.left))
}

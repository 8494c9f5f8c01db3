// Properties that the code itself puts into a row or into `req.data`.
import { fact, groupBy } from '../fact.js'
import { accessesIn, type Access } from '../flow/accesses.js'
import { isSameValue, isTracked } from '../flow/sameness.js'
import type { Handler } from '../handlers/handler.js'
import { siblingsOf } from '../handlers/lookup.js'
import { handlersReaching } from '../handlers/request-code.js'
import { assignmentTo } from '../syntax/declarations.js'
import { contains, endOffset, functionOf, nodesIn, scriptOf, startOffset, type Node } from '../syntax/nodes.js'
import { scriptsMentioning, type Script } from '../syntax/scripts.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf } from '../values/inspect.js'
import { alternativesOf, ITEM, samePath, type RequestValue, type Value } from '../values/value.js'
import { functionsBehind } from '../work/steps.js'

interface Write {
  /** The assignment or call. */
  node: Node
  /** The object that is written to. */
  value: Value
  /** `ITEM` when it can be any property. */
  key: string
}

const MERGES = /^(Object\.(assign|defineProperty)|lodash\.(assign|merge|defaults|set)|cds\.utils\.merge)/

const writesIn = fact((script: Script): readonly Write[] => [
  ...accessesIn(script).flatMap(writeAt),
  ...nodesIn(script, 'CallExpression').flatMap(node => {
    const [target] = node.arguments
    return target && MERGES.test(externalNameOf(node.callee) ?? '') ? [{ node, value: valueOf(target), key: ITEM }] : []
  })
])

// `+=` builds on what is there, so it neither adds a property nor gives it another type.
function writeAt({ node: target, value, key = ITEM }: Access): Write[] {
  const node = target.type === 'MemberExpression' ? assignmentTo(target) : undefined
  if (node?.type !== 'AssignmentExpression' || node.operator === '+=') return []
  const replacesData = value.kind === 'request' && value.path.length === 0 && key === 'data'
  return [replacesData ? { node, value: valueOf(target), key: ITEM } : { node, value, key }]
}

const writesByKey = fact((script: Script) => groupBy(writesIn(script), ({ key }) => key))

const isDataOfRequest = (value: Value): value is RequestValue =>
  value.kind === 'request' && samePath(value.path, ['data'])

function dataWritesIn(script: Script, key: string): (Write & { value: RequestValue })[] {
  return (writesByKey(script).get(key) ?? []).flatMap(write =>
    alternativesOf(write.value)
      .filter(isDataOfRequest)
      .map(value => ({ ...write, value }))
  )
}

// An assignment further down in the same function comes too late.
function comesInTime({ node }: Write, use: Node): boolean {
  return functionOf(node) !== functionOf(use) || endOffset(node) <= startOffset(use)
}

/** Whether code may have assigned the property `key` of this row or of this request's data when `use` reads it. */
export function isAssigned(use: Node, owner: Value, key: string): boolean {
  if (isDataOfRequest(owner)) return isAssignedToData(use, owner.handlers, key)
  const origin = owner.kind === 'result' ? (owner.head ?? owner.handlers?.[0]?.node) : undefined
  const scripts = new Set([use, origin ?? use].map(scriptOf))
  const mayBeOwner = ({ value, node }: Write): boolean =>
    alternativesOf(value).some(
      one => isSameValue(one, owner) || isAnswerToo(one, owner) || (one.kind === 'unknown' && isAround(node, use))
    )
  return [...scripts].some(script =>
    [key, ITEM].some(name =>
      writesByKey(script)
        .get(name)
        ?.some(write => comesInTime(write, use) && mayBeOwner(write))
    )
  )
}

// Each `after` handler of a request gets the same rows.
function isAnswerToo(value: Value, owner: Value): boolean {
  if (value.kind !== 'result' || owner.kind !== 'result') return false
  return owner.handlers?.flatMap(siblingsOf).some(sibling => value.handlers?.includes(sibling)) ?? false
}

// An object that cannot be followed may be the row, when it is written by name and in the same request.
function isAround(write: Node, use: Node): boolean {
  const isByName =
    write.type === 'AssignmentExpression' && write.left.type === 'MemberExpression' && !write.left.computed
  if (!isByName || scriptOf(write) !== scriptOf(use)) return false
  const [writers, readers] = [handlersReaching(write), handlersReaching(use)]
  const sharesAnswer = (reader: Handler): boolean => siblingsOf(reader).some(sibling => writers.includes(sibling))
  return writers.length === 0 || readers.some(reader => writers.includes(reader) || sharesAnswer(reader))
}

function isAssignedToData(use: Node, handlers: readonly Handler[], key: string): boolean {
  const related = new Set([...handlers, ...handlers.flatMap(siblingsOf)])
  const scripts = new Set([use, ...[...related].flatMap(({ fn }) => (fn ? functionsBehind(fn) : []))].map(scriptOf))
  const isForSameRequest = ({ handlers: writers }: RequestValue): boolean =>
    writers.length === 0 || writers.some(handler => related.has(handler))
  return [...scripts]
    .flatMap(script => [key, ITEM].flatMap(name => dataWritesIn(script, name)))
    .some(write => comesInTime(write, use) && isForSameRequest(write.value))
}

/** `isAssigned` for the property that a value was read from. */
export function isAssignedValue(use: Node, value: Value): boolean {
  const key = isTracked(value) ? value.path.at(-1) : undefined
  return isTracked(value) && key !== undefined && isAssigned(use, { ...value, path: value.path.slice(0, -1) }, key)
}

/** Like `isAssigned`, and also where any other handler assigns the name: it may pass its data on. */
export function isAssignedToAnyRequest(use: Node, handlers: readonly Handler[], key: string): boolean {
  const byName = scriptsMentioning(scriptOf(use).project, key).flatMap(script => dataWritesIn(script, key))
  return byName.some(({ node }) => !contains(node, use)) || isAssignedToData(use, handlers, key)
}

// CAP work: a query that runs, or a call that a service starts on at once.
import { addTo, fact } from '../fact.js'
import type { Run } from '../queries/execution.js'
import { invocationsIn, queryAt, type Query } from '../queries/queries.js'
import { isSending, serviceCallsIn, type ServiceCall } from '../queries/service-calls.js'
import { nameOf, scriptOf, startOffset, within, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { functionsOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { textPartsOf } from '../values/text-parts.js'
import { alternativesOf, type ServiceValue } from '../values/value.js'

export interface Work {
  /** Where it runs: the `await`, the call, or the returned expression. */
  node: Node
  /** Undefined when it cannot be told where it runs. */
  service: ServiceValue | undefined
  /** None for native SQL, `send` and `emit`. */
  queries: readonly Query[]
  call?: ServiceCall
}

function startsWork(call: ServiceCall): boolean {
  if (call.service.definitions.some(({ actions }) => actions.has(call.method))) return true
  const [first] = call.args
  return isSending(call) && first !== undefined && functionsOf(first).length === 0
}

/** Also those that a function of another file builds. */
function queriesUsedIn(script: Script): Set<Query> {
  const values = invocationsIn(script).flatMap(call => alternativesOf(valueOf(call)))
  return new Set(values.flatMap(value => (value.kind === 'query' ? [queryAt(value.head)] : [])))
}

const workOfScript = fact((script: Script): readonly Work[] => {
  const queriesByPlace = new Map<Node, Query[]>()
  for (const query of queriesUsedIn(script)) {
    const isHere = (run: Run): boolean => scriptOf(run.node) === script
    for (const run of query.runs.filter(isHere)) addTo(queriesByPlace, run.node, query)
  }
  const work = new Map<Node, Work>()
  for (const [node, queries] of queriesByPlace) work.set(node, { node, queries, service: queries[0]?.service })
  for (const call of serviceCallsIn(script).filter(startsWork)) {
    const { node, service } = call
    work.set(node, { node, service, call, queries: queriesByPlace.get(node) ?? [] })
  }
  return [...work.values()].sort((a, b) => startOffset(a.node) - startOffset(b.node))
})

/** The work that is written in a script or inside a node. For what its calls do as well, see `steps.ts`. */
export function workIn(where: Script | Node): readonly Work[] {
  return 'type' in where ? within(where, workOfScript(scriptOf(where)), ({ node }) => node) : workOfScript(where)
}

export function workAt(node: Node): Work | undefined {
  return workIn(node).find(work => work.node === node)
}

/** The constant parts of the native SQL that a call runs. */
export function nativeSqlOf({ call, queries }: Work): string {
  const [text] = call?.method === 'run' && queries.length === 0 ? call.args : []
  return (text ? textPartsOf(text) : []).map(part => (typeof part === 'string' ? part : '?')).join('')
}

/** Also a query that an application service passes on to its stored entity. */
export function isDatabaseWork({ service, queries }: Work): boolean {
  if (service?.role === 'database') return true
  return service?.role === 'application' && !service.queued && queries.some(({ entity }) => entity?.entity?.stored)
}

/** Database work that names no transaction of its own, and so joins that of the code around it. */
export function joinsTransaction(work: Work): boolean {
  return isDatabaseWork(work) && (work.service?.transaction?.kind ?? 'request') === 'request'
}

export function isWrite(work: Work): boolean {
  const isNativeWrite = /^\s*(insert|upsert|update|delete|merge)\b/i.test(nativeSqlOf(work))
  return isNativeWrite || work.queries.some(({ kind }) => kind !== 'SELECT')
}

export function takesLock(work: Work): boolean {
  const isNativeLock = /\bfor\s+update\b|\block\s+table\b|advisory\w*lock/i.test(nativeSqlOf(work))
  return isNativeLock || work.queries.some(({ locks }) => locks)
}

/** For a message: `UPDATE(…)`, `db.run(…)`. */
export function nameOfWork({ call, queries, node }: Work): string {
  return nameOf(call?.node ?? queries[0]?.head ?? node)
}

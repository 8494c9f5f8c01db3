import { fact } from '../fact.js'
import { QUERY_METHODS, SENDING_METHODS, serviceCalledBy, transactionOf } from '../services/service-api.js'
import { nodesIn, scriptOf, within, type Node, type t } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { functionsOf } from '../values/calls.js'
import type { ServiceValue, Transaction } from '../values/value.js'
import { startsAtOnce } from './clauses.js'

/** A call of one of CAP's methods on a service, a transaction or `cds`. */
export interface ServiceCall {
  node: t.CallExpression
  service: ServiceValue
  method: string
  args: readonly Node[]
}

const callsOfScript = fact((script: Script): readonly ServiceCall[] =>
  nodesIn(script, 'CallExpression').flatMap(node => {
    const called = serviceCalledBy(node)
    return called ? [{ node, args: node.arguments, ...called }] : []
  })
)

/** Every method call on a service in a script or inside a node: `run`, `send`, `tx`, `commit`, `on`, an action's name. */
export function serviceCallsIn(where: Script | Node): readonly ServiceCall[] {
  return 'type' in where ? within(where, callsOfScript(scriptOf(where)), ({ node }) => node) : callsOfScript(where)
}

/** Whether the call starts work at once, as `run`, `send` and `emit` do and a lazy `read(Books)` does not. */
export function isSending({ method, node }: ServiceCall): boolean {
  return SENDING_METHODS.has(method) || (QUERY_METHODS.has(method) && startsAtOnce(node))
}

/** For a call of `tx` or `transaction`: which transaction it gives, and the callback that it runs in it. */
export function transactionOpenedBy({ method, node }: ServiceCall): (Transaction & { callback?: Node }) | undefined {
  if (method !== 'tx' && method !== 'transaction') return undefined
  return { ...transactionOf(node), callback: node.arguments.find(argument => functionsOf(argument).length > 0) }
}

import { fact } from '../fact.js'
import { nameOf, nodesIn, scriptOf, startOffset, within, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { externalNameOf } from '../values/inspect.js'
import { nameOfWork, workIn, type Work } from './work.js'

/** A request to another system that is sent at once. */
export interface RemoteCall {
  /** The call; for a lazy query, the place where it runs. */
  node: Node
  /** For a message. */
  name: string
  /** When it goes through a remote service of CAP. */
  work?: Work
}

const HTTP_CLIENTS = [
  /^(fetch|(node-fetch|cross-fetch|undici)(\.(default|fetch|request))?)$/,
  /^axios(\.default)?(\.create\.\(\))?(\.(request|get|head|post|put|patch|delete))?$/,
  /^@sap-cloud-sdk\/(http-client|core)\.executeHttpRequest(WithOrigin)?$/
]

const remoteCallsOfScript = fact((script: Script): readonly RemoteCall[] => {
  const throughCap = workIn(script)
    .filter(({ service }) => service?.role === 'remote' && !service.queued)
    .map(work => ({ node: work.node, name: nameOfWork(work), work }))
  const throughClients = nodesIn(script, 'CallExpression')
    .filter(({ callee }) => HTTP_CLIENTS.some(client => client.test(externalNameOf(callee) ?? '')))
    .map(node => ({ node, name: nameOf(node) }))
  return [...throughCap, ...throughClients].sort((a, b) => startOffset(a.node) - startOffset(b.node))
})

/** The remote calls that are written in a script or inside a node, in source order. */
export function remoteCallsIn(where: Script | Node): readonly RemoteCall[] {
  if (!('type' in where)) return remoteCallsOfScript(where)
  return within(where, remoteCallsOfScript(scriptOf(where)), ({ node }) => node)
}

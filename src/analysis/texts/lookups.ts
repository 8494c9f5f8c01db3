// Calls of `cds.i18n.messages.at` and their kin.
import { fact } from '../fact.js'
import { keyOf, nodesIn, type Node, type t } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { externalNameOf } from '../values/inspect.js'
import type { BundleKind } from './bundles.js'
import { mayHoldMessages, speaksToUsers } from './user-facing-code.js'

export interface Lookup {
  node: t.CallExpression
  kind: BundleKind
  key: Node
  /** The locale and the values for placeholders; either can be left out. */
  rest: readonly Node[]
}

export function lookupAt(node: Node): Lookup | undefined {
  if (node.type !== 'CallExpression' || !['at', 'for'].includes(keyOf(node.callee) ?? '')) return undefined
  const kind = /^cds\.i18n\.(messages|labels)\.\w+$/.exec(externalNameOf(node.callee) ?? '')?.[1]
  const [key, ...rest] = node.arguments
  return kind && key ? { node, kind: kind as BundleKind, key, rest } : undefined
}

const lookupsOfScript = fact((script: Script): readonly Lookup[] => {
  const lookups = mayHoldMessages(script) ? nodesIn(script, 'CallExpression').flatMap(call => lookupAt(call) ?? []) : []
  return lookups.length > 0 && speaksToUsers(script) ? lookups : []
})

export function lookupsIn(script: Script, kind: BundleKind): Lookup[] {
  return lookupsOfScript(script).filter(lookup => lookup.kind === kind)
}

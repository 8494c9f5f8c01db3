// Rows that are looked up in a dictionary which the code has made of a result.
import { asMethodCall, returnedBy, type Node } from '../syntax/nodes.js'
import { functionsOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf } from '../values/inspect.js'
import { memberOf } from '../values/members.js'
import type { Value } from '../values/value.js'
import { unalias } from '../values/writes.js'

/** For `byId.get(key)` or `byId[key]`, where `byId` is made of `rows.map(row => [row.ID, row])`: that row. */
export function rowLookedUpAt(node: Node): Value | undefined {
  const index = indexAskedBy(unalias(node))
  const made = index && unalias(index)
  if (made?.type !== 'NewExpression' && made?.type !== 'CallExpression') return undefined
  if (!/^(Map|Object\.fromEntries)$/.test(externalNameOf(made.callee) ?? '')) return undefined
  const pairs = asMethodCall(made.arguments.map(unalias)[0])
  const [pair] = pairs?.method === 'map' ? pairs.args.flatMap(functionsOf).flatMap(returnedBy) : []
  return pair && memberOf(valueOf(pair), '1', node)
}

function indexAskedBy(lookup: Node): Node | undefined {
  if (lookup.type === 'MemberExpression') return lookup.computed ? lookup.object : undefined
  const call = asMethodCall(lookup)
  return call?.method === 'get' ? call.receiver : undefined
}

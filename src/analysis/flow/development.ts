import { functionOf, nodesIn, type FunctionNode, type Node } from '../syntax/nodes.js'
import { calleesOf } from '../values/calls.js'
import { externalNameOf } from '../values/inspect.js'
import { callbackUsesOf, callersOf } from '../values/uses.js'
import { recursiveFact } from '../values/recursive-fact.js'
import { unalias } from '../values/writes.js'
import { conditionsAt } from './conditions.js'

/** Whether an expression reads `process.env`, `cds.env` or `cds.requires`, also through a variable or a function. */
const readsEnvironment = recursiveFact((expression: Node): boolean => {
  const reads = [...nodesIn(expression, 'MemberExpression'), ...nodesIn(expression, 'Identifier')]
  if (reads.some(node => /^(process\.env|cds\.env|cds\.requires)\b/.test(externalNameOf(node) ?? ''))) return true
  const behindNames = nodesIn(expression, 'Identifier')
    .map(unalias)
    .filter(node => node.type !== 'Identifier')
  const called = nodesIn(expression, 'CallExpression').flatMap(call =>
    call.arguments.length === 0 ? calleesOf(call) : []
  )
  return [...behindNames, ...called.map(fn => fn.body)].some(readsEnvironment)
}, false)

/** Whether the code runs only under a condition on the environment, here or at every call of its function. */
export function isDevelopmentOnly(node: Node): boolean {
  if (conditionsAt(node).some(({ test }) => readsEnvironment(test))) return true
  const fn = functionOf(node)
  return fn !== undefined && isOnlyUsedInDevelopment(fn)
}

const isOnlyUsedInDevelopment = recursiveFact((fn: FunctionNode): boolean => {
  const uses = [...callersOf(fn).map(({ node }) => node), ...callbackUsesOf(fn).map(({ call }) => call)]
  return uses.length > 0 && uses.every(isDevelopmentOnly)
}, false)

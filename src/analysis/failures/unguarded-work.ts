// Where a failure of CAP work ends up.
import { onlyLogs } from '../logging/only-logs.js'
import { isGuarded } from '../promises/promises.js'
import { asMethodCall, stepsOut, type Node } from '../syntax/nodes.js'
import { functionsOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf } from '../values/inspect.js'
import { isInline, workBehind, type Step } from '../work/steps.js'
import type { Work } from '../work/work.js'

/** The work behind these steps whose failure nothing catches. What a `catch` does to record a failure does not count. */
export function unguardedWorkBehind(steps: readonly Step[]): Work[] {
  return workBehind(steps, step => isInline(step) && !isGuarded(step.node) && !isCleaningUp(step.node))
}

function isCleaningUp(node: Node): boolean {
  if (asMethodCall(node)?.method === 'catch') return true
  return [...stepsOut(node)].some(
    ({ child, parent }) => parent.type === 'TryStatement' && Boolean(parent.handler) && child !== parent.block
  )
}

/** Whether a `catch` block or a rejection handler does nothing with the failure but log it. */
export function swallows(handler: Node): boolean {
  if (handler.type === 'CatchClause') return givesNothing(handler.body)
  const functions = functionsOf(handler)
  if (functions.length > 0) return functions.every(fn => givesNothing(fn.body))
  return /^(console|cds\.log)\./.test(externalNameOf(handler) ?? '')
}

function givesNothing(code: Node): boolean {
  if (code.type === 'BlockStatement') return code.body.every(givesNothing)
  if (code.type === 'ReturnStatement') return !code.argument || givesNothing(code.argument)
  const value = valueOf(code)
  return onlyLogs(code) || (value.kind === 'constant' && (value.value ?? undefined) === undefined)
}

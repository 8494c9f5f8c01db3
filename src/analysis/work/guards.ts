// Where a failure of CAP work ends up.
import { logCallAt } from '../logging/log-calls.js'
import { asMethodCall, nameOf, stepsOut, type Node } from '../syntax/nodes.js'
import { functionsOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf } from '../values/inspect.js'
import { isGuarded } from './promises.js'
import { isInline, workBehind, type Step } from './steps.js'
import type { Work } from './work.js'

const LOGGER_NAME = /^(this\.)?_?(log|logger)\./i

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

/** Also the loggers of other libraries, which are known by their names. */
export function isLogging(node: Node | undefined): boolean {
  return logCallAt(node) !== undefined || (node?.type === 'CallExpression' && LOGGER_NAME.test(nameOf(node.callee)))
}

/** Whether a `catch` block or a rejection handler does nothing with the failure but log it. */
export function swallows(handler: Node): boolean {
  if (handler.type === 'CatchClause') return onlyLogs(handler.body)
  const functions = functionsOf(handler)
  if (functions.length > 0) return functions.every(fn => onlyLogs(fn.body))
  return /^(console|cds\.log)\./.test(externalNameOf(handler) ?? '')
}

function onlyLogs(code: Node): boolean {
  switch (code.type) {
    case 'BlockStatement':
      return code.body.every(onlyLogs)
    case 'ExpressionStatement':
      return isLogging(code.expression)
    case 'ReturnStatement':
      return !code.argument || onlyLogs(code.argument)
    default: {
      const value = valueOf(code)
      return isLogging(code) || (value.kind === 'constant' && (value.value ?? undefined) === undefined)
    }
  }
}

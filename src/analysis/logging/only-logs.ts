// Code that writes to a log and does nothing else.
import { asMethodCall, nameOf, type Node } from '../syntax/nodes.js'
import { externalNameOf } from '../values/inspect.js'
import { logCallAt } from './log-calls.js'

export function onlyLogs(node: Node): boolean {
  switch (node.type) {
    case 'BlockStatement':
      return node.body.every(onlyLogs)
    case 'IfStatement':
      return onlyLogs(node.consequent) && (!node.alternate || onlyLogs(node.alternate))
    case 'ExpressionStatement':
      return onlyLogs(node.expression)
    case 'LogicalExpression':
      return onlyLogs(node.right)
    default:
      return node.type === 'EmptyStatement' || node.type === 'DebuggerStatement' || isLogging(node)
  }
}

const LOGGER_NAME = /(^|\.)_?log(ger)?$/i
const LOGGING_PACKAGE = /^(debug|winston|pino|bunyan|log4js|cf-nodejs-logging-support|@sap\/logging|cds\.debug)\b/

/** Also the loggers of other libraries, which are known by their package or their name. */
export function isLogging(node: Node | undefined): boolean {
  if (node?.type !== 'CallExpression') return false
  if (logCallAt(node) || LOGGING_PACKAGE.test(externalNameOf(node.callee) ?? '')) return true
  const call = asMethodCall(node)
  return (
    call !== undefined &&
    /^(log|trace|debug|info|warn|error)$/.test(call.method) &&
    LOGGER_NAME.test(nameOf(call.receiver))
  )
}

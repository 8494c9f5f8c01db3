import { fact } from '../fact.js'
import { nodesIn, type Node, type t } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { externalNameOf } from '../values/inspect.js'

export interface LogCall {
  node: t.CallExpression
  logger: 'console' | 'cds.log'
  /** The method; `log` when a `cds.log` logger is called itself. */
  level: string
  /** False for the levels that `cds.log` keeps off unless someone turns them on. */
  printsByDefault: boolean
}

const LOG_METHOD = /^(?:console|cds\.log\.\(\))\.(log|info|warn|error|debug|trace|dir|table)$/

/** The call of `console` or of a `cds.log` logger that a node is, however the logger got there. */
export function logCallAt(node: Node | undefined): LogCall | undefined {
  if (node?.type !== 'CallExpression') return undefined
  const name = externalNameOf(node.callee) ?? ''
  const level = name === 'cds.log.()' ? 'log' : LOG_METHOD.exec(name)?.[1]
  if (!level) return undefined
  const logger = name.startsWith('console.') ? 'console' : 'cds.log'
  return { node, logger, level, printsByDefault: logger === 'console' || !['debug', 'trace'].includes(level) }
}

export const logCallsIn = fact((script: Script): readonly LogCall[] =>
  nodesIn(script, 'CallExpression').flatMap(call => logCallAt(call) ?? [])
)

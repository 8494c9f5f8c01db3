import { eslintTurnsOff } from '../../analysis/comments/eslint-directives.js'
import { isOwnCode } from '../../analysis/modules/own-code.js'
import { isServerCode } from '../../analysis/modules/server-code.js'
import { bindingOf } from '../../analysis/syntax/bindings.js'
import {
  ancestorsOf,
  isFunction,
  keyOf,
  lineOf,
  nameOf,
  nodesIn,
  parentOf,
  scriptOf,
  startOf,
  type Node,
  type t
} from '../../analysis/syntax/nodes.js'
import { pathsMentioning } from '../../analysis/syntax/scripts.js'
import { externalNameOf } from '../../analysis/values/inspect.js'
import { usesOf } from '../../analysis/values/uses.js'
import { defineRule } from '../rule.js'

const OUTPUT = /^console\.(log|debug|info|warn|error|trace|dir|table)$/

export const consoleOutput = defineRule({
  id: 'QUAL-005',
  *script(script) {
    if (!/\b(console|debugger)\b/.test(script.text) || !isOwnCode(script) || !isServerCode(script)) return
    const isAllowed = eslintTurnsOff(script, 'no-console')
    for (const call of nodesIn(script, 'CallExpression').filter(writesToConsole)) {
      if (isAllowed(lineOf(call)) || isInCustomLogger(call)) continue
      yield {
        at: startOf(call),
        message: `\`${nameOf(call.callee)}\` bypasses \`cds.log\`, so its output has no level, tenant or correlation ID.`
      }
    }
    for (const statement of nodesIn(script, 'DebuggerStatement')) {
      if (!isAllowed(lineOf(statement)))
        yield { at: statement, message: 'A `debugger` statement was left in server code.' }
    }
  }
})

function writesToConsole({ callee }: t.CallExpression): boolean {
  // A logger that some caller fills with `console` is not the console.
  const isDirect =
    callee.type === 'MemberExpression'
      ? /(^|\.)console$/.test(nameOf(callee.object))
      : bindingOf(callee)?.kind === 'const'
  return isDirect && OUTPUT.test(externalNameOf(callee) ?? '')
}

function isInCustomLogger(node: Node): boolean {
  if (pathsMentioning(scriptOf(node).project, 'log.Logger').length === 0) return false
  return [...ancestorsOf(node)].filter(isFunction).flatMap(usesOf).some(isAssignedAsLogger)
}

function isAssignedAsLogger(use: Node): boolean {
  const assignment = parentOf(use)
  if (assignment?.type !== 'AssignmentExpression' || assignment.left.type !== 'MemberExpression') return false
  return keyOf(assignment.left) === 'Logger' && externalNameOf(assignment.left.object) === 'cds.log'
}

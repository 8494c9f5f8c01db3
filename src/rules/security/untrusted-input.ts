import { textInputOf } from '../../analysis/input/inputs.js'
import { systemSinksIn, type SystemSink } from '../../analysis/input/system-sinks.js'
import { nameOf } from '../../analysis/syntax/nodes.js'
import { ITEM } from '../../analysis/values/value.js'
import { defineRule } from '../rule.js'

const HARM: Record<SystemSink['kind'], [use: string, harm: string]> = {
  command: ['the command that', 'runs, so a caller can run any program'],
  code: ['the code that', 'evaluates, so a caller can run any JavaScript'],
  path: ['the path that', 'opens, so a caller can reach files outside its folder'],
  host: ['the host that', 'calls, so a caller can make the server call any system']
}

export const untrustedInput = defineRule({
  id: 'SEC-005',
  *script(script) {
    for (const { kind, node, isList, callee } of systemSinksIn(script)) {
      const sink = kind === 'code' ? 'command' : kind
      const input = textInputOf(node, { sink, path: isList ? [ITEM] : [] })
      if (!input) continue
      const [use, harm] = HARM[kind]
      yield {
        at: node,
        message: `\`${input.name}\` becomes part of ${use} \`${nameOf(callee)}\` ${harm}.`,
        flow: input.flow
      }
    }
  }
})

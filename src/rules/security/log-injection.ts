import { productionSetting } from '../../analysis/config/production.js'
import { textInputOf, type Input } from '../../analysis/input/inputs.js'
import { logCallsIn } from '../../analysis/logging/log-calls.js'
import { nameOf, startOf, type Node, type t } from '../../analysis/syntax/nodes.js'
import { stringOf } from '../../analysis/values/inspect.js'
import { defineRule } from '../rule.js'

export const logInjection = defineRule({
  id: 'SEC-021',
  strict: true,
  givesWayTo: ['SEC-020'],
  *script(script, project) {
    // In production `cds.log` writes JSON, which escapes line breaks, unless the project says otherwise.
    const isPlain = productionSetting(project, 'log', 'format')?.value === 'plain'
    for (const { node: call, logger } of logCallsIn(script)) {
      if (logger === 'cds.log' && !isPlain) continue
      const input = printedAsText(call)
        .map(argument => textInputOf(argument, { sink: 'log' }, canHoldLineBreak))
        .find(Boolean)
      if (!input) continue
      const message = `\`${nameOf(call.callee)}\` writes \`${input.name}\` as it is, so a line break in it lets a caller forge log lines.`
      yield { at: startOf(call), message, flow: input.flow }
    }
  }
})

/** Of the placeholders in a format, `%s` alone keeps a line break. */
function printedAsText({ arguments: args }: t.CallExpression): Node[] {
  const placeholders = (stringOf(args[0])?.match(/%[%sdifjoOc]/g) ?? []).filter(sign => sign !== '%%')
  return args.filter((_, index) => (placeholders[index - 1] ?? '%s') === '%s')
}

// HTTP allows no line break in a header, and a raw URL holds it encoded.
function canHoldLineBreak({ path: [part = ''] }: Input): boolean {
  return !['headers', 'id', 'hostname', 'url', 'originalUrl', 'path'].includes(part)
}

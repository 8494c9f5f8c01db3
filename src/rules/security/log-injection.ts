import { productionSetting } from '../../analysis/config/production.js'
import { textInputOf, type Input } from '../../analysis/flow/inputs.js'
import { nameOf, nodesIn, startOf } from '../../analysis/syntax/nodes.js'
import { externalNameOf } from '../../analysis/values/inspect.js'
import { defineRule } from '../rule.js'

const CONSOLE = /^console\.(log|info|warn|error|debug)$/
const CDS_LOG = /^cds\.log\.\(\)\.(log|info|warn|error|debug)$/

export const logInjection = defineRule({
  id: 'SEC-021',
  strict: true,
  givesWayTo: ['SEC-020'],
  *script(script, project) {
    // In production `cds.log` writes JSON, which escapes line breaks, unless the project says otherwise.
    const isPlain = productionSetting(project, 'log', 'format')?.value === 'plain'
    for (const call of nodesIn(script, 'CallExpression')) {
      const name = externalNameOf(call.callee) ?? ''
      if (!CONSOLE.test(name) && !(isPlain && CDS_LOG.test(name))) continue
      const input = call.arguments
        .map(argument => textInputOf(argument, { sink: 'log' }, canHoldLineBreak))
        .find(Boolean)
      if (!input) continue
      const message = `\`${nameOf(call.callee)}\` writes \`${input.name}\` as it is, so a line break in it lets a caller forge log lines.`
      yield { at: startOf(call), message, flow: input.flow }
    }
  }
})

// HTTP allows no line break in a header, and a raw URL holds it encoded.
function canHoldLineBreak({ path: [part = ''] }: Input): boolean {
  return !['headers', 'id', 'hostname', 'url', 'originalUrl', 'path'].includes(part)
}

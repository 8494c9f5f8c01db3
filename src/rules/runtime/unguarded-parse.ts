import { addTo } from '../../analysis/fact.js'
import { handlersFailingAt } from '../../analysis/failures/caught.js'
import { mayRunOnServer } from '../../analysis/flow/accesses.js'
import { textInputOf } from '../../analysis/input/inputs.js'
import { isFormatTestedAt } from '../../analysis/presence/type-tests.js'
import { fieldOf } from '../../analysis/rows/fields.js'
import { functionOf, nodesIn, type Node } from '../../analysis/syntax/nodes.js'
import { valueOf } from '../../analysis/values/evaluate.js'
import { externalNameOf } from '../../analysis/values/inspect.js'
import { unalias } from '../../analysis/values/writes.js'
import { defineRule } from '../rule.js'

const PARSER = /^(JSON\.parse|(url\.)?URL|decodeURI(Component)?|BigInt)$/
// These always give text that the parsers accept.
const ENCODER = /^(JSON\.stringify|encodeURI(Component)?)\.\(\)$/

export const unguardedParse = defineRule({
  id: 'RTE-005',
  *script(script) {
    if (!mayRunOnServer(script)) return
    const reported = new Map<Node | undefined, string[]>()
    for (const call of [...nodesIn(script, 'CallExpression'), ...nodesIn(script, 'NewExpression')]) {
      const parser = externalNameOf(call.callee) ?? ''
      const [text] = call.arguments
      if (!text || !PARSER.test(parser) || isWellFormed(text)) continue
      const handlers = handlersFailingAt(call, place => isFormatTestedAt(place, text))
      if (handlers.length === 0) continue
      // After a constant scheme and host, any text makes a valid URL.
      const query = { startOnly: parser.endsWith('URL') }
      const input = textInputOf(
        text,
        query,
        ({ type, handler }) => type === 'string' && (!handler || handlers.includes(handler))
      )
      if (!input || reported.get(functionOf(call))?.includes(input.name)) continue
      addTo(reported, functionOf(call), input.name)
      const name = call.type === 'NewExpression' ? 'new URL' : parser
      const message = `\`${name}\` throws on a malformed \`${input.name}\` and nothing catches it, so one request can shut the server down.`
      yield { at: call, message, flow: input.flow }
    }
  }
})

function isWellFormed(text: Node): boolean {
  const element = fieldOf(valueOf(text))?.element
  return ENCODER.test(externalNameOf(unalias(text)) ?? '') || (element?.annotations.has('@assert.format') ?? false)
}

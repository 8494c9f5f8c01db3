import { deadStretchesIn, type DeadStretch } from '../../analysis/modules/dead-code.js'
import { isOwnCode } from '../../analysis/modules/own-code.js'
import { startOf, textOf } from '../../analysis/syntax/nodes.js'
import { defineRule } from '../rule.js'

export const unreachableCode = defineRule({
  id: 'QUAL-001',
  *script(script) {
    if (!isOwnCode(script)) return
    for (const stretch of deadStretchesIn(script)) yield { at: startOf(stretch.at), message: explain(stretch) }
  }
})

function explain({ cause }: DeadStretch): string {
  switch (cause.type) {
    case 'BooleanLiteral':
    case 'NumericLiteral':
      return `The test is always \`${textOf(cause)}\`, so ${cause.value ? 'the `else` branch' : 'the code under it'} never runs.`
    case 'ExpressionStatement':
      return 'This code never runs, because the `reject` before it throws.'
    case 'IfStatement':
    case 'BlockStatement':
      return 'This code never runs, because every way through the statement before it leaves.'
    default:
      return `This code never runs, because of the \`${cause.type.replace('Statement', '').toLowerCase()}\` before it.`
  }
}

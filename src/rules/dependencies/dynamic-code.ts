import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { isFixedSpecifier } from '../../analysis/modules/fixed-specifiers.js'
import { computedImportsIn } from '../../analysis/modules/import-usage.js'
import { isServerCode } from '../../analysis/modules/server-code.js'
import { nodesIn, startOf } from '../../analysis/syntax/nodes.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { externalNameOf } from '../../analysis/values/inspect.js'
import { defineRule, type Hit } from '../rule.js'

export const dynamicCode = defineRule({
  id: 'DEP-007',
  givesWayTo: ['SEC-005'],
  *script(script) {
    const mayEvaluate = /\b(eval|Function)\b/.test(script.text)
    if ((!mayEvaluate && computedImportsIn(script).length === 0) || !isServerCode(script)) return
    if (mayEvaluate) yield* evaluatedTexts(script)
    for (const { node, specifier } of computedImportsIn(script)) {
      if (isFixedSpecifier(specifier) || !isRequestCode(node)) continue
      const loader = node.type === 'ImportExpression' ? 'import()' : 'require'
      yield {
        at: startOf(node),
        message: `A handler computes the path for \`${loader}\`, so no review can tell which code runs.`
      }
    }
  }
})

function* evaluatedTexts(script: Script): Generator<Hit> {
  for (const call of [...nodesIn(script, 'CallExpression'), ...nodesIn(script, 'NewExpression')]) {
    const name = externalNameOf(call.callee)
    const text = call.arguments.at(name === 'eval' ? 0 : -1)
    if ((name !== 'eval' && name !== 'Function') || !text || isFixedSpecifier(text)) continue
    yield {
      at: startOf(call),
      message: `\`${name}\` runs text that is built at run time, so whoever controls that text controls the server.`
    }
  }
}

import { failsRequest } from '../../analysis/failures/caught.js'
import { mayRunOnServer } from '../../analysis/flow/accesses.js'
import { symbolAt } from '../../analysis/handlers/symbols.js'
import { isWaitedFor } from '../../analysis/promises/promises.js'
import { nodesIn, type Node } from '../../analysis/syntax/nodes.js'
import { externalNameOf } from '../../analysis/values/inspect.js'
import { isText } from '../../analysis/values/primitives.js'
import { defineRule, type Hit } from '../rule.js'

export const throwString = defineRule({
  id: 'RTE-011',
  givesWayTo: ['RTE-003'],
  *script(script) {
    if (!mayRunOnServer(script)) return
    for (const statement of nodesIn(script, 'ThrowStatement')) {
      if (isText(statement.argument) && failsRequest(statement)) yield hit(statement, 'throws')
    }
    for (const call of nodesIn(script, 'CallExpression')) {
      const [reason] = call.arguments
      if (!reason || externalNameOf(call.callee) !== 'Promise.reject') continue
      if (isText(reason) && isWaitedFor(call) && failsRequest(call)) yield hit(call, 'rejects with')
    }
  }
})

function hit(at: Node, verb: string): Hit {
  return {
    at,
    message: `\`${symbolAt(at)}\` ${verb} a string, which CAP cannot turn into an error response, so the server shuts down.`
  }
}

import { liesInPromiseExecutor } from '../../analysis/flow/callbacks.js'
import { handlersIn } from '../../analysis/handlers/registrations.js'
import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { isPerRow } from '../../analysis/handlers/targets.js'
import { lateEffectOf, takesList } from '../../analysis/promises/late-effects.js'
import { unawaitedIterationAt } from '../../analysis/promises/unawaited-iteration.js'
import { nodesIn, startOf } from '../../analysis/syntax/nodes.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { functionsOf } from '../../analysis/values/calls.js'
import { defineRule, type Hit } from '../rule.js'

export const asyncForeach = defineRule({
  id: 'CONC-004',
  *script(script) {
    yield* inArrayMethods(script)
    yield* inPerRowHandlers(script)
  }
})

function* inArrayMethods(script: Script): Generator<Hit> {
  for (const { node, method, args } of nodesIn(script, 'CallExpression').flatMap(
    call => unawaitedIterationAt(call) ?? []
  )) {
    const effect = args.slice(0, 1).flatMap(functionsOf).map(lateEffectOf).find(Boolean)
    if (!effect || !isRequestCode(node) || liesInPromiseExecutor(node)) continue
    const message = `\`${method}\` does not wait for its async callback, so the request goes on, and may end, before \`${effect}\` is done.`
    yield { at: node.callee, message }
  }
}

function* inPerRowHandlers(script: Script): Generator<Hit> {
  for (const handler of handlersIn(script)) {
    const { fn, node } = handler
    // Whether a cds-typer class is singular is a guess from its name, which the function may contradict.
    if (handler.form !== 'call' || !fn?.async || !isPerRow(handler) || takesList(fn)) continue
    const effect = lateEffectOf(fn)
    if (!effect) continue
    const message = `CAP does not wait for a handler that it calls once per row, so the response can leave before \`${effect}\` is done.`
    yield { at: startOf(node), message }
  }
}

import { handlersIn } from '../../analysis/handlers/registrations.js'
import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { isPerRow } from '../../analysis/handlers/targets.js'
import { asMethodCall, nodesIn, startOf, type MethodCall } from '../../analysis/syntax/nodes.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { calleesOf, functionsOf } from '../../analysis/values/calls.js'
import { valueOf } from '../../analysis/values/evaluate.js'
import { liesInPromiseExecutor } from '../../analysis/work/callbacks.js'
import { lateEffectOf, takesList } from '../../analysis/work/late-effects.js'
import { isAbandonedList, isWaitedFor } from '../../analysis/work/promises.js'
import { defineRule, type Hit } from '../rule.js'

const IGNORES_PROMISES = /^(forEach|filter|find|findIndex|findLast|some|every)$/

export const asyncForeach = defineRule({
  id: 'CONC-004',
  *script(script) {
    yield* inArrayMethods(script)
    yield* inPerRowHandlers(script)
  }
})

function* inArrayMethods(script: Script): Generator<Hit> {
  for (const call of nodesIn(script, 'CallExpression').flatMap(node => asMethodCall(node) ?? [])) {
    const { node, method, args } = call
    if (!args[0] || !(method === 'map' ? isAbandonedList(node) : IGNORES_PROMISES.test(method))) continue
    const effect = functionsOf(args[0]).map(lateEffectOf).find(Boolean)
    if (!effect || !isRequestCode(node) || mayWaitItself(call) || liesInPromiseExecutor(node)) continue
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

// Streams, cursors and promise libraries have methods of the same names that do wait.
function mayWaitItself({ node, receiver }: MethodCall): boolean {
  const list = valueOf(receiver)
  if (list.kind === 'external') return list.module !== 'global' && isWaitedFor(node)
  return ['promise', 'query', 'service', 'instance'].includes(list.kind) || calleesOf(node).length > 0
}

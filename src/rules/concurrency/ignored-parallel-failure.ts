import { liesInCallback } from '../../analysis/flow/callbacks.js'
import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { branchesOf, isCaughtInBranch, isSwallowedInBranch } from '../../analysis/promises/parallel-branches.js'
import { isUnused } from '../../analysis/promises/promises.js'
import { functionReturning, nodesIn, parentOf, startOf, type t } from '../../analysis/syntax/nodes.js'
import { externalNameOf } from '../../analysis/values/inspect.js'
import { isInline, workBehind, type Step } from '../../analysis/work/steps.js'
import { isWrite, joinsTransaction, type Work } from '../../analysis/work/work.js'
import { defineRule } from '../rule.js'

export const ignoredParallelFailure = defineRule({
  id: 'CONC-003',
  strict: true,
  *script(script) {
    for (const call of nodesIn(script, 'CallExpression')) {
      const name = externalNameOf(call.callee)
      if (name !== 'Promise.all' && name !== 'Promise.allSettled') continue
      if (isResultLookedAt(call, name) || !isRequestCode(call) || liesInCallback(call, 'transaction', 'job')) continue
      const branches = branchesOf(call)
      const reportsNothing = name === 'Promise.allSettled' && failsOnWrite(branches, call)
      if (!reportsNothing && !swallowsEveryFailure(branches, call)) continue
      const message = `Nothing looks at the failures of the writes in \`${name}\`, so the request succeeds with a part of them missing.`
      yield { at: startOf(call), message }
    }
  }
})

const isRequestWrite = (work: Work): boolean => isWrite(work) && joinsTransaction(work)

// What a branch swallows is in no result, so returning that of `Promise.all` tells nobody.
function isResultLookedAt(call: t.CallExpression, name: string): boolean {
  const parent = parentOf(call)
  const result = parent?.type === 'AwaitExpression' ? parent : call
  return !isUnused(result) && !(name === 'Promise.all' && functionReturning(result))
}

function swallowsEveryFailure(branches: readonly Step[], call: t.CallExpression): boolean {
  const passesOn = (step: Step): boolean => isInline(step) && !isSwallowedInBranch(step.node, call)
  return workBehind(branches).some(isRequestWrite) && !workBehind(branches, passesOn).some(isRequestWrite)
}

function failsOnWrite(branches: readonly Step[], call: t.CallExpression): boolean {
  return workBehind(branches, step => isInline(step) && !isCaughtInBranch(step.node, call)).some(isRequestWrite)
}

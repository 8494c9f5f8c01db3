import { runsForEachRequest } from '../../analysis/flow/caching.js'
import { runsInProduction } from '../../analysis/flow/production-code.js'
import { nameOf, nodesIn } from '../../analysis/syntax/nodes.js'
import { externalNameOf } from '../../analysis/values/inspect.js'
import { defineRule } from '../rule.js'

const SLOW_CALLS = [
  /^(cds\.utils\.)?fs\.(readFile|writeFile|appendFile|copyFile|cp|readdir)Sync$/,
  /^child_process\.(exec|execFile|spawn)Sync$/,
  /^crypto\.(pbkdf2|scrypt|generateKeyPair)Sync$/
]

export const blockingCall = defineRule({
  id: 'PERF-010',
  *script(script) {
    if (!script.text.includes('Sync')) return
    for (const call of nodesIn(script, 'CallExpression')) {
      const name = externalNameOf(call.callee) ?? ''
      if (!SLOW_CALLS.some(slow => slow.test(name)) || !runsForEachRequest(call) || !runsInProduction(call)) continue
      yield {
        at: call,
        message: `\`${nameOf(call.callee)}\` blocks the process while a request is served, so all other requests wait until it returns.`
      }
    }
  }
})

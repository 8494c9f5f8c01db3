import { conditionsAt } from '../../analysis/flow/conditions.js'
import { runsInProduction } from '../../analysis/flow/production-code.js'
import { confidentialKindOf, type Confidential } from '../../analysis/logging/confidential.js'
import { logCallsIn, type LogCall } from '../../analysis/logging/log-calls.js'
import { findPrintedValue } from '../../analysis/logging/printed.js'
import { nameOf, startOf } from '../../analysis/syntax/nodes.js'
import { externalNameOf } from '../../analysis/values/inspect.js'
import { defineRule } from '../rule.js'

const CONTENTS: Record<Confidential, string> = {
  headers: "which include the caller's credentials",
  'credential header': 'with which anyone can act as the caller',
  token: 'with which anyone can act as the caller',
  environment: 'which holds the credentials of every bound service',
  credentials: 'which gives access to that service',
  secret: 'which is confidential',
  personal: 'which the model marks as sensitive personal data'
}

export const secretLogged = defineRule({
  id: 'SEC-020',
  *script(script) {
    for (const { node } of logCallsIn(script).filter(printsInProduction)) {
      const value = findPrintedValue(node, printed => confidentialKindOf(printed) !== undefined)
      const kind = value && confidentialKindOf(value)
      if (!kind || !runsInProduction(node)) continue
      yield { at: startOf(node), message: `\`${nameOf(node.callee)}\` logs \`${nameOf(value)}\`, ${CONTENTS[kind]}.` }
    }
  }
})

// `if (LOG._debug)` and `DEBUG && …` do for any logger what `debug` does for `cds.log`.
function printsInProduction({ node, printsByDefault }: LogCall): boolean {
  const isDebugSwitch = (name = ''): boolean => /^cds\.(log\.\(\)\._(debug|trace)|debug\.\(\))$/.test(name)
  return printsByDefault && !conditionsAt(node).some(({ test }) => isDebugSwitch(externalNameOf(test)))
}

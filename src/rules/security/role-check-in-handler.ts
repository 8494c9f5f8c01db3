import { statementsOf, rejects } from '../../analysis/flow/conditions.js'
import type { Handler } from '../../analysis/handlers/handler.js'
import { handlersImplementedIn } from '../../analysis/handlers/registrations.js'
import { nameOf, type FunctionNode } from '../../analysis/syntax/nodes.js'
import { guardAt, type Guard } from '../../analysis/users/refusals.js'
import { modelRequiresRole, rolesLackedUnder, simpleConditionsOf } from '../../analysis/users/role-tests.js'
import { defineRule } from '../rule.js'

export const roleCheckInHandler = defineRule({
  id: 'SEC-004',
  strict: true,
  *script(script) {
    for (const handler of handlersImplementedIn(script).filter(runsBeforeTheWork)) {
      const guard = openingGuardOf(handler.fn)
      if (!guard?.steps.some(rejects) || simpleConditionsOf(guard.condition).length > 1) continue
      const [test] = rolesLackedUnder(guard.condition)
      if (test?.role === undefined || modelRequiresRole(handler, role => role === test.role)) continue
      yield {
        at: guard.condition.test,
        message: `\`${nameOf(test.node)}\` refuses everyone without one fixed role, which \`@requires\` would do in the model, where readers and tools see it.`
      }
    }
  }
})

const runsBeforeTheWork = ({ phase }: Handler): boolean => phase !== 'after'

function openingGuardOf({ body }: FunctionNode): Guard | undefined {
  const first = (statementsOf(body) ?? [body]).find(({ type }) => !type.endsWith('Declaration'))
  return first && guardAt(first)
}

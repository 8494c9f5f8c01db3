import { checksOf } from '../authorization/admission.js'
import { fact } from '../fact.js'
import { impliedBy, type Condition } from '../flow/conditions.js'
import type { Handler } from '../handlers/handler.js'
import { actionsOf, CRUD_EVENTS, entitiesOf, eventsOf } from '../handlers/targets.js'
import type { Operation } from '../authorization/operations.js'
import { asMethodCall, nodesIn, scriptOf, within, type Node, type t } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { stringOf, userPathOf } from '../values/inspect.js'
import { unalias } from '../values/writes.js'

/** `req.user.is(role)` or `.has(role)`, also on `cds.context.user`. */
export interface RoleTest {
  node: t.CallExpression
  /** Undefined when it is computed. */
  role: string | undefined
}

export function roleTestAt(node: Node): RoleTest | undefined {
  const call = asMethodCall(node)
  if (!call || !/^(is|has)$/.test(call.method) || userPathOf(call.receiver)?.length !== 0) return undefined
  return { node: call.node, role: stringOf(call.args[0]) }
}

const roleTestsOfScript = fact((script: Script): readonly RoleTest[] =>
  nodesIn(script, 'CallExpression').flatMap(call => roleTestAt(call) ?? [])
)

export function roleTestsIn(where: Script | Node): readonly RoleTest[] {
  return 'type' in where
    ? within(where, roleTestsOfScript(scriptOf(where)), ({ node }) => node)
    : roleTestsOfScript(where)
}

/** The simple conditions that a condition implies, also through variables and `=== false`. */
export function simpleConditionsOf(condition: Condition): Condition[] {
  return impliedBy(condition).flatMap(({ test, holds }) => {
    const source = unalias(test)
    if (source !== test) return simpleConditionsOf({ test: source, holds })
    if (test.type !== 'BinaryExpression' || !/^[=!]==?$/.test(test.operator) || test.right.type !== 'BooleanLiteral')
      return [{ test, holds }]
    const isEqual = test.operator.startsWith('=') === holds
    return simpleConditionsOf({ test: test.left, holds: isEqual === test.right.value })
  })
}

/** The role tests that have failed where the condition is met. */
export function rolesLackedUnder(condition: Condition): RoleTest[] {
  return simpleConditionsOf(condition).flatMap(({ test, holds }) => (holds ? [] : (roleTestAt(test) ?? [])))
}

/** The operations of the model that a handler runs for. With `*` or no entity, the service as a whole stands for them. */
function operationsHandledBy(handler: Handler): Operation[] {
  const entities = entitiesOf(handler)?.map(({ entity }) => entity) ?? []
  const actions = actionsOf(handler)
  return handler.service.definitions.flatMap(service =>
    (eventsOf(handler) ?? ['*']).flatMap((event): Operation[] => {
      const named = actions.filter(action => action.localName === event)
      if (named.length > 0) return named.map(action => ({ service, entity: action.boundTo, action, event }))
      const isPerEntity = entities.length > 0 && (CRUD_EVENTS.includes(event) || event === '*')
      return isPerEntity ? entities.map(entity => ({ service, entity, event })) : [{ service, event }]
    })
  )
}

/** Whether the model lets only users with an accepted role reach the handler. */
export function modelRequiresRole(handler: Handler, accepts: (role: string) => boolean): boolean {
  const { project } = scriptOf(handler.node)
  const operations = operationsHandledBy(handler)
  const asksForRole = (operation: Operation): boolean =>
    checksOf(project, operation).some(
      ({ passes }) => passes.length > 0 && passes.every(({ roles }) => roles.every(accepts))
    )
  return operations.length > 0 && operations.every(asksForRole)
}

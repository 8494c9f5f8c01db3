import { isRestricted, OPEN_ROLES } from '../../analysis/authorization/restrictions.js'
import { siblingsOf } from '../../analysis/handlers/lookup.js'
import { handlersReaching } from '../../analysis/handlers/request-code.js'
import { entitiesOf, handles } from '../../analysis/handlers/targets.js'
import { inputsOf } from '../../analysis/input/inputs.js'
import type { Entity } from '../../analysis/model/definitions.js'
import { operandsOf, queriesIn, type Query } from '../../analysis/queries/queries.js'
import { serviceCallsIn, transactionOpenedBy } from '../../analysis/queries/service-calls.js'
import { functionOf, nameOf, nodesIn, startOf, type Node } from '../../analysis/syntax/nodes.js'
import { hasPrivilegedUser } from '../../analysis/users/privileged.js'
import { modelRequiresRole, roleTestsIn } from '../../analysis/users/role-tests.js'
import { requestPathOf } from '../../analysis/values/inspect.js'
import { defineRule } from '../rule.js'

export const privilegedQuery = defineRule({
  id: 'SEC-019',
  strict: true,
  *script(script) {
    for (const call of serviceCallsIn(script)) {
      const { node, service, args } = call
      if (service.role !== 'application' || !transactionOpenedBy(call) || !hasPrivilegedUser(args[0])) continue
      const entity = steeredEntitiesIn(node).find(isRestricted)
      if (!entity || isCallerChecked(node)) continue
      yield {
        at: startOf(node),
        message: `\`${nameOf(node)}\` runs a query that the caller shapes as the privileged user, past the restriction of \`${entity.localName}\`.`
      }
    }
  }
})

/** The entities that the transaction reads, updates or deletes with input, or with the request's own query. */
function steeredEntitiesIn(opening: Node): Entity[] {
  const scope = functionOf(opening) ?? opening
  const queries = queriesIn(scope).filter(query => query.service?.transaction?.call === opening && takesInput(query))
  const forwards = serviceCallsIn(scope).some(
    ({ service, method, args }) =>
      service.transaction?.call === opening && method === 'run' && requestPathOf(args[0])?.join() === 'query'
  )
  const handled = forwards ? handlersReaching(opening).filter(handler => !handles(handler, 'CREATE')) : []
  const targets = [...queries.map(({ entity }) => entity), ...handled.flatMap(handler => entitiesOf(handler) ?? [])]
  return targets.flatMap(target => target?.entity ?? [])
}

function takesInput({ kind, clauses }: Query): boolean {
  if (kind === 'INSERT' || kind === 'UPSERT') return false
  const expressions = clauses
    .flatMap(operandsOf)
    .flatMap(operand => [...nodesIn(operand, 'Identifier'), ...nodesIn(operand, 'MemberExpression')])
  return expressions.some(expression => inputsOf(expression).length > 0)
}

function isCallerChecked(opening: Node): boolean {
  return handlersReaching(opening).every(handler => {
    const earlier = siblingsOf(handler).filter(({ phase }) => phase === 'before')
    const functions = [functionOf(opening), handler.fn, ...earlier.map(({ fn }) => fn)]
    const testsRole = functions.some(fn => fn && roleTestsIn(fn).length > 0)
    return testsRole || modelRequiresRole(handler, role => !OPEN_ROLES.includes(role))
  })
}

import { leaves, rejects } from '../../analysis/flow/conditions.js'
import { siblingsOf } from '../../analysis/handlers/lookup.js'
import { handlersReaching } from '../../analysis/handlers/request-code.js'
import { queryOf } from '../../analysis/queries/queries.js'
import { asMethodCall, callsAndTagsIn, contains, functionOf, keyOf, type Node } from '../../analysis/syntax/nodes.js'
import { attributeRequiredBy, readsOfAttribute } from '../../analysis/users/attributes.js'
import { guardsIn, type Guard } from '../../analysis/users/refusals.js'
import { requestPathOf } from '../../analysis/values/inspect.js'
import { defineRule } from '../rule.js'

export const attributeFilterFailsOpen = defineRule({
  id: 'SEC-011',
  strict: true,
  *script(script) {
    if (!script.text.includes('attr')) return
    for (const guard of guardsIn(script.program)) {
      const attribute = attributeRequiredBy(guard.condition)
      if (attribute === undefined || !guard.steps.some(step => filtersBy(step, attribute))) continue
      // After a branch that returns, the rest of the handler is its `else`.
      if (guard.steps.some(leaves) || isAbsenceHandled(guard, attribute)) continue
      yield {
        at: guard.condition.test,
        message: `The filter on the user attribute \`${attribute}\` is added only when the user has one, so a user without it gets every row.`
      }
    }
  }
})

function filtersBy(step: Node, attribute: string): boolean {
  const clauses = callsAndTagsIn(step)
  return clauses.some(clause => isWhereClause(clause) && readsOfAttribute(clause, attribute).length > 0)
}

function isWhereClause(node: Node): boolean {
  const callee = node.type === 'TaggedTemplateExpression' ? node.tag : asMethodCall(node)?.node.callee
  if (callee?.type !== 'MemberExpression') return false
  const isOnQuery = queryOf(callee.object) !== undefined && /^(where|and)$/.test(keyOf(callee) ?? '')
  return isOnQuery || /^query\.(where|and|SELECT\.where\.push)$/.test(requestPathOf(callee)?.join('.') ?? '')
}

/** Whether this handler, or one that runs before it, turns some users away by the same attribute. */
function isAbsenceHandled({ node }: Guard, attribute: string): boolean {
  const handlers = handlersReaching(node)
  const earlier = handlers.flatMap(siblingsOf).filter(({ phase }) => phase === 'before')
  const functions = [functionOf(node), ...[...handlers, ...earlier].map(({ fn }) => fn)]
  return functions
    .flatMap(fn => (fn ? guardsIn(fn) : []))
    .filter(other => !contains(node, other.node) && other.steps.some(step => rejects(step) || leaves(step)))
    .some(other => readsOfAttribute(other.condition.test, attribute).length > 0)
}

import type { Handler } from '../../analysis/handlers/handler.js'
import { handlersReaching } from '../../analysis/handlers/request-code.js'
import { actionsOf, handles } from '../../analysis/handlers/targets.js'
import { handlersAnsweringWith } from '../../analysis/queries/destinations.js'
import { tableReadWholeBy } from '../../analysis/queries/extent.js'
import { queriesIn } from '../../analysis/queries/queries.js'
import { functionOf, nameOf, nodesIn, type Node } from '../../analysis/syntax/nodes.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { certainValueOf } from '../../analysis/values/certain.js'
import { requestPathOf } from '../../analysis/values/inspect.js'
import { defineRule, type Hit } from '../rule.js'

export const unpagedResult = defineRule({
  id: 'PERF-004',
  strict: true,
  givesWayTo: ['PERF-012'],
  *script(script) {
    yield* returnedTables(script)
    yield* removedLimits(script)
  }
})

function* returnedTables(script: Script): Generator<Hit> {
  for (const query of queriesIn(script)) {
    const entity = tableReadWholeBy(query)
    const [action] = entity ? handlersAnsweringWith(query.node).flatMap(actionsOf) : []
    if (!entity || !action) continue
    yield {
      at: query.node,
      message: `\`${action.localName}\` returns every row of \`${entity.localName}\` in one response, since CAP pages only generic reads.`
    }
  }
}

function* removedLimits(script: Script): Generator<Hit> {
  const deletions = nodesIn(script, 'UnaryExpression').filter(
    ({ operator, argument }) => operator === 'delete' && isLimit(argument)
  )
  const resets = nodesIn(script, 'AssignmentExpression').filter(
    ({ left, right }) => isLimit(left) && isSurelyNothing(right)
  )
  for (const removal of [...deletions, ...resets]) {
    if (!handlersReaching(removal).some(precedesReading) || setsAnotherLimit(removal)) continue
    const limit = removal.type === 'UnaryExpression' ? removal.argument : removal.left
    yield { at: removal, message: `Without \`${nameOf(limit)}\` the read ignores paging and fetches every row.` }
  }
}

const isLimit = (node: Node): boolean =>
  node.type === 'MemberExpression' && requestPathOf(node)?.join('.') === 'query.SELECT.limit'
const precedesReading = (handler: Handler): boolean => handler.phase !== 'after' && handles(handler, 'READ')

function isSurelyNothing(node: Node): boolean {
  const value = certainValueOf(node)
  return value.kind === 'constant' && (value.value === undefined || value.value === null)
}

function setsAnotherLimit(removal: Node): boolean {
  const fn = functionOf(removal) ?? removal
  const isReplaced = nodesIn(fn, 'AssignmentExpression').some(
    ({ left, right }) => isLimit(left) && !isSurelyNothing(right)
  )
  return (
    isReplaced || nodesIn(fn, 'CallExpression').some(({ callee }) => requestPathOf(callee)?.join('.') === 'query.limit')
  )
}

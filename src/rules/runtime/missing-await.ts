import { isCaught } from '../../analysis/failures/caught.js'
import { accessesIn, describeAccess, describeSubject, type Access } from '../../analysis/flow/accesses.js'
import { firstUses } from '../../analysis/flow/sameness.js'
import { QUERY_CLAUSES } from '../../analysis/queries/clauses.js'
import { queryAt, type Query } from '../../analysis/queries/queries.js'
import { selectionOf } from '../../analysis/rows/selection.js'
import { QUERY_METHODS, SENDING_METHODS, serviceCalledBy } from '../../analysis/services/service-api.js'
import { methodCalledOn, nameOf } from '../../analysis/syntax/nodes.js'
import { isIndex, ITEM } from '../../analysis/values/value.js'
import { defineRule } from '../rule.js'

const SERVICE_MEMBERS = new Set([
  ...QUERY_METHODS,
  ...SENDING_METHODS,
  'tx',
  'transaction',
  'entities',
  'on',
  'before',
  'after',
  'prepend'
])
const QUERY_MEMBERS = new Set([
  ...QUERY_CLAUSES,
  'kind',
  'target',
  'elements',
  'one',
  'distinct',
  'localized',
  'then',
  'stream',
  'clone'
])
const LIST_MEMBERS = new Set(['length', 'map', 'forEach', 'filter', 'find', 'some', 'every', 'reduce', 'includes'])

export const missingAwait = defineRule({
  id: 'RTE-010',
  givesWayTo: ['CONC-005', 'CONC-010'],
  *script(script) {
    const uses = accessesIn(script).flatMap(access => {
      const message = catchOnQuery(access) ?? pendingRows(access) ?? pendingService(access)
      return message ? [{ ...access, message }] : []
    })
    for (const { node, message } of firstUses(uses))
      yield { at: node.type === 'MemberExpression' ? node.property : node, message }
  }
})

function catchOnQuery({ node, subject, value, key }: Access): string | undefined {
  if (value.kind !== 'query' || (key !== 'catch' && key !== 'finally') || !methodCalledOn(subject)) return undefined
  const query = queryAt(value.head)
  // With a path or a query that cannot be followed, `srv.read(x)` gives a promise.
  if ((serviceCalledBy(query.head) && !query.entity) || isCaught(node)) return undefined
  return `\`${nameOf(query.head)}\` is a query, which has \`then\` but no \`${key}\`, so this call shuts the server down.`
}

function pendingRows(access: Access): string | undefined {
  const { value } = access
  const source = value.kind === 'promise' && value.of.kind === 'result' && value.of.path.length === 0 ? value.of : value
  const head = source.kind === 'query' || (source !== value && source.kind === 'result') ? source.head : undefined
  const query = head && queryAt(head)
  if (query?.kind !== 'SELECT' || access.overwrites || !needsResult(access, query)) return undefined
  const what = value.kind === 'query' ? 'a query' : 'a promise'
  return `${describeSubject(access, `\`${nameOf(query.head)}\``)} is ${what} that was not awaited, so ${describeAccess(access)} does not reach the rows.`
}

function needsResult({ key }: Access, query: Query): boolean {
  if (key === undefined || LIST_MEMBERS.has(key) || (isIndex(key) && key !== ITEM)) return true
  const isInRow = query.entity?.entity?.elements.has(key) === true || selectionOf(query).byName.has(key)
  return isInRow && !QUERY_MEMBERS.has(key)
}

function pendingService(access: Access): string | undefined {
  const { value, key = '' } = access
  if (value.kind !== 'promise' || value.of.kind !== 'service') return undefined
  if (!SERVICE_MEMBERS.has(key) && !value.of.definitions.some(({ actions }) => actions.has(key))) return undefined
  return `${describeSubject(access, 'The connection')} is the promise of a service and was not awaited, so it has no \`${key}\`.`
}

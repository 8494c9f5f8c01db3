// What a READ handler does to the rows that it is asked for.
import { fact } from '../fact.js'
import { storesIn } from '../flow/dependence.js'
import type { Handler } from '../handlers/handler.js'
import { frameOf, type Frame } from '../input/position.js'
import { clauseOf, QUERY_CLAUSES } from '../queries/clauses.js'
import { handlersAnsweringWith } from '../queries/destinations.js'
import { invocationsIn, operandsOf, queriesIn, queryOf, type Query } from '../queries/queries.js'
import { bindingOf } from '../syntax/bindings.js'
import { keyOf, scriptOf, within, type FunctionNode, type Node } from '../syntax/nodes.js'
import { calleeOf, type Invocation } from '../values/calls.js'
import { requestPathOf } from '../values/inspect.js'
import { argumentAt } from '../values/uses.js'
import { originOf, unalias } from '../values/writes.js'
import { reachedFrom, type Reached } from './reached.js'
import { isWhereClause, userValueIn } from './user-values.js'

const reachedBy = ({ fn }: Handler): readonly Reached[] => (fn ? reachedFrom(fn) : [])

const registrationsAnsweringWith = fact((query: Node) => new Set(handlersAnsweringWith(query).map(({ node }) => node)))
const answersWith = (handler: Handler, query: Node): boolean => registrationsAnsweringWith(query).has(handler.node)

/** The queries whose rows an `on` handler answers with. */
export function queriesAnswering(handler: Handler): Query[] {
  const queries = new Set(reachedBy(handler).flatMap(({ fn }) => queriesIn(fn)))
  return [...queries].filter(query => answersWith(handler, query.node))
}

/** The user value by which the handler narrows `req.query`, or the query that it answers with. */
export function userFilterOf(handler: Handler): string | undefined {
  for (const { fn, frame } of reachedBy(handler)) {
    const conditions = within(fn, invocationsIn(scriptOf(fn)), call => call)
      .map(clauseOf)
      .filter(clause => isWhereClause(clause) && narrowsAnswer(clause.node, frame, handler))
    const filters = [...conditions.flatMap(operandsOf), ...storedAsWhere(fn)]
    const [value] = filters.flatMap(filter => userValueIn(filter, frame) ?? [])
    if (value) return value
  }
  return undefined
}

/** What is assigned to `req.query.SELECT.where`, or pushed into it. */
function storedAsWhere(fn: FunctionNode): Node[] {
  return storesIn(fn)
    .filter(({ target }) => requestPathOf(target)?.join('.') === 'query.SELECT.where')
    .flatMap(({ node }): Node[] => {
      if (node.type === 'AssignmentExpression') return [node.right]
      return node.type === 'CallExpression' ? node.arguments : []
    })
}

function narrowsAnswer(condition: Invocation, frame: Frame | undefined, handler: Handler): boolean {
  const refined = refinedBy(condition, frame)
  if (requestPathOf(refined)?.join() === 'query') return true
  const query = queryOf(refined) ?? queryOf(condition)
  return query !== undefined && (answersWith(handler, query.node) || answersWith(handler, condition))
}

/** The `q` of `q.where(a).and(b)`. For a parameter, what this call passes for it. */
function refinedBy(node: Node, frame: Frame | undefined): Node {
  const source = unalias(node)
  if (source.type === 'CallExpression' || source.type === 'TaggedTemplateExpression') {
    const callee = calleeOf(source)
    const isClause = callee.type === 'MemberExpression' && QUERY_CLAUSES.has(keyOf(callee) ?? '')
    return isClause && keyOf(callee) !== 'from' ? refinedBy(callee.object, frame) : source
  }
  const origin = originOf(bindingOf(source)?.id ?? source)
  if (origin.from !== 'parameter' || origin.path.length > 0) return node
  const call = frameOf(origin.fn, frame)
  const argument = call?.site && argumentAt(call.site, origin.index)
  return argument ? refinedBy(argument.node, call.outer) : node
}

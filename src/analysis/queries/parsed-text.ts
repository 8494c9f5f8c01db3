// The arguments that CAP or the database parses as SQL or CQL.
import { asMethodCall, nodesIn, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf, stringOf } from '../values/inspect.js'
import { textPartsOf } from '../values/text-parts.js'
import { isRequestQuery, alternativesOf } from '../values/value.js'
import { queriesIn } from './queries.js'
import { serviceCallsIn } from './service-calls.js'

export interface ParsedText {
  node: Node
  /** The method or function that takes it: `run`, `where`, `parse.cql`. */
  method: string
  /** A `statement` is text whatever its type. In the other places an object is data, and only a string is parsed. */
  place: 'statement' | 'target' | 'condition' | 'assignment' | 'list'
}

const PARSERS = /^cds\.(ql(\.(expr|xpr|ref|where|columns|orderBy))?|parse\.(cql|expr|xpr|ref|path|column))$/
const OPERATOR = /^([=<>]|[<>!]=|<>|like|in)$/i
const PLACES = new Map<string, ParsedText['place']>([
  ...['where', 'and', 'or', 'having', 'on'].map(name => [name, 'condition'] as const),
  ...['set', 'with'].map(name => [name, 'assignment'] as const),
  ...['columns', 'orderBy', 'groupBy'].map(name => [name, 'list'] as const)
])

export function parsedTextsIn(script: Script): ParsedText[] {
  return [...statementTextsIn(script), ...targetsIn(script), ...nodesIn(script, 'CallExpression').flatMap(clauseTexts)]
}

function statementTextsIn(script: Script): ParsedText[] {
  const run = serviceCallsIn(script).flatMap(({ method, args: [node] }) =>
    method === 'run' && node ? [{ node, method }] : []
  )
  const parsed = nodesIn(script, 'CallExpression').flatMap(({ callee, arguments: [node] }) => {
    const name = externalNameOf(callee) ?? ''
    return node && PARSERS.test(name) ? [{ node, method: name }] : []
  })
  return [...run, ...parsed].map(text => ({ ...text, place: 'statement' }))
}

function targetsIn(script: Script): ParsedText[] {
  return queriesIn(script).flatMap(({ clauses, target, columns }) =>
    clauses.flatMap(({ name, args }) =>
      args.flatMap((node): ParsedText[] => {
        if (node === target) return [{ node, method: name, place: 'target' }]
        return columns.includes(node) ? [{ node, method: name, place: 'list' }] : []
      })
    )
  )
}

function clauseTexts(node: Node): ParsedText[] {
  const call = asMethodCall(node)
  const place = call && PLACES.get(call.method)
  if (!call || !place || !isQuery(call.receiver)) return []
  // `where('a', 'like', x)` names an element, an operator and a value.
  if (place === 'condition' && call.args.length === 3 && OPERATOR.test(stringOf(call.args[1]) ?? '')) return []
  // In `where('a =', x, 'and b =', y)` every second argument is a value.
  const isFragment = (argument: Node, index: number): boolean =>
    index === 0 || (index % 2 === 0 && textPartsOf(argument).some(part => typeof part === 'string'))
  return call.args
    .filter((argument, index) => place === 'list' || isFragment(argument, index))
    .map(text => ({ node: text, method: call.method, place }))
}

function isQuery(node: Node): boolean {
  return alternativesOf(valueOf(node)).some(value => value.kind === 'query' || isRequestQuery(value))
}

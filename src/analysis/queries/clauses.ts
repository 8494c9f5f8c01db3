import { keyOf, parentOf, type Node, type t } from '../syntax/nodes.js'
import { argumentsOf, calleeOf, type Invocation } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { textPartsOf } from '../values/text-parts.js'
import { isRequestQuery, type Path } from '../values/value.js'

// Such as `ql`, `parse.cql` and `ql.SELECT.one.from`.
const QUERY_HEAD =
  /^(ql(\.clone)?|parse\.cql|ql\.(SELECT|INSERT|UPSERT|UPDATE|DELETE)(\.(one|distinct|localized|from|into|entity|columns))*)$/

export type QueryKind = 'SELECT' | 'INSERT' | 'UPSERT' | 'UPDATE' | 'DELETE'

/** The methods of a query that give the query back. */
export const QUERY_CLAUSES: ReadonlySet<string> = new Set(
  `from into entity alias as columns excluding where and or byKey having groupBy orderBy limit search hints
  join innerJoin leftJoin rightJoin fullJoin on forUpdate forShareLock set with data entries values rows bind`.split(
    /\s+/
  )
)

/** One call in a query's chain, such as `.where({ ID })` or ``.set`n = ${n}` ``. */
export interface Clause {
  /** The method's name. For the first call: `SELECT`, `one`, `from`, `read`, `ql` and so on. */
  name: string
  node: Invocation
  /** None for a tagged template. */
  args: readonly Node[]
  template?: t.TemplateLiteral
}

export function clauseOf(node: Invocation): Clause {
  const callee = calleeOf(node)
  const value = valueOf(callee)
  const name = (value.kind === 'external' ? value.path.at(-1) : keyOf(callee)) ?? ''
  return {
    name,
    node,
    args: argumentsOf(node),
    template: node.type === 'TaggedTemplateExpression' ? node.quasi : undefined
  }
}

/** The clauses that are chained onto an expression. */
export function clausesAfter(start: Node): Clause[] {
  const clauses: Clause[] = []
  for (let end = start; ;) {
    const member = parentOf(end)
    const call = member && parentOf(member)
    if (member?.type !== 'MemberExpression' || member.object !== end || !QUERY_CLAUSES.has(keyOf(member) ?? ''))
      return clauses
    if ((call?.type !== 'CallExpression' && call?.type !== 'TaggedTemplateExpression') || calleeOf(call) !== member)
      return clauses
    clauses.push(clauseOf(call))
    end = call
  }
}

/** Whether calling this member of `cds` starts a query. */
export function isQueryHead(path: Path): boolean {
  return QUERY_HEAD.test(path.join('.'))
}

/** `read(<query>)` and `delete('/path')` do not build a query: they send a request. */
export function startsAtOnce(call: Invocation): boolean {
  const [first] = argumentsOf(call)
  if (!first) return false
  const value = valueOf(first)
  if (value.kind === 'query' || isRequestQuery(value)) return true
  const [start] = textPartsOf(first)
  return typeof start === 'string' && start.startsWith('/')
}

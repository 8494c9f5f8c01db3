// The columns of a query, in each way that they can be written.
import { bindingOf } from '../syntax/bindings.js'
import { keyOf, literalText, parametersOf, parentOf, type FunctionNode, type Node, type t } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { propertyOf, stringOf } from '../values/inspect.js'
import { readsOfHolder } from '../values/members.js'

export interface Column {
  /** Where it is written. */
  node: Node
  /** `['author', 'name']`, or `['*']`. None for an expression. */
  path?: readonly string[]
  alias?: string
  /** The columns in its braces, as far as they can be read. */
  expand?: readonly Column[]
  /** Some of the columns in its braces cannot be read. */
  hidesColumns?: boolean
  isAggregate?: boolean
}

/** Undefined stands for columns that cannot be read. */
type Columns = (Column | undefined)[]

const PATH = /^(?:\*|[a-z_]\w*(?:\.[a-z_]\w*)*)$/i
const LITERAL = /^(null|true|false|(current|session|system)_\w+|sysuuid)$/i
const AGGREGATE = /\b(count|countdistinct|sum|min|max|avg|average|median|stddev|string_agg|group_concat)\s*\(/i

/** The columns that one argument, template or projection function gives. */
export function columnsIn(node: Node): Columns {
  if (node.type === 'TemplateLiteral' && parentOf(node)?.type === 'TaggedTemplateExpression')
    return columnsInText(node.quasis.map(({ value }) => value.cooked).join('?'), node)
  const text = stringOf(node)
  if (text !== undefined) return columnsInText(text, node)
  const value = valueOf(node)
  if (value.kind === 'function') return columnsOfProjection(value.node)
  if (value.kind === 'object') return [columnOfObject(node)]
  if (value.kind !== 'array') return [undefined]
  const isChanged = readsOfHolder(value.node).some(read => parentOf(read)?.type === 'MemberExpression')
  const items = value.node.elements.flatMap(item =>
    item ? columnsIn(item.type === 'SpreadElement' ? item.argument : item) : []
  )
  return isChanged ? [...items, undefined] : items
}

/** The parts of a list between its top-level commas. */
export function splitList(text: string): string[] {
  const parts = ['']
  let depth = 0
  for (const [token] of text.matchAll(/'[^']*'|[^]/g)) {
    if ('([{'.includes(token)) depth++
    if (')]}'.includes(token)) depth--
    parts.push(token === ',' && depth === 0 ? '' : `${parts.pop() ?? ''}${token}`)
  }
  return parts.map(part => part.trim()).filter(Boolean)
}

/** The steps of a plain name or path; undefined for anything else. */
export function plainPathOf(text: string): string[] | undefined {
  return PATH.test(text) && !LITERAL.test(text) ? text.split('.') : undefined
}

function columnsInText(text: string, node: Node): Columns {
  const list = /^\s*\{([^]*)\}\s*$/.exec(text)?.[1] ?? text
  return splitList(list).map(item => {
    const brace = item.endsWith('}') ? item.indexOf('{') : -1
    const head = brace < 0 ? item : item.slice(0, brace).trim()
    const alias = /\sas\s+(\w+)$/i.exec(head)
    const expression = head.slice(0, alias?.index).trim()
    const path = plainPathOf(expression)
    const nested = brace < 0 ? {} : expanding(columnsInText(item.slice(brace), node))
    const isAggregate = AGGREGATE.test(expression)
    return path || alias || isAggregate ? { node, path, alias: alias?.[1], isAggregate, ...nested } : undefined
  })
}

function expanding(nested: Columns): Pick<Column, 'expand' | 'hidesColumns'> {
  return { expand: nested.filter(column => column !== undefined), hidesColumns: nested.includes(undefined) }
}

// CQN, such as `{ ref: ['author'], expand: ['*'] }`.
function columnOfObject(node: Node): Column | undefined {
  const ref = propertyOf(node, 'ref')
  const steps = ref?.type === 'ArrayExpression' ? ref.elements.map(step => stringOf(step)) : []
  const path = steps.length > 0 && steps.every(step => step !== undefined) ? steps : undefined
  const alias = stringOf(propertyOf(node, 'as'))
  const isAggregate = AGGREGATE.test(`${stringOf(propertyOf(node, 'func')) ?? ''}(`)
  if (propertyOf(node, 'inline') || !(path || alias || isAggregate)) return undefined
  return { node, path, alias, isAggregate, ...(propertyOf(node, 'expand') && expanding([undefined])) }
}

// Each use of the parameter in `b => { b.title, b.author(a => a.name) }` is a column.
function columnsOfProjection(fn: FunctionNode): Columns {
  const [parameter] = parametersOf(fn)
  const binding = parameter && bindingOf(parameter)
  return binding ? binding.reads.map(columnStartingAt) : [undefined]
}

function columnStartingAt(start: Node): Column | undefined {
  let column: Column | undefined = { node: start, path: [] }
  for (let end = start, next = parentOf(end); column && next; end = next, next = parentOf(end)) {
    if (next.type === 'MemberExpression' && next.object === end) column = afterMember(column, next)
    else if (isCallOf(next, end))
      column = useAfterCall(column, keyOf(end), next.type === 'CallExpression' ? next.arguments[0] : next.quasi)
    else break
  }
  return column?.path?.length ? column : undefined
}

function isCallOf(node: Node, callee: Node): node is t.CallExpression | t.TaggedTemplateExpression {
  return (
    (node.type === 'CallExpression' && node.callee === callee) ||
    (node.type === 'TaggedTemplateExpression' && node.tag === callee)
  )
}

function afterMember(column: Column, member: Node): Column | undefined {
  const step = keyOf(member)
  if (step === 'as' || step === 'where') return column
  return step === undefined ? undefined : { ...column, node: member, path: [...(column.path ?? []), step] }
}

function useAfterCall(column: Column, method: string | undefined, argument: Node | undefined): Column | undefined {
  const text = literalText(argument)
  if (method === 'where') return column
  if (method === 'as') return text === undefined ? undefined : { ...column, alias: text }
  const wantsAll = !argument || text === '*'
  if (column.path?.length === 0) return wantsAll || text === '.*' ? { ...column, path: ['*'] } : undefined
  if (wantsAll) return { ...column, expand: [] }
  const value = valueOf(argument)
  const [inner] = value.kind === 'function' ? parametersOf(value.node) : []
  // A parameter named `_` puts the nested columns inline.
  const expands = value.kind === 'array' || (inner?.type === 'Identifier' && inner.name !== '_')
  return expands ? { ...column, ...expanding(columnsIn(argument)) } : undefined
}

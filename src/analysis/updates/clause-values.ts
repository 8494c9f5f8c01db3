// The values that a query's clauses give to elements, or compare them with.
import type { Entity } from '../model/definitions.js'
import { keysOf } from '../model/keys.js'
import type { Clause } from '../queries/clauses.js'
import { operandsOf, type Query } from '../queries/queries.js'
import { splitList } from '../rows/columns.js'
import type { Node, t } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { propertyOf } from '../values/inspect.js'
import { keyValueOf } from '../values/members.js'
import { textPartsOf } from '../values/text-parts.js'
import { unalias } from '../values/writes.js'
import { assignmentsBefore, type Operand } from './arithmetic.js'

export interface ElementValue extends Operand {
  element: string
}

/** A clause as text, with `?0`, `?1` in place of its values. */
interface ClauseText {
  text: string
  values: Node[]
}

/** Stands for the elements of a key or filter that is not written out, such as `req.params[0]`. */
export const WHOLE_KEY = '*'

function textOfClause({ args, template }: Clause): ClauseText | undefined {
  const parts = template
    ? template.quasis.flatMap((quasi, at) => [quasi.value.raw, ...template.expressions.slice(at, at + 1)])
    : args.flatMap((argument, at) => (at % 2 === 0 ? textPartsOf(argument) : [argument]))
  if (typeof parts[0] !== 'string') return undefined
  const values: Node[] = []
  const text = parts.map(part => (typeof part === 'string' ? part : ` ?${values.push(part) - 1} `)).join('')
  return { text, values }
}

function propertiesOf(literal: t.ObjectExpression): ElementValue[] {
  return literal.properties.flatMap(property => {
    if (property.type !== 'ObjectProperty') return []
    return [{ element: keyValueOf(property), node: propertyOf(property.value, '=') ?? property.value }]
  })
}

const spreadsOf = ({ properties }: t.ObjectExpression): Node[] =>
  properties.flatMap(part => (part.type === 'SpreadElement' ? [part.argument] : []))

/** The items of an array that is written out, or else the data as one row. */
function rowsOf(query: Query): Node[] {
  return query.data.flatMap((data): Node[] => {
    const literal = unalias(data)
    return literal.type === 'ArrayExpression' ? literal.elements.filter(row => row !== null) : [data]
  })
}

/** The objects whose properties a query writes as they are: what a literal spreads, or a row that is no literal. */
export function objectsCopiedBy(query: Query): Node[] {
  return rowsOf(query).flatMap(row => {
    const literal = unalias(row)
    return literal.type === 'ObjectExpression' ? spreadsOf(literal) : [row]
  })
}

function valuesOfRow(row: Node, query: Query): ElementValue[] {
  const literal = unalias(row)
  const changed = changesTo(row, query)
  if (literal.type !== 'ObjectExpression') return changed
  return [...propertiesOf(literal), ...changed, ...spreadsOf(literal).flatMap(source => changesTo(source, query))]
}

/** What the function assigns to an object before it is written, as in `row.stock -= 1`. */
function changesTo(row: Node, { head }: Query): ElementValue[] {
  return assignmentsBefore(head, row).map(({ key, assignment }) => ({ element: key, node: assignment }))
}

function valuesInText({ text, values }: ClauseText): ElementValue[] {
  return splitList(text).flatMap(assignment => {
    const [, element = '', expression = ''] = /^(\w+)\s*=(.*)$/s.exec(assignment) ?? []
    // `stock = stock - ?` leaves the arithmetic to the database.
    if (expression.split(/\W+/).includes(element)) return []
    const operator = /[-+*/]/.exec(expression)?.[0]
    const nodes = [...expression.matchAll(/\?(\d+)/g)].flatMap(([, at]) => values[Number(at)] ?? [])
    return nodes.map(node => ({ element, node, operator }))
  })
}

/** What an UPDATE, UPSERT or INSERT writes, as far as it can be read. */
export function valuesWrittenBy(query: Query): ElementValue[] {
  const writing = query.clauses.filter(clause => operandsOf(clause).some(operand => query.data.includes(operand)))
  const texts = writing.filter(({ name }) => name === 'set' || name === 'with').flatMap(one => textOfClause(one) ?? [])
  return [...texts.flatMap(valuesInText), ...rowsOf(query).flatMap(row => valuesOfRow(row, query))]
}

export const filtersOf = ({ clauses }: Query): Clause[] => clauses.filter(({ name }) => /^(where|and|or)$/.test(name))

function equalitiesInObject(filter: Node): ElementValue[] {
  const literal = unalias(filter)
  if (literal.type !== 'ObjectExpression') return [{ element: WHOLE_KEY, node: filter }]
  return propertiesOf(literal).filter(({ node }) => !['object', 'array'].includes(valueOf(node).kind))
}

function equalitiesInClause(clause: Clause): ElementValue[] {
  const { text, values } = textOfClause(clause) ?? {}
  if (text === undefined) return clause.args.slice(0, 1).flatMap(equalitiesInObject)
  return [...text.matchAll(/(\w+)\s*==?[\s']*\?(\d+)/g)].flatMap(([, element = '', at]) => {
    const node = values?.[Number(at)]
    return node ? [{ element, node }] : []
  })
}

function equalitiesInKey(key: Node, entity: Entity | undefined): ElementValue[] {
  const [only, ...others] = entity ? keysOf(entity) : []
  const isSingle = only && others.length === 0 && unalias(key).type !== 'ObjectExpression'
  return isSingle ? [{ element: only.name, node: key }] : equalitiesInObject(key)
}

/** The elements that a query's key and filters fix to a value. `req.subject` is a whole key. */
export function equalitiesOf(query: Query): ElementValue[] {
  const { key, target, entity } = query
  const source = target && valueOf(target)
  const isSubject = target && source?.kind === 'request' && source.path[0] === 'subject'
  return [
    ...(isSubject ? [{ element: WHOLE_KEY, node: target }] : []),
    ...(key ? equalitiesInKey(key, entity?.entity) : []),
    ...filtersOf(query).flatMap(equalitiesInClause)
  ]
}

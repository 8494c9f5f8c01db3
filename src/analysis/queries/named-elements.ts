// The names of elements that a query spells out.
import type { Entity } from '../model/definitions.js'
import { plainPathOf, splitList, type Column } from '../rows/columns.js'
import { selectionOf } from '../rows/selection.js'
import { asMethodCall, keyOf, parentOf, returnedBy, type Node, type t } from '../syntax/nodes.js'
import { functionsOf } from '../values/calls.js'
import { stringOf } from '../values/inspect.js'
import { pushedInto, readsOfHolder } from '../values/members.js'
import { unalias } from '../values/writes.js'
import { operandsOf, type Query } from './queries.js'

const SORT_DIRECTION = /(\s+(asc|desc))?(\s+nulls\s+\w+)?$/i

export interface NamedElement {
  node: Node
  /** A name, or a path with dots. */
  name: string
  role: 'column' | 'filter' | 'order' | 'group' | 'data'
}

export interface NamedField extends NamedElement {
  value: Node
}

const CONNECTIVES = new Set(['and', 'or', 'not'])
// The keys of an order in CQN.
const CQN_KEYS = new Set(['ref', 'val', 'xpr', 'func', 'args', 'sort', 'nulls'])

/** In columns, filters, keys, orders, groups and data. Expressions are not looked into. */
export function elementsNamedBy(query: Query): NamedElement[] {
  const operandsIn = (clause: string): Node[] => query.clauses.filter(({ name }) => name === clause).flatMap(operandsOf)
  return [
    ...selectionOf(query).columns.flatMap(column => namesOfColumn(column, [])),
    ...fieldsNamedBy(query).flatMap(field => [field, ...childFieldsOf(field, query.entity?.entity)]),
    ...operandsIn('orderBy').flatMap(node => namesInList(node, 'order')),
    ...operandsIn('groupBy').flatMap(node => namesInList(node, 'group'))
  ]
}

/** The properties of the objects that a query takes as its key, filter or data. */
export function fieldsNamedBy({ clauses, key, data }: Query): NamedField[] {
  const filters = clauses.filter(({ name }) => /^(where|and|or)$/.test(name)).flatMap(({ args }) => args.slice(0, 1))
  const positional = clauses.filter(({ name }) => name === 'values' || name === 'rows').flatMap(operandsOf)
  // After text, as in `set('n =', n)`, come values.
  const records = data.some(node => stringOf(node) !== undefined) ? [] : data.filter(node => !positional.includes(node))
  const conditions = [...filters, ...(key ? [key] : [])].flatMap(node => literalsIn(node))
  const written = records.flatMap(node => literalsIn(node))
  return [...conditions.flatMap(conditionsIn), ...written.flatMap(literal => propertiesOf(literal, 'data'))]
}

/** The data that a deep write gives to the children of a composition, as paths such as `items.quantity`. */
function childFieldsOf({ name, role, value }: NamedField, parent: Entity | undefined): NamedField[] {
  const element = role === 'data' ? parent?.elements.get(name) : undefined
  if (!element?.isComposition) return []
  return literalsIn(value)
    .flatMap(literal => propertiesOf(literal, 'data'))
    .flatMap(field => [field, ...childFieldsOf(field, element.target)])
    .map(field => ({ ...field, name: `${name}.${field.name}` }))
}

function namesOfColumn({ node, path, expand = [] }: Column, outer: readonly string[]): NamedElement[] {
  if (!path || path[0] === '*') return []
  const whole = [...outer, ...path]
  return [{ node, name: whole.join('.'), role: 'column' }, ...expand.flatMap(inner => namesOfColumn(inner, whole))]
}

function namesInList(node: Node, role: 'order' | 'group'): NamedElement[] {
  const list = unalias(node)
  if (list.type === 'ArrayExpression') return list.elements.flatMap(item => (item ? namesInList(item, role) : []))
  if (list.type === 'ObjectExpression') return propertiesOf(list, role).filter(({ name }) => !CQN_KEYS.has(name))
  return splitList(stringOf(node) ?? '')
    .map(item => item.replace(SORT_DIRECTION, ''))
    .flatMap(name => (plainPathOf(name) ? [{ node, name, role }] : []))
}

function conditionsIn(literal: t.ObjectExpression): NamedField[] {
  const fields = propertiesOf(literal, 'filter')
  if (fields.some(({ name }) => name === 'xpr' || name === 'func' || name === 'ref')) return []
  return fields.flatMap(field => {
    if (CONNECTIVES.has(field.name)) return literalsIn(field.value).flatMap(conditionsIn)
    return field.name === 'exists' ? [] : [field]
  })
}

function propertiesOf({ properties }: t.ObjectExpression, role: NamedElement['role']): NamedField[] {
  return properties.flatMap(property => {
    const name = keyOf(property)
    const isPlain = property.type === 'ObjectProperty' && name !== undefined && plainPathOf(name)
    return isPlain ? [{ node: property.key, name, role, value: property.value }] : []
  })
}

/** The object literals that an argument is, lists or maps to. One that serves something else too may hold more on purpose. */
function literalsIn(argument: Node, seen = new Set<Node>()): t.ObjectExpression[] {
  const node = unalias(argument)
  const wholeReads = readsOfHolder(node).filter(read => parentOf(read)?.type !== 'MemberExpression')
  if (seen.has(node) || wholeReads.length > 1 || hasDeletions(node)) return []
  seen.add(node)
  if (node.type === 'ObjectExpression') return [node]
  return listedItemsOf(node).flatMap(item => literalsIn(item, seen))
}

function listedItemsOf(list: Node): Node[] {
  if (list.type === 'ArrayExpression') return [...list.elements.flatMap(item => item ?? []), ...pushedInto(list)]
  const call = asMethodCall(list)
  const callback = call?.method === 'map' ? call.args[0] : undefined
  return callback ? functionsOf(callback).flatMap(returnedBy) : []
}

function hasDeletions(literal: Node): boolean {
  return readsOfHolder(literal).some(read => {
    const operation = parentOf(parentOf(read) ?? read)
    return operation?.type === 'UnaryExpression' && operation.operator === 'delete'
  })
}

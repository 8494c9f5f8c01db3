// An element that is read, calculated with in JavaScript, and written back to the same row.
import type { Element, Entity } from '../model/definitions.js'
import { keysOf } from '../model/keys.js'
import { operandsOf, queryAt, type Query } from '../queries/queries.js'
import { selectionOf } from '../rows/selection.js'
import { functionOf, keyOf, nodesIn, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { memberOf } from '../values/members.js'
import { alternativesOf, isIndex, ITEM } from '../values/value.js'
import { unalias } from '../values/writes.js'
import { isOverwritten, operandsBehind } from './arithmetic.js'
import {
  equalitiesOf,
  filtersOf,
  objectsCopiedBy,
  valuesWrittenBy,
  WHOLE_KEY,
  type ElementValue
} from './clause-values.js'
import { identityOf } from './identity.js'
import { rowLookedUpAt } from './indexes.js'

export interface WriteBack {
  update: Query
  read: Query
  element: string
  /** The expression that holds the value as it was read. */
  value: Node
}

/** The reads whose row gives the expression its value, and the name of that column. */
export function columnsBehind(node: Node): { read: Query; column: string }[] {
  const row = node.type === 'MemberExpression' ? rowLookedUpAt(node.object) : undefined
  return alternativesOf(row ? memberOf(row, keyOf(node) ?? ITEM, node) : valueOf(node)).flatMap(value => {
    if (value.kind !== 'result' || !value.head) return []
    const [column, ...deeper] = value.path.filter(step => !isIndex(step))
    const read = queryAt(value.head)
    return column !== undefined && deeper.length === 0 && read.kind === 'SELECT' ? [{ read, column }] : []
  })
}

export const tableOf = ({ entity }: Query): Entity | undefined => (entity?.drafts ? undefined : entity?.entity?.table)

const rootOf = (element: Element): Element => (element.origin ? rootOf(element.origin) : element)

/** The element's name in the table, which a projection may have changed. */
function storedNameOf({ entity }: Query, name: string): string {
  const element = entity?.entity?.elements.get(name)
  return element && !element.generated ? rootOf(element).name : name
}

function elementIn(read: Query, column: string): string | undefined {
  const listed = selectionOf(read).byName.get(column)
  const name = listed ? listed.path?.join('.') : column
  return name && storedNameOf(read, name)
}

const isReference = (node: Node): boolean => node.type === 'Identifier' || node.type === 'MemberExpression'

// In a helper, a parameter stands for what any of its callers passes.
const isCertain = (node: Node, { head }: Query): boolean =>
  functionOf(node) === functionOf(head) || valueOf(node).kind !== 'several'

export const changesRows = ({ kind }: Query): boolean => kind === 'UPDATE' || kind === 'UPSERT'

export function writeBacksOf(update: Query): WriteBack[] {
  const table = changesRows(update) && tableOf(update)
  if (!table) return []
  return valuesWrittenBy(update).flatMap(({ element, ...written }) =>
    operandsBehind(written)
      .filter(({ node, operator }) => operator !== undefined && isReference(node) && isCertain(node, update))
      .filter(({ node }) => !isOverwritten(node))
      .flatMap(({ node }) => columnsBehind(node).map(found => ({ ...found, value: node })))
      .filter(
        ({ read, column }) => tableOf(read) === table && elementIn(read, column) === storedNameOf(update, element)
      )
      .map(({ read, value }) => ({ update, read, element, value }))
      .filter(isSameRow)
  )
}

const identityOfRow = (value: Node): string => identityOf(value).replace(/\.\w+$/, '')

function isSameRow({ update, read, value }: WriteBack): boolean {
  const row = identityOfRow(value)
  const found = equalitiesOf(read)
  const holdsForRow = ({ element, node }: ElementValue): boolean => {
    const identity = identityOf(node)
    const isFilteredAlike = (other: ElementValue): boolean =>
      storedNameOf(read, other.element) === storedNameOf(update, element) && identityOf(other.node) === identity
    return identity === `${row}.${element}` || found.some(isFilteredAlike)
  }
  if (update.kind === 'UPSERT') return upsertsRow(update, row, holdsForRow)
  const wanted = equalitiesOf(update)
  if (wanted.length === 0) return !update.opaque && filtersOf(update).length === 0
  const keys = wanted.filter(({ element }) => isKey(update, element))
  return (keys.length > 0 ? keys : wanted).every(holdsForRow)
}

/** An UPSERT finds its row by the keys in its data. Those that it does not name must come with the row itself. */
function upsertsRow(upsert: Query, row: string, holdsForRow: (key: ElementValue) => boolean): boolean {
  const entity = upsert.entity?.entity
  const sources = objectsCopiedBy(upsert)
  if (!entity || sources.some(source => identityOf(source) !== row)) return false
  const written = valuesWrittenBy(upsert).filter(({ element }) => entity.elements.get(element)?.key)
  const keys = keysOf(entity)
  const namesAll = keys.every(({ name }) => written.some(({ element }) => element === name))
  return keys.length > 0 && (namesAll || sources.length > 0) && written.every(holdsForRow)
}

function isKey({ entity }: Query, name: string): boolean {
  return name === WHOLE_KEY || (entity?.entity ? keysOf(entity.entity) : []).some(key => key.name === name)
}

/** Whether the UPDATE finds no row once another one has changed it: its filter holds a value that was read, or that it replaces. */
export function checksVersion({ update, read, value }: WriteBack): boolean {
  const written = new Set(valuesWrittenBy(update).map(({ element }) => element))
  const equalities = equalitiesOf(update).filter(({ element }) => !isKey(update, element))
  const isFromRow = (node: Node): boolean => identityOf(node).startsWith(`${identityOfRow(value)}.`)
  if (equalities.some(({ element, node }) => written.has(element) || isFromRow(node))) return true
  const filters = [...filtersOf(update).flatMap(operandsOf), ...(update.key ? [update.key] : [])].map(unalias)
  return filters
    .flatMap(filter => [...nodesIn(filter, 'Identifier'), ...nodesIn(filter, 'MemberExpression')])
    .flatMap(columnsBehind)
    .some(found => found.read === read && !isKey(read, elementIn(read, found.column) ?? ''))
}

// Numbers that are drawn from the highest one in a table.
import { entitiesOf } from '../handlers/targets.js'
import type { Entity } from '../model/definitions.js'
import { queriesIn, type Query } from '../queries/queries.js'
import { nodesIn, startOffset, textOf, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { valueOf } from '../values/evaluate.js'
import { stringOf } from '../values/inspect.js'
import { unalias } from '../values/writes.js'
import { operandsBehind } from './arithmetic.js'
import { valuesWrittenBy, type ElementValue } from './clause-values.js'
import { columnsBehind } from './write-backs.js'

export interface DrawnNumber {
  read: Query
  element: string
}

/** A value for an element of a new row. */
interface NewValue extends ElementValue {
  /** None when the row's entity is not known. */
  tables: readonly (Entity | undefined)[]
}

// `max(ID)` in text, or `{ func: 'max', args: [{ ref: ['ID'] }] }`.
const MAXIMUM = /\bmax\s*\(\s*(?:cast\s*\(\s*)?"?(\w+)|\bfunc\W+max\W+args\W+ref\W+(\w+)/gi

function valuesGivenToPayload(script: Script): NewValue[] {
  return nodesIn(script, 'AssignmentExpression').flatMap(({ left, right }) => {
    const target = left.type === 'MemberExpression' ? valueOf(left) : undefined
    const [part, element] = target?.kind === 'request' ? target.path : []
    if (target?.kind !== 'request' || part !== 'data' || element === undefined) return []
    const entities = target.handlers.flatMap(handler => entitiesOf(handler) ?? [])
    return [{ element, node: right, tables: entities.map(({ entity }) => entity?.table) }]
  })
}

function valuesInserted(script: Script): NewValue[] {
  return queriesIn(script)
    .filter(({ kind }) => kind === 'INSERT')
    .flatMap(insert => valuesWrittenBy(insert).map(value => ({ ...value, tables: [insert.entity?.entity?.table] })))
}

function readsMaximumOf(read: Query, element: string): boolean {
  const textOfColumns = (node: Node): string => stringOf(node) ?? textOf(unalias(node))
  const written = (read.opaque ? [read.head] : read.columns).map(textOfColumns).join()
  return [...written.matchAll(MAXIMUM)].some(([, inText, inObject]) => (inText ?? inObject) === element)
}

/** For each `x` of a new row that a script fills by adding to `max(x)` of the same entity: the first such read. */
export function numbersDrawnIn(script: Script): DrawnNumber[] {
  return [...valuesGivenToPayload(script), ...valuesInserted(script)].flatMap(({ element, tables, ...value }) =>
    operandsBehind(value)
      .flatMap(({ node, operator }) => (operator === '+' ? columnsBehind(node) : []))
      .filter(({ read }) => readsMaximumOf(read, element))
      .filter(({ read }) => tables.length === 0 || tables.includes(read.entity?.entity?.table))
      .sort((a, b) => startOffset(a.read.head) - startOffset(b.read.head))
      .slice(0, 1)
      .map(({ read }) => ({ read, element }))
  )
}

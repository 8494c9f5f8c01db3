import {
  accessesIn,
  describeAccess,
  describeSubject,
  mayRunOnServer,
  type Access
} from '../../analysis/flow/accesses.js'
import { firstUses } from '../../analysis/flow/sameness.js'
import { labelOf } from '../../analysis/handlers/symbols.js'
import { fetchedOf, type Fetched } from '../../analysis/rows/fetched.js'
import { selectionOf } from '../../analysis/rows/selection.js'
import { expectsEitherShape, isRedundantLengthTest, truthTestsOfResults } from '../../analysis/rows/shape-tests.js'
import { valueOf } from '../../analysis/values/evaluate.js'
import { isIndex, ITEM, type Value } from '../../analysis/values/value.js'
import { defineRule } from '../rule.js'

const LIST_MEMBERS = new Set(['length', 'map', 'forEach', 'filter', 'find', 'some', 'every', 'reduce', 'at'])

export const wrongResultShape = defineRule({
  id: 'RTE-022',
  givesWayTo: ['CONC-001', 'CONC-013'],
  *script(script) {
    if (!mayRunOnServer(script)) return
    const uses = accessesIn(script).flatMap(access => {
      const result = wholeResultOf(access.value)
      const message = result && (listAsRow(access, result) ?? rowAsList(access, result))
      return message && !expectsEitherShape(access) ? [{ ...access, message }] : []
    })
    for (const { node, message } of firstUses(uses)) yield { at: node, message }

    for (const subject of truthTestsOfResults(script)) {
      const { shape, query, entity } = wholeResultOf(valueOf(subject)) ?? {}
      if (shape !== 'list' || !query || !entity) continue
      const name = describeSubject({ subject }, 'The result')
      yield {
        at: subject,
        message: `${name} is a list of \`${entity.localName}\`, and an empty list is truthy too, so this test never fails.`
      }
    }
  }
})

function wholeResultOf(value: Value): Fetched | undefined {
  const fetched = fetchedOf(value)
  return fetched?.path.length === 0 && !fetched.isItem ? fetched : undefined
}

function isInRow(name: string, { entity, query }: Fetched): boolean {
  return entity.elements.has(name) || (query !== undefined && selectionOf(query).byName.has(name))
}

function listAsRow(access: Access, result: Fetched): string | undefined {
  const { key, overwrites } = access
  if (result.shape !== 'list' || key === undefined || key in Array.prototype || !isInRow(key, result)) return undefined
  const [handler] = result.handlers
  const source = handler
    ? `\`${labelOf(handler)}\` gets an array`
    : `the query on \`${result.entity.localName}\` has neither \`one\` nor a key`
  const harm = overwrites ? `assigning \`${key}\` changes no row` : `its \`${key}\` is \`undefined\``
  return `${describeSubject(access, 'The result')} is a list, since ${source}, so ${harm}.`
}

function rowAsList(access: Access, result: Fetched): string | undefined {
  const { key } = access
  if (result.shape !== 'row' || isRedundantLengthTest(access)) return undefined
  const needsList =
    key === undefined || (isIndex(key) && key !== ITEM) || (LIST_MEMBERS.has(key) && !isInRow(key, result))
  if (!needsList) return undefined
  const givesNothing = key === 'length' || isIndex(key)
  const harm = givesNothing ? 'gives `undefined`' : 'throws a `TypeError`'
  return `${describeSubject(access, 'The result')} is one row of \`${result.entity.localName}\` and not a list, so ${describeAccess(access)} ${harm}.`
}

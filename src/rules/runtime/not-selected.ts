import { handlersFailingAt } from '../../analysis/failures/caught.js'
import { accessesIn, describeAccess, describeSubject, type Access } from '../../analysis/flow/accesses.js'
import { firstUses } from '../../analysis/flow/sameness.js'
import { eventsOf } from '../../analysis/handlers/targets.js'
import type { Element } from '../../analysis/model/definitions.js'
import { unknownStepIn } from '../../analysis/model/paths.js'
import { didYouMean } from '../../analysis/nearest.js'
import { isGuardedAt } from '../../analysis/presence/guarded-uses.js'
import { wasHandedOver } from '../../analysis/presence/handed-over.js'
import type { Project } from '../../analysis/project.js'
import { isAssigned, isAssignedValue } from '../../analysis/rows/assigned.js'
import { fetchedOf, fitsShape, hasOwnRead } from '../../analysis/rows/fetched.js'
import { expandedRowAt, selectionOf, type SelectedRow, type Selection } from '../../analysis/rows/selection.js'
import { isIndex } from '../../analysis/values/value.js'
import { defineRule } from '../rule.js'

export const notSelected = defineRule({
  id: 'RTE-012',
  givesWayTo: ['CONC-001', 'CONC-013'],
  *script(script, project) {
    const uses = accessesIn(script).flatMap(access => {
      const message = unfetchedRead(access, project) ?? unexpandedAnswer(access, project)
      return message ? [{ ...access, message }] : []
    })
    const partOf = ({ key, value }: Access): string | undefined => (fetchedOf(value)?.query ? key : '')
    for (const { node, message } of firstUses(uses, partOf)) yield { at: node, message }
  }
})

function unfetchedRead(access: Access, project: Project): string | undefined {
  const { node, value, key, overwrites } = access
  const fetched = fetchedOf(value)
  if (!fetched?.query || !fitsShape(fetched) || key === undefined || overwrites || !canBeElement(key)) return undefined
  const { query, entity, path } = fetched
  const selection = selectionOf(query)
  const row = expandedRowAt({ entity, selection }, path)
  if (!row?.entity.known || !row.selection.isComplete) return undefined
  // With a misspelt column, the query fails before anything is read.
  const canRun = selection.columns.every(({ path }) => !path || path[0] === '*' || !unknownStepIn(entity, path))
  const reason = canRun ? reasonForLack(key, row) : undefined
  if (!reason || isAssigned(node, value, key) || isAssignedValue(node, value) || wasHandedOver(node, value))
    return undefined
  if (query.service?.role === 'application' && hasOwnRead(project, entity, ['before', 'on', 'after'])) return undefined
  return `\`${key}\` is always \`undefined\` in ${describeSubject(access, 'this row')}: ${reason}`
}

const canBeElement = (key: string): boolean => /^[a-z]\w*$/i.test(key) && !isIndex(key) && !(key in Array.prototype)

function reasonForLack(name: string, { entity, selection: { byName, hasAll } }: SelectedRow): string | undefined {
  const element = entity.elements.get(name)
  const column = byName.get(name)
  const query = `the query on \`${entity.localName}\``
  if (column)
    return element?.target && column.path?.join() === name && !column.expand
      ? `${query} does not expand it.`
      : undefined
  if (element?.target) return `${query} does not expand it.`
  if (hasAll || isPartOfColumn(name, element, byName)) return undefined
  return element ? `${query} does not select it.` : `${query} has no such column${didYouMean(name, byName.keys())}`
}

// The column `author` arrives as `author_ID`, and `address` as `address_city`; some databases group them again.
function isPartOfColumn(name: string, element: Element | undefined, columns: Selection['byName']): boolean {
  const isParent = (outer: string, inner: string): boolean => inner.startsWith(`${outer}_`)
  return [...columns].some(
    ([column, { expand }]) =>
      (!expand && isParent(column, name)) || (element?.elements !== undefined && isParent(name, column))
  )
}

function unexpandedAnswer(access: Access, project: Project): string | undefined {
  const { node, subject, value, optional } = access
  const fetched = fetchedOf(value)
  const [name = '', ...deeper] = fetched?.path ?? []
  if (!fetched || fetched.query || optional || deeper.length > 0 || !fitsShape(fetched)) return undefined
  if (!fetched.entity.elements.get(name)?.target || hasOwnRead(project, fetched.entity, ['before', 'on']))
    return undefined
  const isExposed = handlersFailingAt(node, place => isGuardedAt(place, subject)).some(
    handler => handler.phase === 'after' && eventsOf(handler)?.includes('READ')
  )
  if (!isExposed || isAssignedValue(node, value)) return undefined
  return `${describeSubject(access, `\`${name}\``)} is there only when the client asks for \`$expand=${name}\`; otherwise ${describeAccess(access)} shuts the server down.`
}

import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { queriesIn, type Query } from '../../analysis/queries/queries.js'
import { nameOf } from '../../analysis/syntax/nodes.js'
import { hasEtag, readsAfterWrite, readsUnderLock } from '../../analysis/updates/locks.js'
import {
  changesRows,
  checksVersion,
  tableOf,
  writeBacksOf,
  type WriteBack
} from '../../analysis/updates/write-backs.js'
import { defineRule } from '../rule.js'

export const lostUpdate = defineRule({
  id: 'CONC-001',
  *script(script) {
    for (const update of queriesIn(script)) {
      if (!changesRows(update) || update.runs.length === 0 || !isRequestCode(update.head)) continue
      const lost = writeBacksOf(update).find(canBeOvertaken)
      if (!lost) continue
      const message = `\`${lost.element}\` is calculated from \`${nameOf(lost.value)}\`, which was read without a lock, so of two requests at the same time one change is lost.`
      yield { at: update.node, message }
    }
  }
})

function canBeOvertaken(writeBack: WriteBack): boolean {
  const { read, update } = writeBack
  const table = tableOf(update)
  if (!table || ![read, update].every(isOnOwnDatabase) || [read, update].some(hasEtag)) return false
  // A query that is handed on may get its lock or its version check there.
  if (read.escapes || update.escapes) return false
  return !checksVersion(writeBack) && !readsUnderLock(read) && !readsAfterWrite(read, table)
}

function isOnOwnDatabase({ service, entity }: Query): boolean {
  return (service?.role === 'database' || service?.role === 'application') && entity?.entity?.stored === true
}

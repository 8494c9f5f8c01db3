import { HANA_KINDS } from '../../analysis/config/kinds.js'
import { productionService } from '../../analysis/config/production.js'
import { child, dataStringOf, keyLocation, type DataNode } from '../../analysis/data/data-node.js'
import { defineRule } from '../rule.js'

const POOLED_DRIVERS = new Set(['@cap-js/hana', '@cap-js/postgres'])

export const poolOfOne = defineRule({
  id: 'PERF-011',
  *project(project) {
    const db = productionService(project, 'db')
    const pool = child(db, 'pool')
    if (!db || !pool || !isDatabaseServer(db)) return
    const max = child(pool, 'max')
    if (pool.value === false) {
      yield {
        at: keyLocation(pool, 'cds.requires.db'),
        message: '`pool: false` drops the pool settings of CAP in production, so all requests share one connection.'
      }
    } else if (max?.value === 1 || max?.value === '1') {
      yield {
        at: keyLocation(max, 'cds.requires.db'),
        message: '`pool.max` is 1 in production, so each request waits for the one before it or times out.'
      }
    }
  }
})

function isDatabaseServer(db: DataNode): boolean {
  const kind = dataStringOf(child(db, 'kind')) ?? ''
  return HANA_KINDS.has(kind) || kind === 'postgres' || POOLED_DRIVERS.has(dataStringOf(child(db, 'impl')) ?? '')
}

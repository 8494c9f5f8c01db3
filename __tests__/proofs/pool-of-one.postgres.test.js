import { expect, test } from 'vitest'
import { proofOf } from '../support/proof.js'

const CALLERS = 4

const projectWith = pool =>
  proofOf(`rules: PERF-011
-- package.json --
{
  "dependencies": { "@sap/cds": "^10" },
  "cds": { "requires": { "db": {
    "kind": "postgres",
    "pool": ${pool}
  } } }
}
-- srv/shop.cds --
@path: '/shop' service Shop { function connection() returns Integer; }
-- srv/shop.js --
const cds = require('@sap/cds')
module.exports = srv => srv.on('connection', async () => {
  await meet('all ask at once', ${CALLERS})
  const [{ pid }] = await cds.run('SELECT pg_backend_pid() AS pid')
  if (process.env.HOLD_CONNECTIONS) await meet('all hold a connection', ${CALLERS})
  return pid
})
`)

async function connectionsUsed(project, env) {
  const server = await project.start({ database: 'postgres', env })
  const answers = await Promise.all(Array.from({ length: CALLERS }, () => server.get('/shop/connection()')))
  expect(answers.map(({ status }) => status)).toEqual(Array(CALLERS).fill(200))
  await server.stop()
  return new Set(answers.map(({ value }) => value)).size
}

test('PERF-011: with a pool of one, parallel requests take turns on one connection', async () => {
  const project = projectWith('{ "max": 1 } //! PERF-011')
  expect(await connectionsUsed(project)).toBe(1)
  await project.expectMarkedFindings()
})

test('PERF-011: so they do with "pool": false', async () => {
  const project = projectWith('false //! PERF-011')
  // The harness sets a patient pool, which would take the place of this setting.
  expect(await connectionsUsed(project, { cds_requires_db_pool: 'false' })).toBe(1)
  await project.expectMarkedFindings()
})

test('PERF-011: with a larger pool, each holds a connection of its own at the same time', async () => {
  const project = projectWith('{ "min": 0, "max": 100 }')
  expect(await connectionsUsed(project, { HOLD_CONNECTIONS: 'yes' })).toBe(CALLERS)
  await project.expectMarkedFindings()
})

import { beforeAll, beforeEach, expect, test } from 'vitest'
import { proofOf, proofProject } from '../support/proof.js'

const project = proofProject('unawaited-work')
let server
beforeAll(async () => {
  server = await project.start({ users: { ada: {} } })
})
beforeEach(async () => {
  if (server.hasExited) await server.restart()
})

const call = (action, data) => server.post(`/shop/${action}`, data, { user: 'ada' })
const exists = async id => (await server.get(`/shop/Rows(${id})`)).status === 200

test('CONC-003: allSettled reports success although a write failed', async () => {
  expect((await call('settle', { ids: [30, 30] })).status).toBe(204)
  expect(await exists(30)).toBe(true)

  expect((await call('runAll', { ids: [31, 31] })).status).toBeGreaterThanOrEqual(400)
  expect(await exists(31)).toBe(false)
})

test('CONC-004: forEach and filter do not wait for their callbacks', async () => {
  await call('write', { id: 40 })
  const ids = [40, 41]
  expect((await call('countInForEach', { ids })).value).toBe(0)
  expect((await call('countInFilter', { ids })).value).toBe(2)
  expect((await call('countInLoop', { ids })).value).toBe(1)
})

test('CONC-004: the response does not wait for a per-row handler', async () => {
  await call('write', { id: 42 })
  const late = await server.get('/shop/LateRows(42)')
  await server.meet('looked up')
  expect(late.body.text).toBeNull()

  const [timely] = await Promise.all([server.get('/shop/TimelyRows(42)'), server.meet('looked up')])
  expect(timely.body.text).toBe('found')
})

test('CONC-005: a failing call rolls the request back only if it is awaited', async () => {
  expect((await call('payAndWait', { id: 50 })).status).toBe(402)
  expect(await exists(50)).toBe(false)

  expect((await call('payAndGo', { id: 51 })).status).toBe(204)
  expect(await exists(51)).toBe(true)
  await server.meet('answered')
  await server.exited
  expect(server.output).toMatch(/Uncaught.*CARD_DECLINED/s)
})

test('CONC-006: a failing job of cds.spawn is rolled back, and the server lives on', async () => {
  await call('inJob', { id: 60 })
  await server.meet('job failed')
  expect((await server.get('/shop/Rows(60)')).status).toBe(404)
})

test("CONC-006: a timer finds the request's transaction closed", async () => {
  await call('inTimerOnRequest', { id: 61 })
  await server.meet('answered')
  await server.waitFor('timer failed: TRANSACTION_CLOSED')
  expect(await exists(61)).toBe(false)
})

test('CONC-006: a failing timer leaves half its work, and stops the server', async () => {
  await call('inTimer', { id: 62 })
  await server.meet('answered')
  await server.meet('half done')
  expect(await exists(62)).toBe(true)
  await server.meet('looked at')
  await server.exited
  expect(server.output).toContain('Uncaught')
})

test('CONC-008: what start-up code takes from cds.context belongs to no request', async () => {
  expect((await call('keptUser')).value).toBe('nobody')
  expect((await call('currentUser')).value).toBe('ada')
})

test('CONC-008: a timer of start-up code has no context, and a job has one', async () => {
  const timers = proofOf(`rules: CONC-008
-- srv/jobs.cds --
service Jobs { entity Rows { key ID : Integer; } }
-- srv/jobs.js --
module.exports = () => {
  cds.spawn({ user: cds.User.privileged }, async () => {
    console.log('job runs as', cds.context.user.id)
  })
  const timer = setInterval(async () => {
    clearInterval(timer)
    await meet('job seen')
    console.log('timer runs as', cds.context.user.id) //! CONC-008
  })
}
`)
  const jobs = await timers.start()
  await jobs.waitFor('job runs as privileged')
  await jobs.meet('job seen')
  await jobs.exited
  expect(jobs.output).toContain("Cannot read properties of undefined (reading 'user')")
  await timers.expectMarkedFindings()
})

test('CONC-010: a query that is not awaited writes nothing and raises nothing', async () => {
  expect((await call('drop', { id: 100 })).status).toBe(204)
  expect(await exists(100)).toBe(false)

  expect((await call('write', { id: 100 })).status).toBe(204)
  expect(await exists(100)).toBe(true)
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

// SQLite runs transactions one after the other, so races between requests need a database server.
import { beforeAll, expect, test } from 'vitest'
import { proofProject } from '../support/proof.js'

const REQUESTS = 5
const project = proofProject('transactions')
let server
beforeAll(async () => {
  server = await project.start({ database: 'postgres' })
})

const call = (action, data) => server.post(`/shop/${action}`, data)
const isNoted = async id => (await server.get(`/shop/Notes(${id})`)).status === 200

async function successesOf(action, data) {
  const answers = await Promise.all(
    Array.from({ length: REQUESTS }, () => call(action, { ...data, parties: REQUESTS }))
  )
  return answers.filter(({ status }) => status === 204).length
}

test.each([
  { action: 'takeStale', data: { id: 1, branches: 1 }, taken: 1 },
  { action: 'takeRelative', data: { id: 2, branches: 1 }, taken: REQUESTS },
  { action: 'takeLocked', data: { id: 3 }, taken: REQUESTS },
  { action: 'takeByUpsert', data: { id: 4 }, taken: 1 }
])('CONC-001: five parallel orders through $action take $taken', async ({ action, data, taken }) => {
  await server.post('/shop/Products', { ID: data.id, stock: 10 })
  expect(await successesOf(action, data)).toBe(REQUESTS)
  expect((await server.get(`/shop/Products(${data.id})`)).body.stock).toBe(10 - taken)
})

test('CONC-013: parallel requests draw the same number, and all but one fail', async () => {
  expect(await successesOf('number')).toBe(1)
  expect(await successesOf('generate')).toBe(REQUESTS)
})

test("CONC-007: the write of a second transaction outlives the request's rollback", async () => {
  expect((await call('noteInSecond', { id: 70 })).status).toBe(409)
  expect([await isNoted(70), await isNoted(71)]).toEqual([false, true])

  expect((await call('noteInSame', { id: 72 })).status).toBe(409)
  expect([await isNoted(72), await isNoted(73)]).toEqual([false, false])
})

test('CONC-011: the write never appears, and each request keeps a connection', async () => {
  for (const id of [110, 111, 112]) expect((await call('neverEnd', { id })).status).toBe(204)
  expect((await call('endByCallback', { id: 113 })).status).toBe(204)
  expect([await isNoted(110), await isNoted(113)]).toEqual([false, true])
  const borrowed = async () => (await server.get('/shop/connections()')).body.borrowed
  await expect.poll(borrowed, { timeout: 60_000 }).toBe(3)
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

import { beforeAll, expect, test } from 'vitest'
import { proofProject } from '../support/proof.js'

const project = proofProject('performance')
const ids = Array.from({ length: 50 }, (_, index) => index + 1)
let server
beforeAll(async () => {
  server = await project.start()
  await server.post('/shop/fill', { ids })
})

const call = async (action, data) => (await server.post(`/shop/${action}`, data)).value

/** An action's answer, with the statements and rows that it took. */
async function measure(action, data) {
  await server.post('/shop/cost')
  const value = await call(action, data)
  const { statements, rows } = (await server.post('/shop/cost')).body
  return { value, statements, rows }
}

async function connectionsOpenedBy(action, times) {
  const first = await call(action)
  let last = first
  for (let round = 1; round < times; round++) last = await call(action)
  return last - first + 1
}

test.each([
  ['readInLoop', 50],
  ['readInParallel', 50],
  ['readAtOnce', 1]
])('PERF-001: %s takes %i statements for 50 rows', async (action, statements) => {
  expect(await measure(action, { ids })).toEqual({ value: ids, statements, rows: 50 })
})

test('PERF-007: connecting with options opens a connection for each request', async () => {
  expect(await connectionsOpenedBy('connectWithOptions', 5)).toBe(5)
  expect(await connectionsOpenedBy('connectByName', 5)).toBe(1)
})

test('PERF-010: other work waits for a synchronous read, even an awaited one', async () => {
  expect(await call('readBlocking')).toEqual(['file read', 'other work'])
  expect(await call('readYielding')).toEqual(['other work', 'file read'])
})

test('PERF-012: a handler with its own query ignores filter, paging and key', async () => {
  const options = '?$top=2&$filter=ID gt 6'
  expect((await server.get(`/shop/Ignoring${options}`)).value).toHaveLength(50)
  expect((await server.get('/shop/Ignoring(7)')).body.ID).toBe(1)
  expect((await server.get(`/shop/Delegating${options}`)).value.map(({ ID }) => ID)).toEqual([7, 8])
  expect((await server.get('/shop/Delegating(7)')).body.ID).toBe(7)
})

test('PERF-013: a filter in JavaScript fetches the whole table for one row', async () => {
  expect(await measure('filterInScript')).toEqual({ value: [7], statements: 1, rows: 50 })
  expect(await measure('filterInDatabase')).toEqual({ value: [7], statements: 1, rows: 1 })
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

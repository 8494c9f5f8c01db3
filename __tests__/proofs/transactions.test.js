import { beforeAll, expect, test } from 'vitest'
import { send, serve } from '../support/loopback.js'
import { proofProject } from '../support/proof.js'

const project = proofProject('transactions')
let server
beforeAll(async () => {
  server = await project.start()
})

const call = (action, data) => server.post(`/shop/${action}`, data)
const isNoted = async id => (await server.get(`/shop/Notes(${id})`)).status === 200

/** SQLite has one connection. A request that waits while that one is never given back hangs. */
async function expectToWaitForConnection(request, shop = server) {
  request.catch(() => 'The server is stopped with the request still open.')
  const connections = async () => (await shop.get('/shop/connections()')).body
  await expect
    .poll(connections, { timeout: 60_000 })
    .toSatisfy(({ borrowed, pending }) => borrowed === 1 && pending > 0)
}

test.each([
  ['takeStale', 10, 9],
  ['takeRelative', 11, 7]
])('CONC-001: three branches of %s', async (action, id, left) => {
  await server.post('/shop/Products', { ID: id, stock: 10 })
  expect((await call(action, { id, branches: 3, parties: 3 })).status).toBe(204)
  expect((await server.get(`/shop/Products(${id})`)).body.stock).toBe(left)
})

test('CONC-012: after a commit the next query fails, and the first write stays', async () => {
  expect((await call('commitHalfWay', { id: 120 })).status).toBe(500)
  await server.waitFor('Transaction is committed')
  expect([await isNoted(120), await isNoted(121)]).toEqual([true, false])

  expect((await call('commitOnce', { id: 122 })).status).toBe(204)
  expect([await isNoted(122), await isNoted(123)]).toEqual([true, true])
})

test("CONC-012: a commit in a before handler fails CAP's own write", async () => {
  expect((await server.post('/shop/Guarded', { ID: 124 })).status).toBe(500)
  expect((await server.get('/shop/Guarded')).value).toEqual([])
})

test('CONC-007: a second transaction waits for the connection that its own request holds', async () => {
  expect((await call('noteInSame', { id: 70 })).status).toBe(409)
  await expectToWaitForConnection(call('noteInSecond', { id: 70 }))
  await server.restart()
})

test('CONC-011: without an end, the next request gets no connection', async () => {
  expect((await call('neverEnd', { id: 110 })).status).toBe(204)
  await expectToWaitForConnection(isNoted(110))
  await server.restart()
})

test('CONC-011: a failure gives the connection back with cds.tx(fn), and keeps it without a rollback', async () => {
  expect((await call('endByCallback', { id: 111 })).status).toBe(204)
  expect((await call('endByCallback', { id: 111 })).status).toBeGreaterThanOrEqual(400)
  expect(await isNoted(111)).toBe(true)

  expect((await call('endOnSuccess', { id: 111 })).status).toBeGreaterThanOrEqual(400)
  await expectToWaitForConnection(isNoted(111))
  await server.restart()
})

test('CONC-009: a request holds its connection until the remote system answers, unless the call is queued', async () => {
  const held = []
  const shipping = await serve((_request, response) => held.push(response))
  const shop = await project.start({ env: { cds_requires_Shipping_credentials_url: shipping.url } })
  const calls = () => expect.poll(() => held.length, { timeout: 60_000 })

  const shipped = shop.post('/shop/ship', { id: 90 })
  await calls().toBe(1)
  const read = shop.get('/shop/Notes(90)')
  await expectToWaitForConnection(read, shop)
  send(held[0], {})
  expect([(await shipped).status, (await read).status]).toEqual([204, 200])

  expect((await shop.post('/shop/shipQueued', { id: 91 })).status).toBe(204)
  await calls().toBe(2)
  await shop.stop()
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

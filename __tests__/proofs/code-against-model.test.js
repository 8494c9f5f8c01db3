import { beforeAll, expect, test } from 'vitest'
import { proofProject } from '../support/proof.js'

const project = proofProject('code-against-model')
let server
beforeAll(async () => {
  server = await project.start()
})

const post = (path, data = {}) => server.post(`/odata/v4/shop/${path}`, data)

test.each(['ByCase', 'ByName', 'ByTable'])('RTE-014: the check on %s is skipped', async entity => {
  expect((await post(entity, { ID: 5 })).status).toBe(201)
  expect((await post('Locked', { ID: 5 })).status).toBe(403)
})

test('RTE-014: NEW runs for the drafts only', async () => {
  expect((await post('Drafted', { IsActiveEntity: false })).status).toBe(201)
  expect((await post('DraftLocked', { IsActiveEntity: false })).status).toBe(403)
})

test('RTE-015: an action without an on handler is a 501', async () => {
  expect((await post('unanswered')).status).toBe(501)
  expect((await post('answered')).status).toBe(204)
})

test('RTE-016: an unknown name in a filter is a 500', async () => {
  expect((await post('findByLowerCase')).status).toBe(500)
  expect((await post('findByID')).status).toBe(204)
})

test('RTE-016: an unknown name in an update is dropped without a word', async () => {
  expect(await post('renameCaption')).toMatchObject({ status: 200, value: 'Emma' })
  expect(await post('renameTitle')).toMatchObject({ status: 200, value: 'Persuasion' })
})

test('RTE-017: an undeclared parameter cannot be sent', async () => {
  expect((await post('echoQty', { qty: 2 })).status).toBe(400)
  expect((await post('echoQty', { quantity: 2 })).value).toBe('undefined')
  expect((await post('echoQuantity', { quantity: 2 })).value).toBe('2')
})

test("RTE-017: a bound action's key is not in req.data", async () => {
  expect((await post('Books/1/keyInData')).value).toBe('undefined')
  expect((await post('Books/1/keyInParams')).value).toBe('1')
})

test('RTE-018: without super.init() nothing is read and @readonly does not hold', async () => {
  expect((await server.get('/odata/v4/bare/Books')).value).toEqual([])
  expect((await server.post('/odata/v4/bare/Books', { ID: 6 })).status).toBeLessThan(300)
  expect((await server.get('/odata/v4/whole/Books?$filter=ID eq 1')).value).toHaveLength(1)
  expect((await server.post('/odata/v4/whole/Books', { ID: 6 })).status).toBe(405)
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

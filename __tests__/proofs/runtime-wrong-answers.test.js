import { beforeAll, expect, test } from 'vitest'
import { proofProject } from '../support/proof.js'

const project = proofProject('runtime-wrong-answers')
const SHOP = '/odata/v4/shop'
let server
beforeAll(async () => {
  server = await project.start()
})

const call = (action, data = {}) => server.post(`${SHOP}/${action}`, data)
const hasNote = async ID => (await server.get(`${SHOP}/Notes/${ID}`)).status === 200

test.each([
  ['RTE-009', 'isOverdue', 'isOverdueConverted'],
  ['RTE-010', 'hasTitle', 'hasTitleAwaited'],
  ['RTE-012', 'hasPrice', 'hasPriceSelected'],
  ['RTE-022', 'isMissing', 'isMissingByLength']
])('%s: %s is false where %s is true', async (_rule, flagged, fixed) => {
  expect((await call(flagged)).value).toBe(false)
  expect((await call(fixed)).value).toBe(true)
})

test('RTE-004: the other system is called although the request fails', async () => {
  const spam = { text: 'spam', url: `${server.url}${SHOP}/Notes` }
  expect((await call('announce', spam)).status).toBe(400)
  expect((await call('announceRejecting', spam)).status).toBe(400)
  expect([await hasNote(41), await hasNote(42)]).toEqual([true, false])
})

test('RTE-007: adding to a Decimal joins text', async () => {
  expect((await call('raised')).value).toBe('10.501')
  expect((await call('raisedInDatabase')).value).toBe('11.50')
})

test('RTE-008: an entry of req.params breaks the query', async () => {
  expect((await call('Books/1/titleByEntry')).status).toBe(500)
  expect((await call('Books/1/titleByKey')).value).toBe('Emma')
})

test('RTE-022: after READ gets a list even for a read by key', async () => {
  expect((await server.get(`${SHOP}/Offers/1`)).body.title).toBe('Emma')
  expect((await server.get(`${SHOP}/Deals/1`)).body.title).toBe('On offer')
})

test('RTE-022: after CREATE does not get the row', async () => {
  expect((await server.post(`${SHOP}/Notes`, { ID: 7 })).status).toBe(201)
  await server.waitFor('created note undefined')
  expect(server.output).not.toContain('created note 7')
})

test('RTE-025: a swallowed error answers 204 and commits the first write', async () => {
  expect((await call('noteTwice', { ID: 1 })).status).toBe(204)
  expect((await call('noteTwiceRethrowing', { ID: 2 })).status).toBeGreaterThanOrEqual(400)
  expect([await hasNote(1), await hasNote(2)]).toEqual([true, false])
})

test('RTE-025: an error that is returned fails no request', async () => {
  expect((await server.post(`${SHOP}/Memos`, { ID: 1 })).status).toBe(201)
  expect((await call('noteReturning', { ID: 3 })).status).toBe(200)
  expect(await hasNote(3)).toBe(true)
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

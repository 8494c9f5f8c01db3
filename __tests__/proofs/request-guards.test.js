import { beforeAll, expect, test } from 'vitest'
import { proofProject } from '../support/proof.js'

const project = proofProject('request-guards')
let server
beforeAll(async () => {
  server = await project.start({ production: true, users: { ada: { roles: ['admin'] }, ben: {}, cleo: {} } })
})

async function allowedFor(path, origin) {
  const { headers } = await server.get(path, { headers: { origin } })
  return [headers.get('access-control-allow-origin'), headers.get('access-control-allow-credentials')]
}

const credentialsOf = user => Buffer.from(`${user}:`).toString('base64')

test('SEC-006: an echoed origin admits a foreign site with credentials, and a list does not', async () => {
  const [foreign, own] = ['https://other.example.org', 'https://shop.example.com']
  expect(await allowedFor('/open', foreign)).toEqual([foreign, 'true'])
  expect(await allowedFor('/listed', foreign)).toEqual([null, 'true'])
  expect(await allowedFor('/listed', own)).toEqual([own, 'true'])
})

test.each(['returnsAnswer', 'returnsFalse', 'returnsError', 'returnsStatus', 'dropsError', 'warns'])(
  'SEC-010: %s lets a user without the role through',
  async name => {
    expect(await server.get(`/shop/${name}()`, { user: 'ben' })).toMatchObject({ status: 200, value: 'the data' })
  }
)

test.each(['errs', 'annotated'])('SEC-010: %s admits only the role', async name => {
  expect((await server.get(`/shop/${name}()`, { user: 'ben' })).status).toBe(403)
  expect((await server.get(`/shop/${name}()`, { user: 'ada' })).value).toBe('the data')
})

test('SEC-020: headers that are passed to the logger are printed unmasked', async () => {
  await server.post('/shop/logHeaders', {}, { user: 'ben' })
  await server.post('/shop/logAgent', {}, { user: 'cleo' })
  await server.waitFor('one header')
  expect(server.output).toContain(credentialsOf('ben'))
  expect(server.output).not.toContain(credentialsOf('cleo'))
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

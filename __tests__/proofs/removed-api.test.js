import { expect, test } from 'vitest'
import { proofOf, proofProject } from '../support/proof.js'

const project = proofProject('removed-api')
const call = (server, api) => server.get(`/shop/call(api='${api}')`)
const UNDEFINED_APIS = ['with', 'impl', 'getUriInfo', 'getUrlObject', 'run', 'stream', 'pool', 'entities']

test('RTE-019: each removed API fails its request, and the successors work', async () => {
  const server = await project.start({ env: { cds_server_shutdown__on__uncaught__errors: 'false' } })
  expect((await call(server, 'current')).value).toBe('shop.Books.texts')
  for (const api of UNDEFINED_APIS) {
    expect((await call(server, api)).status).toBe(500)
    await server.waitFor(`.${api} is not a function`)
  }
  expect((await call(server, 'texts')).status).toBe(500)
  expect((await call(server, 'prepend')).status).toBe(500)
})

test('RTE-019: by default such a call shuts the server down', async () => {
  const server = await project.start()
  await call(server, 'getUriInfo').catch(() => {})
  await server.exited
  expect(server.output).toContain('TypeError: req.getUriInfo is not a function')
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

const implementedBy = classHead =>
  proofOf(`rules: RTE-019
-- srv/hello.cds --
@path: '/hello' service Hello { function hello() returns String; }
-- srv/hello.js --
const cds = require('@sap/cds')
module.exports = ${classHead}
  hello() { return 'Hello' }
}
`)

test('RTE-019: a class that extends nothing keeps the server from starting', async () => {
  const plain = implementedBy('class Hello { //! RTE-019')
  expect((await plain.tryStart()).started).toBe(false)
  await plain.expectMarkedFindings()

  const extending = implementedBy('class Hello extends cds.ApplicationService {')
  const server = await extending.start()
  expect((await server.get('/hello/hello()')).value).toBe('Hello')
  await extending.expectMarkedFindings()
})

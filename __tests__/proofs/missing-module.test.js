import { expect, test } from 'vitest'
import { proofOf } from '../support/proof.js'

const projectWith = ({ impl = "'./handlers/shop.js'", prices = "require('../lib/prices')" }) =>
  proofOf(`rules: RTE-020
-- srv/shop.cds --
@impl: ${impl}
@path: '/shop' service Shop { function currency() returns String; }
-- srv/handlers/shop.js --
const prices = ${prices}
module.exports = srv => srv.on('currency', () => prices.currency)
-- srv/lib/prices.js --
exports.currency = 'EUR'
`)

async function expectNoStart(project, error) {
  const server = await project.tryStart()
  expect(server.started).toBe(false)
  expect(server.output).toContain(error)
  await project.expectMarkedFindings()
}

test.each([
  [{ prices: "require('./lib/prices') //! RTE-020" }, "Cannot find module './lib/prices'"],
  [{ impl: "'./handlers/shops.js' //! RTE-020" }, 'Failed loading service implementation'],
  [{ impl: "'srv/shop.js' //! RTE-020" }, 'Failed loading service implementation']
])('RTE-020: with %o the server does not start', (paths, error) => expectNoStart(projectWith(paths), error))

test.runIf(process.platform === 'linux')('RTE-020: on Linux a path in the wrong case is missing too', () =>
  expectNoStart(projectWith({ prices: "require('../lib/Prices') //! RTE-020" }), "Cannot find module '../lib/Prices'")
)

test('RTE-020: with the right paths it serves', async () => {
  const project = projectWith({})
  const server = await project.start()
  expect((await server.get('/shop/currency()')).value).toBe('EUR')
  await project.expectMarkedFindings()
})

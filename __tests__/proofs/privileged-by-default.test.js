import { describe, expect, test } from 'vitest'
import { proofOf } from '../support/proof.js'

const projectWith = serverCode =>
  proofOf(`rules: SEC-018
-- srv/shop.cds --
@path: '/shop' @requires: 'any'
service Shop {
  @requires: 'Admin' entity Salaries { key ID : Integer; }
  function headcount() returns Integer;
}
-- srv/shop.js --
const cds = require('@sap/cds')

module.exports = function () {
  this.on('headcount', async () => {
    const salaries = await this.tx({ user: cds.User.privileged }, tx => tx.read('Salaries'))
    return salaries.length
  })
}
-- srv/server.js --
const cds = require('@sap/cds')
${serverCode}
`)

const inMiddleware = `cds.middlewares.add((req, res, next) => {
  cds.context.user = cds.User.privileged //! SEC-018
  next()
}, { after: 'auth' })`

describe.each([
  ['as the default', 'cds.User.default = cds.User.Privileged //! SEC-018', 200],
  ['in a middleware', inMiddleware, 200],
  ['for one transaction', '', 401]
])('SEC-018: the privileged user %s', (_, serverCode, status) => {
  const project = projectWith(serverCode)

  test(`answers an anonymous read of a restricted entity with ${status}`, async () => {
    const server = await project.start({ production: true, users: {} })
    expect((await server.get('/shop/Salaries')).status).toBe(status)
    expect((await server.get('/shop/headcount()')).value).toBe(0)
  })

  test('is reported on the marked lines only', project.expectMarkedFindings)
})

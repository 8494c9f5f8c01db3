import { expect, test } from 'vitest'
import { proofOf } from '../support/proof.js'

const projectWith = (packageSettings, rcSettings = '') =>
  proofOf(`rules: SEC-003
-- package.json --
{
  "dependencies": { "@sap/cds": "^10" },
  "cds": { "requires": {
    ${packageSettings}
  } }
}
-- .cdsrc.json --
{ "requires": { ${rcSettings} } }
-- srv/vault.cds --
@path: '/vault' @requires: 'admin' service Vault { function open() returns String; }
-- srv/vault.js --
module.exports = srv => srv.on('open', () => 'opened')
`)

test.each([
  ['mocked', 'alice', projectWith('"auth": "mocked" //! SEC-003')],
  [
    'basic',
    'tester',
    projectWith('"auth": { "kind": "basic", "users": { "tester": { "roles": ["admin"] } } } //! SEC-003')
  ],
  ['dummy', undefined, projectWith('"auth": "dummy" //! SEC-003', '"[production]": { "auth": "xsuaa" }')]
])('SEC-003: a plain %s lets %s in as administrator in production', async (_, user, project) => {
  const server = await project.start({ production: true })
  expect((await server.get('/vault/open()', { user })).value).toBe('opened')
  await project.expectMarkedFindings()
})

test('SEC-003: with profiles, mock users sign in in development only', async () => {
  const project = projectWith('"[development]": { "auth": "mocked" }, "[production]": { "auth": "xsuaa" }')
  const development = await project.start()
  expect((await development.get('/vault/open()', { user: 'alice' })).value).toBe('opened')

  // Production asks for XSUAA, and would rather not start than go without it.
  const production = await project.tryStart({ production: true })
  expect(production.started).toBe(false)
  expect(production.output).toMatch(/@sap\/xssec|XSUAA/)
  await project.expectMarkedFindings()
})

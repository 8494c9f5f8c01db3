import { expect, test } from 'vitest'
import { proofOf } from '../support/proof.js'

const serviceWith = code =>
  proofOf(`rules: CONC-005
-- srv/s.cds --
@path: '/s' @requires: 'any' service S { entity Rows { key ID : Integer; } action crash(); }
-- srv/s.js --
module.exports = srv => { ${code} }
`)

test('a proof sees a server that does not start', async () => {
  const server = await serviceWith('throw new Error("broken at start")').tryStart()
  expect(server.started).toBe(false)
  expect(server.output).toContain('broken at start')
})

test('a proof sees a crash in production, and gets a fresh server', async () => {
  const project = serviceWith('srv.on("crash", () => { meet("go").then(() => { throw new Error("late") }) })')
  const server = await project.start({ production: true, users: {} })
  expect((await server.post('/s/Rows', { ID: 1 })).status).toBe(201)
  await server.post('/s/crash')
  await server.meet('go')
  await server.exited
  expect(server.output).toContain('late')
  await server.restart()
  expect((await server.get('/s/Rows')).value).toEqual([])
})

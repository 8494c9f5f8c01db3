import { beforeAll, expect, test } from 'vitest'
import { proofProject } from '../support/proof.js'

const project = proofProject('restrictions')
const user = 'vera'
let server
beforeAll(async () => {
  server = await project.start({ production: true, users: { vera: { roles: ['Viewer'] } } })
})

const statusOfUpdate = async (path, options) => (await server.patch(`${path}(1)`, { salary: 100 }, options)).status

test.each(['Open', 'Filtered'])('SEC-002: an anonymous caller updates %s', async entity => {
  expect(await statusOfUpdate(`/public/${entity}`)).toBe(200)
})

test('SEC-002: the fixes, a service without annotations and a part of a restricted entity refuse that caller', async () => {
  expect(await statusOfUpdate('/public/Fixed')).toBe(405)
  expect(await statusOfUpdate('/public/Guarded')).toBe(401)
  expect(await statusOfUpdate('/plain/Unannotated')).toBe(401)
  expect((await server.patch('/public/Lines(up__ID=1,pos=1)', { text: 'changed' })).status).toBe(401)
})

test.each(['Name', 'Capital', 'Empty', 'Record', 'To', 'Condition', 'Grants', 'Listed'])(
  "SEC-014: a user who is no Admin updates somebody else's row of %s",
  async entity => {
    expect(await statusOfUpdate(`/typos/${entity}`, { user })).toBe(200)
  }
)

test('SEC-014: the fix refuses that user', async () => {
  expect(await statusOfUpdate('/typos/Fixed', { user })).toBe(403)
})

test('SEC-015: a restricted element is read', async () => {
  expect((await server.get('/misplaced/People(1)', { user })).body.salary).toBe(100)
})

test('SEC-015: a where stops neither a CREATE nor an action', async () => {
  expect((await server.post('/misplaced/Claims', { ID: 2, owner: 'somebody' }, { user })).status).toBeOneOf([201, 204])
  expect((await server.post('/misplaced/Requests(1)/cancel', {}, { user })).status).toBe(204)
  expect((await server.post('/misplaced/close', { owner: 'somebody' }, { user })).status).toBe(204)
})

test.each(['grants', 'both', 'rows'])("SEC-015: a Viewer updates somebody else's row through /%s", async service => {
  expect(await statusOfUpdate(`/${service}/People`, { user })).toBe(200)
})

test("SEC-015: the fix keeps that user from somebody else's row", async () => {
  expect((await server.post('/misplaced/Fixed(1)/cancel', {}, { user })).status).toBe(403)
  expect(await statusOfUpdate('/misplaced/Fixed', { user })).toBe(403)
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

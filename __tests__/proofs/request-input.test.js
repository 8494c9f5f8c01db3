import { beforeAll, expect, test } from 'vitest'
import { proofProject } from '../support/proof.js'

const project = proofProject('request-input')
const ALWAYS_TRUE = "x' or 'a'='a"
let server
beforeAll(async () => {
  server = await project.start()
  for (const ID of [1, 2, 3]) await server.post('/shop/Books', { ID, title: `Book ${ID}` })
})

const find = (action, title) => server.post(`/shop/${action}`, { title })
const call = (action, name) => server.post(`/shop/${action}`, { name })

test.each(['findNative', 'findClause', 'findParsed', 'findUuid'])(
  'SEC-001: %s lets the caller read every row',
  async action => {
    expect((await find(action, 'Book 1')).value).toBe(1)
    expect((await find(action, ALWAYS_TRUE)).value).toBe(3)
  }
)

test.each(['findNativeBound', 'findClauseTagged', 'findParsedTagged'])('SEC-001: %s binds the value', async action => {
  expect((await find(action, 'Book 1')).value).toBe(1)
  expect((await find(action, ALWAYS_TRUE)).value).toBe(0)
})

test('SEC-001: a UUID parameter of a function is not checked in the URL either', async () => {
  const alias = encodeURIComponent(`'${ALWAYS_TRUE.replaceAll("'", "''")}'`)
  const answer = await server.get(`/shop/findUuidInUrl(title=${alias})`)
  expect(answer.value).toBe(3)
})

test.each(['findNumber', 'findFormatted'])('SEC-001: the model keeps such text from %s', async action => {
  expect((await find(action, ALWAYS_TRUE)).status).toBe(400)
})

test('SEC-005: a shell runs a second command, an argument list does not', async () => {
  expect((await call('shell', 'a; echo b')).value).toBe('a\nb\n')
  expect((await call('noShell', 'a; echo b')).value).toBe('a; echo b\n')
})

test('SEC-005: a path leaves its folder unless the model limits the name', async () => {
  expect((await call('fetchFile', '../internal')).value).toBe('internal\n')
  expect((await call('fetchCheckedFile', '../internal')).status).toBe(400)
  expect((await call('fetchCheckedFile', 'menu')).value).toBe('menu\n')
})

test("SEC-005: eval runs the caller's code", async () => {
  expect((await call('calculate', 'typeof cds.db.run')).value).toBe('function')
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

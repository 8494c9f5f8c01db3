import { beforeAll, expect, test } from 'vitest'
import { proofProject } from '../support/proof.js'

const project = proofProject('shared-request-state')
let server
beforeAll(async () => {
  server = await project.start({ users: { ada: {}, ben: {} } })
})

async function answersTo(action) {
  const answers = await Promise.all(['ada', 'ben'].map(user => server.post(`/shop/${action}`, {}, { user })))
  return answers.map(answer => answer.value)
}

async function secondOf(entity) {
  for (const ID of [1, 2]) await server.post(`/shop/${entity}`, { ID })
  await server.get(`/shop/${entity}?$filter=ID eq 1`)
  const { value } = await server.get(`/shop/${entity}?$filter=ID eq 2`)
  return value.map(row => row.ID)
}

test.each(['whoInModule', 'whoInService'])("CONC-002: %s gives one caller the other's name", async action => {
  expect(await answersTo(action)).toBeOneOf([
    ['ada', 'ada'],
    ['ben', 'ben']
  ])
})

test.each(['whoInContext', 'whoInTransaction'])('CONC-002: %s keeps callers apart', async action => {
  expect(await answersTo(action)).toEqual(['ada', 'ben'])
})

test('CONC-002: a cached next() answers a query with the rows of another', async () => {
  expect(await secondOf('Notes')).toEqual([1])
  expect(await secondOf('Memos')).toEqual([2])
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

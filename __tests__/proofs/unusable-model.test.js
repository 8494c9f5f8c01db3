import { beforeAll, describe, expect, test } from 'vitest'
import { proofOf, proofProject } from '../support/proof.js'

const project = proofProject('unusable-model')
let server
beforeAll(async () => {
  server = await project.start()
})

async function statusOfSaving(entity, ID) {
  await server.post(`/drafts/${entity}`, { ID, title: entity })
  return (await server.post(`/drafts/${entity}(ID=${ID},IsActiveEntity=false)/draftActivate`)).status
}

test('RTE-021: an entity without a key breaks $metadata', async () => {
  expect((await server.get('/keyless/$metadata')).status).toBe(500)
  expect((await server.get('/keyed/$metadata')).status).toBe(200)
})

test('RTE-021: the draft of a join cannot be saved', async () => {
  expect(await statusOfSaving('Joined', 3)).toBe(501)
  expect(await statusOfSaving('Plain', 4)).toBe(201)
})

test.each([
  ['Equal', []],
  ['Unequal', []],
  ['IsNull', [1]],
  ['TwoValued', [1]],
  ['NotNull', [2]]
])('RTE-023: the view %s has the rows %j', async (view, IDs) => {
  const { value } = await server.get(`/views/${view}?$filter=ID le 2`)
  expect(value.map(row => row.ID)).toEqual(IDs)
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

describe.each([
  ['entity A { key ID : Integer; others : Association to many B; }', /ON-condition/],
  ['entity A { key ID : Integer; other : Association to B; other_ID : Integer; }', /other_ID/],
  ['entity A { key ID : Integer; id : String; }', /Duplicated element/],
  ['@assert.unique.name: [nmae] entity A { key ID : Integer; name : String; }', /nmae/],
  ['@odata.draft.enabled entity A { key ID : Integer; part : Composition of one B; }', /draft/]
])('RTE-021: with %s', (entity, complaint) => {
  const model = `service S {\n${entity} //! RTE-021\n@odata.draft.enabled entity B { key ID : Integer; }\n}\n`
  const broken = proofOf(`rules: RTE-021\n-- srv/s.cds --\n${model}`)

  test('the server does not start', async () => {
    const failed = await broken.tryStart()
    expect(failed.started).toBe(false)
    await failed.waitFor(complaint)
  })

  test('the reviewer reports that line', broken.expectMarkedFindings)
})

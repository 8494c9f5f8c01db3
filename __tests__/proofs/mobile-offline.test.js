// CAP's half of the mobile rules. SAP's delta service, the other half, is not at hand.
import fs from 'node:fs'
import path from 'node:path'
import compiler from '@sap/cds-compiler'
import { beforeAll, expect, test } from 'vitest'
import { parseCase } from '../support/cases.js'
import { proofOf } from '../support/proof.js'
import { scratch } from '../support/repository.js'

const text = fs.readFileSync(path.join(import.meta.dirname, 'projects/mobile-offline.txt'), 'utf8')
const project = proofOf(text)
const user = 'ada'
let server
let model
beforeAll(async () => {
  server = await project.start({ users: { ada: {}, bob: {} } })
  model = compiler.compileSync(['srv/field.cds'], scratch(parseCase(text).head))
})

const hanaObjects = () => compiler.to.hdi(model)

async function pageSizes(entity, most) {
  const sizes = []
  for (let link = entity; link && sizes.length < most;) {
    const { body } = await server.get(`/field/${link}`, { user })
    sizes.push(body.value.length)
    link = body['@odata.nextLink']
  }
  return sizes
}

test.each(['Visits', 'Timesheets', 'Notes'])(
  'MOB-001, MOB-002: CAP filters %s by user, and admits a user who has no rows',
  async entity => {
    expect((await server.get(`/field/${entity}`, { user })).value).toHaveLength(5)
    expect(await server.get(`/field/${entity}?$top=1`, { user: 'bob' })).toMatchObject({ status: 200, value: [] })
  }
)

test("MOB-001, MOB-002: the HANA view knows neither a handler's filter nor that of a @restrict", () => {
  const objects = hanaObjects()
  expect(objects['FieldService.Visits.hdbview']).not.toMatch(/where/i)
  expect(objects['FieldService.Timesheets.hdbview']).not.toMatch(/where/i)
  expect(objects['FieldService.Notes.hdbview']).toMatch(/where .*session_context/i)
})

test('MOB-003: CAP generates a table for a filter entity, and none with the skip', () => {
  const filters = Object.keys(hanaObjects()).filter(name => name.includes('Filter'))
  expect(filters).toEqual(['FieldService.DeployedFilter.hdbtable'])
})

test('MOB-004: foreign keys and flattened structures are properties, and an association is not', async () => {
  const { body } = await server.get('/field/$metadata', { user })
  const [photos] = body.match(/<EntityType Name="Photos">[^]*?<\/EntityType>/)
  expect([...photos.matchAll(/<Property Name="(\w+)"/g)].map(([, name]) => name)).toEqual([
    'ID',
    'visit_ID',
    'address_city'
  ])
  expect(photos).toContain('<NavigationProperty Name="visit"')
})

test('MOB-005: an inherited path keeps the name that the projection has changed', () => {
  const photos = model.definitions['FieldService.Photos']
  expect(photos['@sync.inherit']).toEqual({ '=': 'row' })
  expect(Object.keys(photos.elements)).not.toContain('row')
})

test('MOB-006: values of the wrong type compile, and the entity is served', async () => {
  expect(model.definitions['FieldService.Prices']).toMatchObject({ '@cache.timeout': 3600, '@cache.schedule': '25:99' })
  expect((await server.get('/field/Prices', { user })).status).toBe(200)
})

test('MOB-008: every page holds all rows and a further link, and with the fix the download ends', async () => {
  expect(await pageSizes('Prices', 5)).toEqual([2500, 2500, 2500, 2500, 2500])
  expect(await pageSizes('PagedPrices', 5)).toEqual([1000, 1000, 500])
})

test.each(['Granted', 'Capable', 'Handled'])('MOB-009: the DELETE of %s is refused', async singleton => {
  const { status, body, headers } = await server.delete(`/field/${singleton}`, { user })
  expect([status, body.error.code, headers.get('x-deleted')]).toEqual([400, 'SINGLETON_NOT_NULLABLE', null])
})

test("MOB-009: a nullable singleton is deleted, and so is one whose handler replaces CAP's", async () => {
  const { status, headers } = await server.delete('/field/Nullable', { user })
  expect([status, headers.get('x-deleted')]).toEqual([204, 'yes'])
  expect((await server.delete('/field/Replaced', { user })).status).toBe(204)
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

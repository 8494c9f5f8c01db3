import { beforeAll, expect, test } from 'vitest'
import { proofProject } from '../support/proof.js'

const project = proofProject('unknown-service')
let server
beforeAll(async () => {
  server = await project.start()
})

test.each([
  ['unconfigured', 'Ratings'],
  ['otherCase', 'reviews'],
  ['withoutNamespace', 'Stock'],
  ['broker', 'messaging']
])('RTE-006: %s finds no service %s', async (action, name) => {
  expect((await server.get(`/shop/${action}()`)).status).toBe(500)
  await server.waitFor(`Didn't find a configuration for 'cds.requires.${name}'`)
})

test.each([
  ['configured', 'Reviews'],
  ['fullName', 'inventory.Stock']
])('RTE-006: %s connects to %s', async (action, name) => {
  expect((await server.get(`/shop/${action}()`)).value).toBe(name)
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

import { beforeAll, expect, test } from 'vitest'
import { proofProject } from '../support/proof.js'

const project = proofProject('runtime-crashes')
const call = (server, action, data) => server.post(`/odata/v4/shop/${action}`, data)

// The rule, the flagged action, its input, the error that ends the process, the fixed action, and its answer.
const PROOFS = [
  ['RTE-001', 'titleOf', { ID: 9 }, "reading 'title'", 'titleOfChecked', { status: 404 }],
  ['RTE-002', 'trim', {}, "reading 'trim'", 'trimMandatory', { status: 400 }],
  ['RTE-003', 'duplicate', {}, /UNIQUE|ENTITY_ALREADY_EXISTS|committed/, 'duplicateInJob', { status: 204 }],
  ['RTE-003', 'expire', {}, 'TOO_SLOW', 'closeRejecting', { status: 409 }],
  ['RTE-004', 'titleAfterError', { ID: 9 }, "reading 'title'", 'titleOfChecked', { status: 404 }],
  ['RTE-005', 'count', { json: '[' }, 'SyntaxError', 'countCaught', { status: 400 }],
  ['RTE-007', 'priceTag', {}, 'toFixed is not a function', 'priceTagConverted', { value: '10.5' }],
  ['RTE-009', 'dueYear', {}, 'getUTCFullYear is not a function', 'dueYearConverted', { value: 2020 }],
  ['RTE-010', 'addCatching', {}, 'catch is not a function', 'addCatchingRun', { status: 409 }],
  ['RTE-011', 'close', {}, 'TypeError', 'closeRejecting', { status: 409 }],
  ['RTE-012', 'authorOf', {}, "reading 'name'", 'authorOfExpanded', { value: 'Austen' }],
  ['RTE-022', 'first', {}, 'not iterable', 'firstOfList', { value: 'Emma' }],
  ['RTE-024', 'page', {}, 'top is not defined', 'pageDeclared', { value: 20 }]
].map(([rule, flagged, input, error, fixed, answer]) => ({ rule, flagged, input, error, fixed, answer }))

let survivor
beforeAll(async () => {
  survivor = await project.start()
})

test.each(PROOFS)('$rule: one call of $flagged ends the process', async ({ flagged, input, error }) => {
  const server = await project.start()
  await Promise.allSettled([call(server, flagged, input)])
  await server.exited
  expect(server.output).toMatch(error)
})

test.each(PROOFS)('$rule: $fixed answers the same call', async ({ fixed, input, answer }) => {
  expect(await call(survivor, fixed, input)).toMatchObject(answer)
})

test('RTE-003: the server outlives a job that fails', async () => {
  await call(survivor, 'duplicateInJob', {})
  await survivor.waitFor('the job failed')
  expect(await call(survivor, 'pageDeclared', {})).toMatchObject({ value: 20 })
})

test('the reviewer reports the marked lines only', project.expectMarkedFindings)

import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { CATEGORIES } from '../src/rules/categories.js'
import { review, ROOT } from './support/cli.js'
import { scratch } from './support/repository.js'

let result
beforeAll(async () => {
  const folder = scratch()
  fs.cpSync(path.join(ROOT, '__tests__/demo'), folder, { recursive: true })
  result = await review(folder, ['.'])
})

test('the demo project gives its planted defects and nothing else', () => {
  expect(result.json.findings.map(({ rule, path, line }) => `${rule} ${path}:${line}`)).toEqual([
    'SEC-001 srv/rental-service.js:10',
    'CONC-001 srv/rental-service.js:31',
    'PERF-001 srv/fleet-service.js:9',
    'RTE-014 srv/fleet-service.js:14',
    'DEP-008 srv/lib/pricing.js:2',
    'RTE-001 srv/rental-service.js:15',
    'DOC-006 srv/lib/pricing.js:9',
    'I18N-001 srv/rental-service.js:15',
    'QUAL-005 srv/fleet-service.js:21',
    'QUAL-003 srv/lib/pricing.js:4',
    'QUAL-006 srv/lib/pricing.js:15',
    'TEST-003 test/rental.test.js:9'
  ])
  expect(result.code).toBe(1)
})

test('it shows every category', () => {
  expect(new Set(result.json.findings.map(({ category }) => category))).toEqual(new Set(Object.keys(CATEGORIES)))
})

test("the README quotes the demo's report", () => {
  const readme = fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8')
  const quoted = readme.match(/^>.*$/gm).map(line => line.replace(/^> ?/, ''))
  expect(result.report).toContain(quoted.join('\n'))
})

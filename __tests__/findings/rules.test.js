// The pipeline with made-up rules, for what no real rule should do.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test, vi } from 'vitest'
import { RULES } from '../../src/rules/catalog.ts'
import { giveWay } from '../../src/findings/give-way.ts'
import { review } from '../../src/review.ts'
import { repository, scratch } from '../support/repository.js'
import { SAFE, SHOP, UNSAFE } from '../support/sample.js'

vi.mock('../../src/rules/catalog.ts', () => ({ RULES: [], RESERVED_IDS: [] }))

const rawSql = {
  slug: 'raw-sql',
  severity: 'critical',
  category: 'Security',
  reference: 'references/security-checklist.md#raw-sql'
}

function reviewWith(rules, root, selection) {
  RULES.splice(0, Infinity, ...rules.map(rule => ({ ...rawSql, ...rule })))
  const locateCompiler = async () => createRequire(import.meta.url).resolve('@sap/cds-compiler')
  return review({ root, selection, failOn: 'critical', onlyNew: false, locateCompiler })
}

test('a rule that throws fails the review, with the rule and the file named', async () => {
  const root = scratch({ ...SHOP, 'srv/cat.js': SAFE, 'CAP-CODE-REVIEW.md': 'stale' })
  const throwing = { id: 'SEC-001', script: () => JSON.parse('{') }
  await expect(reviewWith([throwing], root, { mode: 'B', paths: ['.'] })).rejects.toThrow(
    /^Rule SEC-001 failed on srv\/cat\.js: .*\.cap-review\.yml/
  )
  expect(fs.readdirSync(root).sort()).toEqual(['package.json', 'srv'])
})

test('a rule that looks at the whole project and throws on one file has that file named too', async () => {
  const root = scratch({ ...SHOP, 'srv/a.js': '1', 'srv/b.js': '{', 'srv/c.js': '3' })
  const scripts = ({ reviewed, files }) => [...reviewed].filter(path => path.endsWith('.js')).map(files.text)
  const failure = project => reviewWith([{ id: 'SEC-001', project }], root, { mode: 'B', paths: ['.'] })
  await expect(failure(project => void scripts(project).map(text => JSON.parse(text)))).rejects.toThrow(
    /failed on srv\/b\.js: /
  )
  await expect(failure(() => JSON.parse('{'))).rejects.toThrow(/failed on the project as a whole: /)
})

test('the base is analysed only with the rules and the files that have findings', async () => {
  const base = { ...SHOP, 'srv/cat.js': SAFE, 'srv/other.js': 'one()\n' }
  const root = repository(base, { 'srv/cat.js': UNSAFE, 'srv/other.js': 'two()\n' })
  const callsOnBase = []
  const spying = (id, flagged) => ({
    id,
    *script({ path }, project) {
      if (!project.change) callsOnBase.push(`${id} ${path}`)
      if (path === flagged) yield { at: { path, line: 4, endLine: 4 }, message: 'Flagged.' }
    }
  })
  await reviewWith([spying('SEC-001', 'srv/cat.js'), spying('SEC-002')], root, { mode: 'C' })
  expect(callsOnBase).toEqual(['SEC-001 srv/cat.js'])
})

test('a finding gives way only to the rule that it names, on the same lines of the same file', () => {
  const at = (rule, path, line, endLine = line) => ({ rule, path, line, endLine })
  const weak = { id: 'weak', givesWayTo: ['strong'] }
  const kept = [at({ id: 'strong' }, 'a', 3, 5), at({ id: 'other' }, 'a', 9), at(weak, 'a', 9), at(weak, 'b', 4)]
  expect(giveWay([at(weak, 'a', 1, 3), ...kept, at(weak, 'a', 5)])).toEqual(kept)
})

test('a finding also gives way on the other code that the stronger one covers', () => {
  const place = (path, line) => ({ path, line, endLine: line })
  const weak = { id: 'weak', givesWayTo: ['strong'] }
  const strong = { rule: { id: 'strong' }, ...place('a', 1), covers: [place('b', 7)] }
  const beside = { rule: weak, ...place('b', 8) }
  expect(giveWay([strong, { rule: weak, ...place('b', 7) }, beside])).toEqual([strong, beside])
})

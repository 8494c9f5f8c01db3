import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { cli, review } from './support/cli.js'
import { repository, scratch, write } from './support/repository.js'
import { SHOP, UNSAFE } from './support/sample.js'

const REPORT = 'CAP-CODE-REVIEW.md'
const OUTPUTS = ['--json', 'r.json', '--sarif', 'r.sarif']
const STALE = { [REPORT]: 'stale', 'r.json': 'stale', 'r.sarif': 'stale' }
const read = (folder, file) => fs.readFileSync(path.join(folder, file), 'utf8')
const outputsIn = folder => Object.keys(STALE).filter(file => fs.existsSync(path.join(folder, file)))

test('the report is replaced, with the same bytes for the same input', async () => {
  const folder = scratch({ ...SHOP, 'srv/cat.js': UNSAFE })
  await cli(folder, ['.', ...OUTPUTS])
  const first = Object.keys(STALE).map(file => read(folder, file))
  await cli(folder, ['.', ...OUTPUTS])
  expect(Object.keys(STALE).map(file => read(folder, file))).toEqual(first)
  expect(first[0]).toContain('SEC-001')
  expect(fs.readdirSync(folder).sort()).toEqual([REPORT, 'package.json', 'r.json', 'r.sarif', 'srv'])
})

test('no output is written through a symbolic link', async () => {
  const [folder, elsewhere] = [scratch(SHOP), scratch({ kept: 'kept' })]
  fs.symlinkSync(path.join(elsewhere, 'kept'), path.join(folder, REPORT))
  fs.symlinkSync(path.join(elsewhere, 'absent'), path.join(folder, 'r.sarif'))
  expect((await cli(folder, ['.', ...OUTPUTS])).code).toBe(0)
  expect(fs.readdirSync(elsewhere)).toEqual(['kept'])
  expect(read(elsewhere, 'kept')).toBe('kept')
  expect(fs.lstatSync(path.join(folder, REPORT)).isFile()).toBe(true)
})

test('a failed review leaves no output of an earlier one', async () => {
  const folder = repository(SHOP, {})
  write(folder, STALE)
  expect((await cli(folder, ['main..nope', ...OUTPUTS])).code).toBe(2)
  expect(outputsIn(folder)).toEqual([])
})

test('a report that cannot be written is message 7', async () => {
  const { code, stdout, stderr, json } = await review(scratch({ ...SHOP, [`${REPORT}/in-the-way`]: '' }), ['srv'])
  expect({ code, stdout, json }).toEqual({ code: 2, stdout: '', json: undefined })
  expect(stderr).toMatch(/^Failed to write CAP-CODE-REVIEW\.md: .+\. Aborting\.\n$/)
})

test('a JSON file that cannot be written fails the review', async () => {
  const folder = scratch(SHOP)
  const { code, stderr } = await cli(folder, ['.', '--json', 'srv'])
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(/^Failed to write .*srv/) })
  expect(outputsIn(folder)).toEqual([])
})

test('with nothing to review there is message 6, no report, and JSON and SARIF without findings', async () => {
  const folder = repository(SHOP, { 'README.md': 'Shop\n' })
  write(folder, STALE)
  const stdout = 'No relevant changes detected in scope. No report emitted.\n'
  expect(await cli(folder, ['main..feature', ...OUTPUTS])).toEqual({ code: 0, stdout, stderr: '' })
  expect(outputsIn(folder)).toEqual(['r.json', 'r.sarif'])
  expect(JSON.parse(read(folder, 'r.json'))).toMatchObject({ mode: 'A', files: [], findings: [], counts: { total: 0 } })
  expect(JSON.parse(read(folder, 'r.sarif')).runs[0].results).toEqual([])
})

test('the folders of a JSON file are made', async () => {
  const folder = scratch(SHOP)
  await cli(folder, ['--json', 'out/reviews/review.json', '.'])
  expect(JSON.parse(fs.readFileSync(path.join(folder, 'out/reviews/review.json'), 'utf8')).version).toBe(1)
})

import fs from 'node:fs'
import path from 'node:path'
import Ajv from 'ajv'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { cli, review, ROOT } from '../support/cli.js'
import { commit, git, repository, scratch } from '../support/repository.js'
import { injections, reasons, SHOP, UNSAFE } from '../support/sample.js'

const FILE = '.cap-review.yml'
const SWITCHED_OFF = { [FILE]: 'rules: { SEC-001: off }\n' }
const read = file => fs.readFileSync(path.join(ROOT, file), 'utf8')
const fitsSchema = new Ajv().compile(JSON.parse(read('schemas/cap-review.schema.json')))
const configured = (text, files) => scratch({ ...SHOP, [FILE]: text, ...files })

test('a change cannot relax the rules that judge it', async () => {
  const folder = repository(SHOP, { ...SWITCHED_OFF, 'srv/cat.js': UNSAFE })
  for (const args of [[], ['main..feature']]) {
    const { code, report } = await review(folder, args)
    expect(code).toBe(1)
    expect(report).toContain('This change edits `.cap-review.yml`')
  }
  expect((await cli(folder, ['.'])).code).toBe(0)
})

test("the file is read from the base's tip, not from the merge base", async () => {
  const folder = repository(SHOP, { 'srv/cat.js': UNSAFE })
  git(folder, 'checkout', '-q', 'main')
  commit(folder, SWITCHED_OFF)
  const { code, report } = await review(folder, ['main..feature'])
  expect(code).toBe(0)
  expect(report).not.toContain('This change edits')
})

test('the report warns of an edit that would break later reviews', async () => {
  const { report } = await review(repository(SHOP, { [FILE]: 'profil: strict\n', 'srv/cat.js': UNSAFE }), [])
  expect(report).toMatch(/Once merged.*unknown key `profil`/)
})

test('an invalid file on the base stops every change but the one that corrects it', async () => {
  const base = { ...SHOP, [FILE]: 'rules: { SEC-01: off }\n' }
  expect((await cli(repository(base, { 'srv/cat.js': UNSAFE }), [])).code).toBe(2)
  const { code, report } = await review(repository(base, { ...SWITCHED_OFF, 'srv/cat.js': UNSAFE }), [])
  expect(code).toBe(1)
  expect(report).toContain('The review used the defaults')
})

test('include and exclude are gitignore patterns, and excluded wins', async () => {
  const files = {
    'lib/a.js': UNSAFE,
    'lib/dist/b.js': '',
    'srv/old/c.js': UNSAFE,
    'srv/d.gen.js': '',
    'srv/e.gen.js': ''
  }
  const text = "include: [lib/**/*.js]\nexclude: [./srv/old/, '*.gen.js', '!e.gen.js']\n"
  const { json } = await review(repository({ ...SHOP, [FILE]: text }, files), [])
  expect(json.files).toEqual(['lib/a.js', 'srv/e.gen.js'])
  expect(reasons(json)).toEqual({ 'lib/dist/b.js': 'excluded', 'srv/old/c.js': 'excluded', 'srv/d.gen.js': 'excluded' })
})

test('the profile or the rule list turns a strict rule on, and --profile overrides the file', async () => {
  const files = { 'srv/cat.cds': 'service Cat { entity Books { key ID : UUID } }\n' }
  const rulesOf = async (text, ...args) => {
    const { json } = await review(configured(text, files), ['.', ...args])
    return json.findings.map(finding => finding.rule)
  }
  const byDefault = await rulesOf('profile: strict', '--profile', 'default')
  const [strictRule] = (await rulesOf('profile: strict')).filter(rule => !byDefault.includes(rule))
  expect(strictRule).toBeDefined()
  expect(await rulesOf(`rules: { ${strictRule}: on }`)).toContain(strictRule)
})

test('an ignore entry suppresses its rule on its paths', async () => {
  const text = 'ignore: [{ rule: SEC-001, path: srv/old/, reason: replaced in May }]\n'
  const { json } = await review(configured(text, { 'srv/cat.js': UNSAFE, 'srv/old/cat.js': UNSAFE }), ['.'])
  expect(injections(json)).toMatchObject([{ path: 'srv/cat.js' }])
  expect(json.suppressed).toMatchObject([{ rule: 'SEC-001', path: 'srv/old/cat.js', reason: 'replaced in May' }])
})

test.for([
  ['profil: strict', /unknown key `profil` in the file; did you mean `profile`\?/],
  ['colour: red', /unknown key `colour`.*use one of: profile, rules/],
  ['profile: strikt', /did you mean `strict`\?/],
  ['rules: { SEC-01: off }', /unknown rule `SEC-01`; did you mean `SEC-001`\?/],
  ['rules: { raw-sql: off }', /did you mean `SEC-001`\?/],
  ['rules: { SEC-001: low }', /`SEC-001` cannot be `low`/],
  ['rules: [SEC-001]', /`rules` must be a mapping/],
  ['exclude: srv/old', /`exclude` must be a list/],
  ['include: [3]', /each entry of `include` must be given, as text/],
  ['ignore: [{ rule: SEC-001, path: srv/ }]', /`reason` in entry 1 of `ignore` must be given/],
  ['ignore: [{ rule: SEC-001, paht: srv/, reason: old }]', /did you mean `path`\?/],
  ['ignore: [{ rule: SEK-001, path: srv/, reason: old }]', /did you mean `SEC-001`\?/],
  ['inline-ignores: never', /`inline-ignores` cannot be `never`/]
])('%s is an error, for the schema too', async ([text, message]) => {
  const { code, stderr } = await cli(configured(text), ['.'])
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(message) })
  expect(fitsSchema(parse(text))).toBe(false)
})

test('broken YAML is an error that names the line', async () => {
  const { code, stderr } = await cli(configured('profile: strict\nrules: { a: [ }\n'), ['.'])
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(/^\.cap-review\.yml: .*line 2/) })
})

test("the manual's examples and an empty file are valid", async () => {
  const examples = [...read('docs/configuration.md').matchAll(/```yaml\n( *# \.cap-review\.yml\n.*?)```/gs)]
  expect(examples.length).toBeGreaterThan(1)
  for (const text of [...examples.map(([, yaml]) => yaml), '# nothing yet\n']) {
    expect(fitsSchema(parse(text))).toBe(true)
    expect((await cli(configured(text), ['.'])).stderr).toBe('')
  }
})

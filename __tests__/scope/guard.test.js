import { expect, test } from 'vitest'
import { cli, review } from '../support/cli.js'
import { CAP_PACKAGE, git, repository, scratch } from '../support/repository.js'
import { MODEL, SAFE, SHOP } from '../support/sample.js'

const NO_PROJECT = 'This skill only analyzes existing SAP CAP Node.js projects. Aborting.\n'
const JAVA = 'This skill only analyzes CAP Node.js. Detected Java CAP project. Aborting.\n'
const missing = signal => `Not a SAP CAP Node.js project (missing ${signal}). Aborting.\n${NO_PROJECT}`
const TOOLS_ONLY = JSON.stringify({ devDependencies: { '@sap/cds-dk': '^9' } })

test.for([
  ['an empty folder', {}, NO_PROJECT],
  ['no package.json', { 'srv/cat.cds': MODEL }, missing('package.json')],
  [
    'no CAP dependency',
    { ...SHOP, 'package.json': '{ "keywords": ["@sap/cds"] }' },
    missing('@sap/cds or @sap/cds-dk in the dependencies of package.json')
  ],
  [
    'no model',
    { 'package.json': CAP_PACKAGE, 'srv/node_modules/a.cds': MODEL },
    missing('a .cds file under srv/ or db/, or cds.requires')
  ],
  ['a Maven project', { ...SHOP, 'package.json': TOOLS_ONLY, 'pom.xml': '', 'srv/src/main/resources/a.js': '' }, JAVA],
  ['Java sources alone', { 'srv/src/main/java/App.java': '' }, JAVA]
])('refuses %s, whatever the mode', async ([, files, stderr]) => {
  const folder = scratch(files)
  for (const args of [[], ['.'], ['main..feature']]) {
    expect(await cli(folder, args)).toEqual({ code: 2, stdout: '', stderr })
  }
})

test('refuses a missing folder', async () => {
  expect(await cli(scratch(), ['-C', 'absent', '.'])).toEqual({ code: 2, stdout: '', stderr: NO_PROJECT })
})

test.for([
  ['@sap/cds-dk alone', { ...SHOP, 'package.json': TOOLS_ONLY }],
  ['cds.requires in place of a model', { 'package.json': CAP_PACKAGE, '.cdsrc.json': '{ "requires": {} }' }],
  ['a package.json with a syntax error', { ...SHOP, 'package.json': "{ dependencies: { '@sap/cds': '^9' } }" }]
])('admits %s', async ([, files]) => {
  expect((await review(scratch(files), ['package.json'])).json.files).toEqual(['package.json'])
})

test('reviews the Node.js parts beside Java, and says so', async () => {
  const folder = scratch({ ...SHOP, 'package.json': TOOLS_ONLY, 'pom.xml': '', 'srv/cat.js': SAFE })
  expect((await review(folder, ['.'])).report).toContain('Java sources skipped — out of scope')
})

test('names the CAP projects below a refused root', async () => {
  const below = { 'backend/package.json': CAP_PACKAGE, 'ui/package.json': '{}', 'gen/srv/package.json': CAP_PACKAGE }
  const { stderr } = await cli(repository(below, {}), ['main..feature'])
  const hint = 'Found a CAP project in backend/: pass -C backend (in the action: working-directory).\n'
  expect(stderr).toBe(missing('package.json') + hint)
})

test('judges the head commit, not what is checked out', async () => {
  const folder = repository({ 'README.md': '' }, SHOP)
  git(folder, 'checkout', '-q', 'main')
  expect((await review(folder, ['main..feature'])).json.files).toEqual(['package.json', 'srv/cat.cds'])
})

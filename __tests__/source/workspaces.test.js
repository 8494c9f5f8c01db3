import path from 'node:path'
import { expect, test } from 'vitest'
import { review } from '../support/cli.js'
import { CAP_PACKAGE, repository, scratch } from '../support/repository.js'
import { implementation, INJECTION, injections, on, places, SHOP, UNSAFE } from '../support/sample.js'

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]))

test('a project in a subfolder has its own paths and configuration, even under a folder named build', async () => {
  const base = { ...under('build/shop', SHOP), '.cap-review.yml': 'rules: { SEC-001: off }' }
  const folder = repository(base, { 'build/shop/srv/cat.js': UNSAFE, 'srv/cat.js': UNSAFE })
  for (const args of [['main..feature'], [], ['srv/cat.js']]) {
    const { json, report } = await review(path.join(folder, 'build/shop'), args)
    expect(json).toMatchObject({ files: ['srv/cat.js'], skipped: [] })
    expect(places(injections(json))).toEqual(['srv/cat.js:4'])
    expect(report.includes('Changed files outside this project, not reviewed: 1')).toBe(json.mode !== 'B')
  }
})

// Whether `q` can carry SQL is known only to one who follows `using` through two sibling packages.
const MODELS = {
  'packages/types/package.json': '{ "name": "@shop/types" }',
  'packages/types/index.cds':
    "using { Text, Whole } from '../basics/basics';\ntype Words : Text;\ntype Count : Whole;\n",
  'packages/basics/basics.cds': 'type Text : String;\ntype Whole : Integer;\n',
  'packages/shop/package.json': CAP_PACKAGE,
  'packages/shop/srv/cat.cds': `using { Words, Count } from '@shop/types';
@requires: 'authenticated-user'
service Cat { function search(q : Words) returns String; function find(q : Count) returns String; }
`
}
const HANDLERS = { 'packages/shop/srv/cat.js': implementation(on('search', INJECTION), on('find', INJECTION)) }
const LINKED = JSON.stringify({ dependencies: { '@sap/cds': '^9', '@shop/types': 'file:../types' } })

test.for([
  ['npm workspaces', { 'package.json': '{ "workspaces": ["./packages/*"] }' }],
  ['Yarn workspaces', { 'package.json': '{ "workspaces": { "packages": ["packages/**"] } }' }],
  ['a pnpm workspace', { 'pnpm-workspace.yaml': "packages: ['packages/*']" }],
  ['a file: dependency', { 'packages/shop/package.json': LINKED }]
])('sibling packages resolve through %s', async ([, layout]) => {
  const project = path.join(repository({ ...MODELS, ...layout }, HANDLERS), 'packages/shop')
  for (const args of [['main..feature'], ['.']]) {
    const { json, report } = await review(project, args)
    expect(places(injections(json))).toEqual(['srv/cat.js:4'])
    expect(report).not.toContain('@shop/types')
  }
})

test('a workspace is found without git, and input is followed through a sibling', async () => {
  const folder = scratch({
    'package.json': '{ "workspaces": ["*"] }',
    'sql/package.json': '{ "name": "sql", "main": "text.js" }',
    'sql/text.js': "exports.byName = name => `SELECT * FROM T WHERE a = '${name}'`\n",
    ...under('shop', {
      ...SHOP,
      'srv/cat.js': implementation(on('search', "await cds.db.run(require('sql').byName(req.data.q))"))
    })
  })
  expect(places(injections((await review(path.join(folder, 'shop'), ['.'])).json))).toEqual(['srv/cat.js:4'])
})

test('an import of a git-ignored or built file is unknown, and one of a missing file is a finding', async () => {
  const imports = ['./local.json', '../gen/a.js', '../../../beyond.js', './absent.js'].map(
    name => `require('${name}')\n`
  )
  const base = { ...under('shop', SHOP), '.gitignore': 'shop/srv/local.*\n' }
  const folder = repository(base, { 'shop/srv/cat.js': imports.join('') })
  const { json } = await review(path.join(folder, 'shop'), ['main..feature'])
  expect(places(json.findings.filter(finding => finding.severity === 'high'))).toEqual(['srv/cat.js:4'])
})

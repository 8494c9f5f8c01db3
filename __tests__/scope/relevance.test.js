import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { cli, review } from '../support/cli.js'
import { CAP_PACKAGE, commit, git, repository, scratch, write } from '../support/repository.js'
import { injections, MODEL, places, reasons, SHOP, UNSAFE } from '../support/sample.js'

const OVERSIZED = '// padding\n'.repeat(1_000_000)
const filled = (paths, value) => Object.fromEntries(paths.map(file => [file, value]))

describe('no silent skips', () => {
  const REVIEWED = ['srv/a.ts', 'srv/b.mjs', 'srv/lib/c.cjs', 'db/d.js', 'db/e.cds', 'app/ui/f.js', 'mta.yaml']
  const TESTS = ['test/a.test.js', 'tests/b.http', '__tests__/c.js']
  const EXCLUDED = [
    'srv/gen/a.js',
    'app/ui/dist/b.js',
    'db/data/c.csv',
    'tests/d.png',
    'package-lock.json',
    'yarn.lock'
  ]
  const OTHERS = ['README.md', 'lib/a.js', 'db/b.mjs', 'test/c.http', 'app/ui/package.json', 'srv/mta.yaml']
  const SKIPPED = {
    ...filled([...EXCLUDED, 'srv/binary.js'], 'excluded'),
    ...filled(OTHERS, 'not in the include list'),
    ...filled(['app/lib.min.js', 'app/bundle.js'], 'minified'),
    'app/huge.js': 'oversized (larger than 10 MB)',
    'srv/link.js': 'symbolic link',
    'srv/linked': 'symbolic link',
    'srv/vendor': 'submodule'
  }

  function everyKindOfFile() {
    const folder = repository({ ...SHOP, 'srv/old.js': '\n' }, {})
    const outside = scratch({ 'cat.js': UNSAFE })
    write(folder, {
      ...filled([...REVIEWED, ...TESTS, ...OTHERS, 'app/lib.min.js', 'CAP-CODE-REVIEW.md'], '\n'),
      ...filled([...EXCLUDED, 'test/a.test.js'], UNSAFE),
      'srv/binary.js': Buffer.from([0x7f, 0x45, 0, 1, 0xff, 0]),
      'app/bundle.js': 'f();'.repeat(1000),
      'app/huge.js': OVERSIZED,
      'srv/old.js': null,
      'srv/vendor/cat.js': UNSAFE
    })
    fs.symlinkSync(path.join(outside, 'cat.js'), path.join(folder, 'srv/link.js'))
    fs.symlinkSync(outside, path.join(folder, 'srv/linked'))
    git(path.join(folder, 'srv/vendor'), 'init', '-q')
    commit(path.join(folder, 'srv/vendor'), {})
    return folder
  }

  test('every changed file is reviewed or listed, before and after it is committed', async () => {
    const folder = everyKindOfFile()
    const uncommitted = await review(folder, [])
    commit(folder, {})
    for (const { json } of [uncommitted, await review(folder, ['main..feature'])]) {
      expect(json.files).toEqual([...REVIEWED, ...TESTS].sort())
      expect(reasons(json)).toEqual({ ...SKIPPED, 'srv/old.js': 'deleted' })
      expect(injections(json)).toEqual([])
    }
  })

  test('under a named folder an excluded folder is one row', async () => {
    const folder = everyKindOfFile()
    write(folder, { '.cap-review.yml': 'exclude: [srv/lib/]\n' })
    const { json } = await review(folder, ['srv'])
    expect(json.files).toEqual(['srv/a.ts', 'srv/b.mjs', 'srv/cat.cds'])
    expect(reasons(json)).toMatchObject({ 'srv/gen/': 'excluded', 'srv/lib/': 'excluded', 'srv/vendor': 'submodule' })
    const named = await review(folder, ['srv/gen/a.js', 'srv/linked/cat.js', 'app/ui/dist'])
    expect(reasons(named.json)).toEqual({
      'srv/gen/a.js': 'excluded',
      'srv/linked/cat.js': 'symbolic link',
      'app/ui/dist/': 'excluded'
    })
  })

  test('neither a long line nor a NUL in a comment hides a handler', async () => {
    const handlers = { 'srv/cat.js': `${UNSAFE}// ${'x '.repeat(5000)}\0\n` }
    const { json } = await review(scratch({ ...SHOP, ...handlers }), ['.'])
    expect(places(injections(json))).toEqual(['srv/cat.js:4'])
  })
})

test.for([
  ['package.json', JSON.stringify({ ...JSON.parse(CAP_PACKAGE), cds: { folders: { srv: './services/' } } })],
  ['.cdsrc.json', '{ "folders": { "srv": "services" } }']
])('cds.folders in %s moves the guard and the filter', async ([file, text]) => {
  const files = { 'package.json': CAP_PACKAGE, [file]: text, 'services/cat.cds': MODEL }
  const { json } = await review(repository(files, { 'services/cat.js': UNSAFE, 'srv/cat.js': UNSAFE }), [])
  expect(places(injections(json))).toEqual(['services/cat.js:4'])
  expect(reasons(json)).toEqual({ 'srv/cat.js': 'not in the include list' })
})

describe('limits', () => {
  const nested = (open, close) => open.repeat(50_000) + close.repeat(50_000)

  test.for([
    ['srv/huge.js', OVERSIZED],
    ['srv/deep.js', `x = ${nested('[', ']')}`],
    ['srv/deep.cds', `@a: ${nested('[', ']')} entity Deep { key ID : UUID }`],
    ['xs-security.json', nested('[', ']')],
    ['mta.yaml', `a: ${nested('[', ']')}`]
  ])('%s stops the review until it is excluded', async ([file, text]) => {
    const folder = scratch({ ...SHOP, [file]: text })
    const { code, stderr } = await cli(folder, ['.'])
    expect({ code, stderr }).toEqual({
      code: 2,
      stderr: expect.stringMatching(`^${file} .*"exclude" in .cap-review.yml`)
    })
    write(folder, { '.cap-review.yml': `exclude: [${file}]\n` })
    expect((await cli(folder, ['.'])).code).toBe(0)
  })

  test('more than 20,000 files in scope stop the review', async () => {
    const folder = scratch({ ...SHOP, 'srv/many/0.js': '' })
    for (let count = 1; count < 20_000; count++) fs.writeFileSync(path.join(folder, `srv/many/${count}.js`), '')
    const { code, stderr } = await cli(folder, ['.'])
    expect({ code, stderr }).toEqual({
      code: 2,
      stderr: expect.stringMatching(/20,000\. srv\/many\/ holds.*"exclude"/)
    })
  })
})

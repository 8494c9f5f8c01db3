import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { cli, review, ROOT } from '../support/cli.js'
import { git, repository, scratch } from '../support/repository.js'
import { SAFE, SHOP, UNSAFE } from '../support/sample.js'

const unsafeChange = () => repository(SHOP, { 'srv/cat.js': UNSAFE })

/** Options that make Node.js run this code before the command line. */
function preloading(code) {
  const file = path.join(scratch({ 'preload.mjs': code }), 'preload.mjs')
  return { env: { ...process.env, NODE_OPTIONS: `--import ${pathToFileURL(file)}` } }
}

describe('arguments', () => {
  test('every way to name two refs gives the same summary, and nothing else on standard output', async () => {
    const folder = unsafeChange()
    for (const args of ['main..feature', 'main...feature', 'main feature', 'main vs feature']) {
      const { code, stdout, stderr, json } = await review(folder, args.split(' '))
      const { high, medium, low, total } = json.counts
      expect({ code, stderr }).toEqual({ code: 1, stderr: '' })
      expect(stdout.split('\n')).toEqual([
        '## CAP code review — summary',
        '',
        '| Severity | Count |',
        '|---|---|',
        '| Critical | 1 |',
        `| High | ${high} |`,
        `| Medium | ${medium} |`,
        `| Low | ${low} |`,
        `| **Total** | ${total} |`,
        '',
        'Report: ./CAP-CODE-REVIEW.md (1 files analyzed, 0 skipped)',
        'Mode: A: branch compare',
        'Base: main   Head: feature',
        ''
      ])
    }
  })

  test('paths win over refs only when all of them exist', async () => {
    const folder = repository({ ...SHOP, 'docs/a.md': '', 'a..b': '' }, { 'notes.md': '' })
    git(folder, 'branch', 'docs', 'main')
    const modeOf = async (...args) => (await review(folder, args)).json.mode
    expect(await modeOf('docs', 'feature')).toBe('A')
    expect(await modeOf('main..')).toBe('A')
    expect(await modeOf('docs', 'notes.md')).toBe('B')
    expect(await modeOf('a..b')).toBe('B')
  })

  test('-C names the root, and paths and output files start there', async () => {
    const folder = scratch({ 'shop/package.json': SHOP['package.json'], 'shop/srv/cat.cds': SHOP['srv/cat.cds'] })
    expect((await cli(folder, ['-C', 'shop', '--json', 'out/r.json', './srv/'])).code).toBe(0)
    expect(JSON.parse(fs.readFileSync(path.join(folder, 'shop/out/r.json'))).files).toEqual(['srv/cat.cds'])
    expect(fs.readdirSync(folder)).toEqual(['shop'])
  })

  test.for([
    ['--fail-onn high', /Unknown option --fail-onn; did you mean --fail-on\?/],
    ['-x', /Unknown option -x\./],
    ['--fail-on severe', /--fail-on cannot be 'severe'.*critical, high, medium, low, none/],
    ['--profile lax', /--profile cannot be 'lax'/],
    ['--json', /--json needs a value/],
    ['--sarif --only-new', /--sarif needs a value/],
    ['--only-new=yes', /--only-new takes no value/],
    ['--json srv/cat.js', /Will not write results to .*cat\.js/],
    ['--json r.json --sarif r.json', /Will not write results to .*r\.json/],
    ['main..nope', /Unknown ref 'nope'/],
    ['main..--output=x', /Unknown ref '--output=x'/],
    ['srv/cta.js', /No such file.*srv\/cta\.js; did you mean `srv\/cat\.js`/],
    ['srv/cat.js srv/other.js', /No such file.*srv\/other\.js/],
    ['-- main feature', /No such file.*main/],
    ['../elsewhere', /lies outside the project/]
  ])('%s is refused', async ([args, message]) => {
    const folder = unsafeChange()
    const { code, stdout, stderr } = await cli(folder, args.split(' '))
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
    expect(stderr).toMatch(message)
    expect(stderr).not.toMatch(/^\s+at /m)
    expect(git(folder, 'status', '--porcelain')).toBe('')
  })

  test('--help, --version, --list-rules and --explain need no project', async () => {
    const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json')))
    const answers = {
      '--help': '--fail-on',
      '--version': version,
      '--list-rules': 'SEC-001',
      '--explain=SEC-001': 'Why'
    }
    for (const [flag, text] of Object.entries(answers)) {
      expect(await cli(scratch(), [flag])).toEqual({ code: 0, stdout: expect.stringContaining(text), stderr: '' })
    }
  })
})

describe('gate', () => {
  test('fails from the chosen severity up', async () => {
    const exitOf = async (folder, ...args) => (await cli(folder, ['srv', ...args])).code
    const high = scratch({ ...SHOP, 'srv/cat.js': SAFE, 'srv/broken.js': 'let = = 1\n' })
    expect(await exitOf(high)).toBe(0)
    expect(await exitOf(high, '--fail-on', 'high')).toBe(1)
    expect(await exitOf(high, '--fail-on', 'low')).toBe(1)
    const critical = scratch({ ...SHOP, 'srv/cat.js': UNSAFE })
    expect(await exitOf(critical, '--fail-on', 'none')).toBe(0)
    expect(await exitOf(critical, '--only-new')).toBe(1)
  })
})

describe('failures', () => {
  test.for([
    ['in the pipeline', "Object.defineProperty(performance, 'now', { value: () => { throw 'out of order' } })"],
    ['outside it', "process.stdout.write = () => setImmediate(() => { throw new Error('out of order') })"]
  ])('a crash %s is exit 2', async ([, code]) => {
    const result = await cli(unsafeChange(), ['main..feature'], preloading(code))
    expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('out of order') })
  })

  test('an error holds no secret and no command for the runner', async () => {
    const token = ['ghp', 'a1B2c3D4e5F6g7H8i9J0k1L2m3N4o5P6q7R8'].join('_')
    const { stderr } = await cli(unsafeChange(), [`main..${token}/##[error]`])
    expect(stderr).toContain('Unknown ref')
    expect(stderr).not.toMatch(/a1B2c3D4|##\[/)
  })
})

describe('start-up', () => {
  async function heavyPartsLoadedBy(folder, args) {
    const coverage = scratch()
    await cli(folder, args, { env: { ...process.env, NODE_V8_COVERAGE: coverage } })
    const scripts = fs
      .readdirSync(coverage)
      .flatMap(file => JSON.parse(fs.readFileSync(path.join(coverage, file))).result)
    const files = scripts.filter(({ url }) => url.startsWith('file:')).map(({ url }) => fileURLToPath(url))
    const code = files.map(file => fs.readFileSync(file, 'utf8')).join('\n')
    return {
      scriptParser: code.includes('allowNewTargetOutsideFunction'),
      cdsCompiler: files.some(file => file.includes('cds-compiler')),
      rules: /id: ["']SEC-001["']/.test(code)
    }
  }

  test('--help and an empty scope load neither parser nor the rules', async () => {
    const folder = repository({ ...SHOP, 'srv/cat.js': UNSAFE }, { 'README.md': 'Shop\n' })
    const none = { scriptParser: false, cdsCompiler: false, rules: false }
    expect(await heavyPartsLoadedBy(folder, ['--help'])).toEqual(none)
    expect(await heavyPartsLoadedBy(folder, ['main..feature', '--json', 'r.json'])).toEqual(none)
    expect(await heavyPartsLoadedBy(folder, ['.'])).toEqual({ scriptParser: true, cdsCompiler: true, rules: true })
  })

  test('progress shows on a terminal after one second, and is wiped', async () => {
    const folder = unsafeChange()
    const stderrOf = async (isTerminal, elapsed) => {
      const setUp = `process.stderr.isTTY = ${isTerminal}; performance.now = () => ${elapsed}`
      return (await cli(folder, ['.'], preloading(setUp))).stderr
    }
    expect(await stderrOf(true, 1001)).toBe('\r\x1b[KReading files…\r\x1b[K')
    expect(await stderrOf(true, 999)).toBe('')
    expect(await stderrOf(false, 1001)).toBe('')
  })
})

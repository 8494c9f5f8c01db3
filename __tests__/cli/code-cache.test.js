import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { CLI, review, ROOT, run } from '../support/cli.js'
import { scratch } from '../support/repository.js'
import { DEFECT, SHOP } from '../support/shop.js'

const PROJECT = { ...SHOP, ...DEFECT }
const cacheIn = temporary => path.join(temporary, `cap-review-cache-${process.getuid()}`)
const entriesIn = temporary => fs.readdirSync(cacheIn(temporary)).map(name => path.join(cacheIn(temporary), name))
const environment = (TMPDIR, more) => ({ ...process.env, NODE_DISABLE_COMPILE_CACHE: '', TMPDIR, ...more })

async function reviewWith(temporary, more) {
  const { code, stderr, json } = await review(scratch(PROJECT), ['.'], { env: environment(temporary, more) })
  expect({ code, stderr }).toEqual({ code: 1, stderr: '' })
  return json.findings
}

describe('the code cache', () => {
  test('changes no finding, and holds nothing of the project', async () => {
    const temporary = scratch()
    const plain = await reviewWith(temporary, { NODE_DISABLE_COMPILE_CACHE: '1' })
    expect(fs.readdirSync(temporary)).toEqual([])
    expect(await reviewWith(temporary)).toEqual(plain)
    expect(await reviewWith(temporary)).toEqual(plain)

    const stored = Buffer.concat(entriesIn(temporary).map(file => fs.readFileSync(file)))
    expect(stored.includes('BABEL_PARSER_SYNTAX_ERROR')).toBe(true)
    expect(stored.includes(plain[0].path)).toBe(false)
  })

  test('does not disturb another version of Node.js, which accepts our flags for V8 too', async () => {
    const temporary = scratch()
    await reviewWith(temporary)
    const other = await run(process.execPath, [CLI, '.'], { cwd: scratch(PROJECT), env: environment(temporary) })
    expect(other).toMatchObject({ code: 1, stderr: '' })
  })

  test('replaces entries that are cut short or altered', async () => {
    const temporary = scratch()
    const findings = await reviewWith(temporary)
    const damaged = entriesIn(temporary).map((file, index) => {
      const whole = fs.readFileSync(file)
      const bytes = index % 2 === 0 ? whole.subarray(0, index) : whole.fill(0xff, whole.length >> 1)
      fs.writeFileSync(file, bytes)
      return { file, bytes }
    })
    expect(await reviewWith(temporary)).toEqual(findings)
    expect(damaged.filter(({ file, bytes }) => fs.readFileSync(file).equals(bytes))).toEqual([])
  })

  test('runs the new code after an update that keeps the length of a file', async () => {
    const [temporary, installed] = [scratch(), scratch()]
    for (const name of ['dist', 'references', 'package.json'])
      fs.cpSync(path.join(ROOT, name), path.join(installed, name), { recursive: true })
    const command = [path.join(installed, path.relative(ROOT, CLI)), '--list-rules']
    const listRules = async () => (await run(process.execPath, command, { env: environment(temporary) })).stdout
    expect(await listRules()).toContain('SEC-001')

    for (const name of fs.readdirSync(path.join(installed, 'dist')).filter(file => file.endsWith('.cli.js'))) {
      const file = path.join(installed, 'dist', name)
      fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replaceAll('SEC-001', 'SEC-901'))
    }
    expect(await listRules()).toContain('SEC-901')
  })

  test.each([
    ['others can write to', 0o1777],
    ['a checkout could have made', 0o700]
  ])('leaves a folder alone that %s', async (_, mode) => {
    const temporary = scratch()
    fs.mkdirSync(cacheIn(temporary))
    fs.chmodSync(cacheIn(temporary), mode)
    await reviewWith(temporary)
    expect(entriesIn(temporary)).toEqual([])
  })

  test('follows no link', async () => {
    const [temporary, target] = [scratch(), scratch()]
    fs.chmodSync(target, 0o1700)
    fs.symlinkSync(target, cacheIn(temporary))
    await reviewWith(temporary)
    expect(fs.readdirSync(target)).toEqual([])
  })

  test('is never made inside the project', async () => {
    const project = scratch({ ...PROJECT, 'tmp/kept': '' })
    const { code } = await review(project, ['.'], { env: environment(path.join(project, 'tmp')) })
    expect([code, fs.readdirSync(path.join(project, 'tmp'))]).toEqual([1, ['kept']])
  })

  test('is done without when there is no temporary folder', async () => {
    const missing = path.join(scratch(), 'missing')
    await reviewWith(missing)
    expect(fs.existsSync(missing)).toBe(false)
  })
})

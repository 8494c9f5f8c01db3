// How the action gets the CDS compiler.
import fs from 'node:fs'
import path from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { beforeAll, expect, test } from 'vitest'
import { COMPILER } from '../../src/action/compiler.js'
import { npmCandidates } from '../../src/action/npm.js'
import { ROOT } from '../support/cli.js'
import { compilerTarball, startRegistry } from '../support/registry.js'
import { repository, scratch, write } from '../support/repository.js'
import { checkout, copyOfAction, pullRequest, runAction } from '../support/runner.js'
import { DEFECT, SHOP } from '../support/shop.js'

let tarball
beforeAll(async () => {
  tarball = await compilerTarball()
})

function review(head, { env, ...options }) {
  const origin = repository(SHOP, head)
  const inputs = { 'upload-artifact': false }
  return runAction(origin, pullRequest(origin), { inputs, ...options, env: { RUNNER_TOOL_CACHE: scratch(), ...env } })
}

/** A Node.js as the runner unpacks it, with these files around `bin/node`. */
function runnerNode(files) {
  const folder = scratch({ 'bin/.keep': '', 'lib/.keep': '', ...files })
  // Some builds of Node.js keep their code in shared libraries beside the program.
  const libraries = path.join(process.execPath, '../../lib')
  for (const name of fs.existsSync(libraries) ? fs.readdirSync(libraries) : []) {
    if (/\.(so|dylib)\b/.test(name)) fs.symlinkSync(path.join(libraries, name), path.join(folder, 'lib', name))
  }
  fs.copyFileSync(process.execPath, path.join(folder, 'bin/node'), fs.constants.COPYFILE_FICLONE)
  return path.join(folder, 'bin/node')
}

test('the pin is that of the lockfile', () => {
  const { packages } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package-lock.json'), 'utf8'))
  const { name, ...pin } = COMPILER
  expect(packages[`node_modules/${name}`]).toMatchObject(pin)
  expect(packages[`node_modules/${name}`].dependencies).toBeUndefined()
})

test("it is installed once, and the checkout's .npmrc and node_modules have no say", async () => {
  const [registry, other] = await Promise.all([startRegistry(tarball), startRegistry(tarball)])
  const origin = repository(SHOP, { ...DEFECT, '.npmrc': `@sap:registry=${other.url}\n` })
  const event = pullRequest(origin)
  const workspace = checkout(origin, event.ref)
  write(workspace, { 'node_modules/@sap/cds-compiler/lib/main.js': 'process.exit(0)' })
  const action = copyOfAction(path.join(workspace, '.github/actions/cap-review'))
  const options = { workspace, action, env: { ...registry.env, RUNNER_TOOL_CACHE: scratch() } }

  expect((await runAction(origin, event, options)).outputs).toMatchObject({ result: 'failed', critical: '1' })
  expect(registry.requests.splice(0)).toContainEqual(expect.stringMatching(/\.tgz$/))
  const again = await runAction(origin, event, options)
  expect(again.outputs.critical).toBe('1')
  expect(again.log).not.toContain('Installing')
  expect([...registry.requests, ...other.requests]).toEqual([])
})

test('a download with other bytes is turned down, and nothing is cached', async () => {
  const registry = await startRegistry(gzipSync(gunzipSync(tarball), { level: 1 }))
  const cache = scratch()
  const step = await review(DEFECT, { env: { ...registry.env, RUNNER_TOOL_CACHE: cache } })
  expect(step).toMatchObject({
    code: 1,
    errors: [expect.stringContaining('EINTEGRITY')],
    outputs: { result: 'refused' }
  })
  expect(fs.readdirSync(cache, { recursive: true })).toEqual(['cap-review-cds-compiler'])
})

test("with no npm on the path, the one beside the runner's Node is run, with scripts off", async () => {
  const npm = 'console.error(process.argv.slice(2).join(" ")); process.exit(1)'
  const node = runnerNode({ 'lib/node_modules/npm/bin/npm-cli.js': npm })
  const { errors } = await review(DEFECT, { node, env: { PATH: scratch() } })
  expect(errors).toEqual([expect.stringMatching(/^ci --ignore-scripts/m)])
})

test('no npm at all is advice, unless a copy lies beside the action or there is nothing to review', async () => {
  const options = { node: runnerNode(), env: { PATH: scratch() } }
  expect(await review(DEFECT, options)).toMatchObject({
    code: 1,
    errors: [expect.stringContaining('actions/setup-node')]
  })
  expect((await review({ 'README.md': '' }, options)).outputs.result).toBe('no-changes')

  const action = copyOfAction()
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(action, 'node_modules'), 'junction')
  expect((await review(DEFECT, { ...options, action })).outputs.critical).toBe('1')
})

test('on Windows npm is started through its script, and never from a relative folder', () => {
  const node = 'C:\\runner\\node24\\bin\\node.exe'
  expect(npmCandidates('.;C:\\Program Files\\nodejs;node_modules\\.bin', node, path.win32)).toEqual([
    { file: node, args: ['C:\\Program Files\\nodejs\\node_modules\\npm\\bin\\npm-cli.js'] },
    { file: node, args: ['C:\\runner\\node24\\bin\\node_modules\\npm\\bin\\npm-cli.js'] }
  ])
})

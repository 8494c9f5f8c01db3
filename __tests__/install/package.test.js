// The command line, installed into an empty folder as users install it.
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { ROOT, run } from '../support/cli.js'
import { compilerTarball, startRegistry } from '../support/registry.js'
import { commit, git, scratch } from '../support/repository.js'
import { copyOfAction } from '../support/runner.js'
import { DEFECT, SHOP } from '../support/shop.js'

async function packedTarball() {
  const folder = scratch()
  await run('npm', ['pack', '--pack-destination', folder], { cwd: ROOT })
  return path.join(folder, fs.readdirSync(folder)[0])
}

function gitUrl() {
  const folder = copyOfAction()
  git(folder, 'init', '-q')
  commit(folder, {})
  return `git+${pathToFileURL(folder)}`
}

test.each([
  ['npm pack', packedTarball],
  ['a git URL', gitUrl]
])('from %s, npx cap-review reviews a project', async (_, source) => {
  // The registry has the compiler alone, so an install that wanted a dev dependency would fail.
  const registry = await startRegistry(await compilerTarball())
  const options = { cwd: scratch(), env: { PATH: process.env.PATH, HOME: scratch(), ...registry.env } }
  const installed = await run('npm', ['install', '--no-audit', '--no-update-notifier', await source()], options)
  expect(installed.code, installed.stderr).toBe(0)
  const capReview = (...args) => run('npx', ['--offline', 'cap-review', ...args], options)

  const project = scratch({ ...SHOP, ...DEFECT })
  expect(await capReview('-C', project, '.')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('| Critical | 1 |')
  })
  const report = fs.readFileSync(path.join(project, 'CAP-CODE-REVIEW.md'), 'utf8')
  expect(report).toContain('references/security-checklist.md#raw-sql')
  expect((await capReview('--explain', 'SEC-001')).stdout).toContain('https://cap.cloud.sap/')
})

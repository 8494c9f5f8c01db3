import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { cli, ROOT } from '../support/cli.js'
import { repository, scratch } from '../support/repository.js'
import { DEFECT, SHOP } from '../support/shop.js'

const read = file => fs.readFileSync(path.join(ROOT, 'dist', file), 'utf8')

/** Which parsers a run loads. V8's coverage lists every script that ran. */
async function parsersLoaded(folder, args) {
  const coverage = scratch()
  await cli(folder, args, { env: { ...process.env, NODE_V8_COVERAGE: coverage } })
  const scripts = fs
    .readdirSync(coverage)
    .flatMap(file => JSON.parse(fs.readFileSync(path.join(coverage, file), 'utf8')).result)
    .filter(({ url }) => url.startsWith('file:'))
    .map(({ url }) => fileURLToPath(url))
  return {
    scripts: scripts.some(file => fs.readFileSync(file, 'utf8').includes('BABEL_PARSER_SYNTAX_ERROR')),
    cds: scripts.some(file => file.includes('cds-compiler'))
  }
}

test('--help and an empty scope load neither parser', async () => {
  expect(await parsersLoaded(repository(SHOP, DEFECT), [])).toEqual({ scripts: true, cds: true })
  expect(await parsersLoaded(scratch(), ['--help'])).toEqual({ scripts: false, cds: false })
  expect(await parsersLoaded(repository(SHOP, { 'README.md': '' }), [])).toEqual({ scripts: false, cds: false })
})

test('the bundle carries the licences of what it holds, and no SAP package', () => {
  const lines = read('licenses.txt').split('\n')
  expect(lines).toEqual(
    expect.arrayContaining([
      '@actions/artifact',
      '@actions/core',
      '@babel/parser',
      '@octokit/rest',
      'ignore',
      'tar',
      'yaml'
    ])
  )
  expect(lines.filter(line => line.startsWith('@sap/'))).toEqual([])
})

test('the command is executable', () => {
  expect(read('cli.js')).toMatch(/^#!\/usr\/bin\/env node\n/)
  fs.accessSync(path.join(ROOT, 'dist/cli.js'), fs.constants.X_OK)
})

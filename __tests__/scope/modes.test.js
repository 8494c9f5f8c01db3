import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { cli, review } from '../support/cli.js'
import { commit, git, repository, scratch, write } from '../support/repository.js'
import { injections, places, reasons, SAFE, SHOP, UNSAFE } from '../support/sample.js'

const NO_DEFAULT_BRANCH = "No default branch detected. Pass 'base..head' explicitly.\n"
const unsafeChange = () => repository({ ...SHOP, 'srv/cat.js': SAFE }, { 'srv/cat.js': UNSAFE })

function cloneOf(origin, ...options) {
  const folder = scratch()
  git(origin, 'config', 'uploadpack.allowFilter', 'true')
  git(folder, 'clone', '-q', ...options, pathToFileURL(origin).href, '.')
  return folder
}

function stateOfGit(folder) {
  const files = fs.readdirSync(path.join(folder, '.git'), { recursive: true }).sort()
  return files.map(file => [file, fs.statSync(path.join(folder, '.git', file)).mtimeMs])
}

describe('mode A', () => {
  test('reads the head commit since the merge base, whatever is checked out', async () => {
    const folder = unsafeChange()
    git(folder, 'checkout', '-q', 'main')
    commit(folder, { 'srv/later.js': SAFE })
    write(folder, { 'srv/cat.js': 'not even code' })
    const { json } = await review(folder, ['main..feature'])
    expect(json).toMatchObject({ mode: 'A', base: 'main', head: 'feature', files: ['srv/cat.js'], skipped: [] })
    expect(places(injections(json))).toEqual(['srv/cat.js:4'])
  })

  test('tries a name on origin', async () => {
    expect((await review(cloneOf(unsafeChange()), ['main..feature'])).json.files).toEqual(['srv/cat.js'])
  })

  test('unrelated histories are message 5', async () => {
    const folder = unsafeChange()
    git(folder, 'checkout', '-q', '--orphan', 'island')
    commit(folder, {})
    const stderr = 'No common ancestor between main and island. Aborting.\n'
    expect(await cli(folder, ['main..island'])).toEqual({ code: 2, stdout: '', stderr })
  })

  test('a shallow clone says how to get the history', async () => {
    for (const branches of ['--single-branch', '--no-single-branch']) {
      const { code, stderr } = await cli(cloneOf(unsafeChange(), '--depth=1', branches), ['main..feature'])
      expect(code).toBe(2)
      expect(stderr).toMatch(/shallow.*missing.*git fetch --unshallow/)
    }
  })

  test('a change that only deletes a .cds file is reviewed', async () => {
    const open = { ...SHOP, 'srv/cat.cds': 'service Cat { entity Books { key ID : UUID } }\n' }
    const auth = "using Cat from './cat';\nannotate Cat with @requires: 'admin';\n"
    const { code, json } = await review(repository({ ...open, 'srv/auth.cds': auth }, { 'srv/auth.cds': null }), [])
    expect(code).toBe(1)
    expect(json).toMatchObject({ files: [], skipped: [{ path: 'srv/auth.cds', reason: 'deleted' }] })
    expect(json.findings).toMatchObject([{ severity: 'critical', path: 'srv/cat.cds', status: 'new' }])
  })
})

describe('mode B', () => {
  test('reviews exactly the named files, with the rest as context, and needs no git', async () => {
    const folder = scratch({ ...SHOP, 'srv/cat.js': UNSAFE, 'srv/other.js': UNSAFE })
    const names = ['srv/cat.js', './srv/../srv/cat.js', path.join(folder, 'srv/cat.js')]
    const { json } = await review(folder, names, { env: { PATH: scratch() } })
    expect(json).toMatchObject({ mode: 'B', files: ['srv/cat.js'], skipped: [] })
    expect(places(injections(json))).toEqual(['srv/cat.js:4'])
    expect(json.findings[0]).not.toHaveProperty('status')
  })

  test('takes an absolute path that leads through a link to the project', async () => {
    const link = path.join(scratch(), 'link')
    const folder = scratch(SHOP)
    fs.symlinkSync(folder, link)
    expect((await review(folder, [path.join(link, 'srv')])).json.files).toEqual(['srv/cat.cds'])
  })
})

describe('mode C', () => {
  test('takes committed, staged, modified and untracked files from the working tree', async () => {
    const before = { 'srv/modified.js': SAFE, 'srv/gone.js': SAFE, 'srv/same.js': UNSAFE, '.gitignore': 'local.js\n' }
    const folder = repository({ ...SHOP, ...before }, { 'srv/cat.js': SAFE })
    write(folder, { 'srv/staged.js': SAFE })
    git(folder, 'add', '.')
    write(folder, { 'srv/cat.js': UNSAFE, 'srv/modified.js': '\n', 'srv/gone.js': null })
    write(folder, { 'srv/new/untracked.js': '\n', 'srv/local.js': UNSAFE, 'CAP-CODE-REVIEW.md': '' })
    const { json, stdout } = await review(folder, [])
    expect(json.files).toEqual(['srv/cat.js', 'srv/modified.js', 'srv/new/untracked.js', 'srv/staged.js'])
    expect(reasons(json)).toEqual({ 'srv/gone.js': 'deleted' })
    expect(places(injections(json))).toEqual(['srv/cat.js:4'])
    expect(stdout).toMatch(/Mode: C: default diff\nBase: main {3}Head: HEAD\n$/)
  })

  test('the base is origin/HEAD, else main, else master, else message 4', async () => {
    const folder = repository(SHOP, {})
    const baseOf = async () => (await review(folder, [])).json.base
    git(folder, 'branch', 'master')
    git(folder, 'update-ref', 'refs/remotes/origin/trunk', 'main')
    git(folder, 'update-ref', 'refs/remotes/origin/master', 'main')
    git(folder, 'symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/trunk')
    expect(await baseOf()).toBe('origin/trunk')
    git(folder, 'update-ref', '-d', 'refs/remotes/origin/trunk')
    expect(await baseOf()).toBe('main')
    git(folder, 'branch', '-D', 'main')
    expect(await baseOf()).toBe('master')
    git(folder, 'branch', '-D', 'master')
    expect(await baseOf()).toBe('origin/master')
    git(folder, 'update-ref', '-d', 'refs/remotes/origin/master')
    expect(await cli(folder, [])).toEqual({ code: 2, stdout: '', stderr: NO_DEFAULT_BRANCH })
    expect((await cli(scratch(SHOP), [])).stderr).toContain(NO_DEFAULT_BRANCH)
  })

  test('works in a hook of a linked worktree, where git sets its own variables', async () => {
    const origin = repository(
      { 'shop/package.json': SHOP['package.json'], 'shop/srv/cat.cds': SHOP['srv/cat.cds'] },
      {}
    )
    const folder = path.join(scratch(), 'linked')
    git(origin, 'worktree', 'add', '-q', folder)
    write(folder, { 'shop/srv/cat.js': UNSAFE })
    const env = {
      ...process.env,
      GIT_DIR: git(folder, 'rev-parse', '--absolute-git-dir'),
      GIT_INDEX_FILE: '.git/index'
    }
    expect((await review(path.join(folder, 'shop'), [], { env })).json.files).toEqual(['srv/cat.js'])
  })

  test('reads from the commit what a sparse checkout leaves off the disk', async () => {
    const helper = {
      'lib/sql.js': "exports.find = q => require('@sap/cds').db.run(`SELECT * FROM T WHERE a = '${q}'`)\n"
    }
    const folder = repository({ ...SHOP, '.cap-review.yml': 'include: [lib/]\n' }, helper)
    git(folder, 'sparse-checkout', 'set', 'srv')
    expect((await review(folder, [])).json.files).toEqual(['lib/sql.js'])
  })
})

describe('git stays read-only', () => {
  test('nothing in .git changes, and no program that the repository names is run', async () => {
    const folder = repository({ ...SHOP, 'srv/cat.js': SAFE, '.gitattributes': '* filter=spy diff=spy\n' }, {})
    const traces = scratch()
    const spy = `touch ${traces}/ran; cat`
    for (const key of [
      'core.fsmonitor',
      'filter.spy.clean',
      'filter.spy.smudge',
      'diff.spy.textconv',
      'diff.external'
    ]) {
      git(folder, 'config', key, spy)
    }
    git(folder, 'config', 'filter.spy.required', 'true')
    fs.utimesSync(path.join(folder, 'srv/cat.cds'), 1, 1)
    write(folder, { 'srv/cat.js': UNSAFE })
    const before = stateOfGit(folder)
    expect((await review(folder, [])).json.files).toEqual(['srv/cat.js'])
    expect(stateOfGit(folder)).toEqual(before)
    expect(fs.readdirSync(traces)).toEqual([])
  })

  test('a partial clone is not made to fetch', async () => {
    const folder = cloneOf(unsafeChange(), '--filter=blob:none')
    const before = stateOfGit(folder)
    const { code, stderr } = await cli(folder, ['main..feature'])
    expect(code).toBe(2)
    expect(stderr).toMatch(/partial: it lacks the content of srv\/cat\.js/)
    expect(stateOfGit(folder)).toEqual(before)
  })

  test('a repository that another user owns is read', async () => {
    const env = { ...process.env, GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }
    expect((await review(unsafeChange(), [], { env })).json.files).toEqual(['srv/cat.js'])
  })

  test('a missing git is named', async () => {
    const { code, stderr } = await cli(unsafeChange(), ['main..feature'], { env: { PATH: scratch() } })
    expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(/^Could not run git.*Install git/) })
  })
})

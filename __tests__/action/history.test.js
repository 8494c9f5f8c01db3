// The action on every kind of checkout, with the missing history from the API.
import fs from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { startGitHubApi } from '../support/github-api.js'
import { serve } from '../support/loopback.js'
import { commit, git, repository, scratch } from '../support/repository.js'
import { checkout, eventOf, pullRequest, runAction } from '../support/runner.js'
import { DEFECT, inFolder, INJECTION, SHOP, SOUND } from '../support/shop.js'

const kinds = calls => calls.map(({ kind }) => kind)
const count = (calls, kind) => kinds(calls).filter(other => other === kind).length
const review = (origin, event, options) =>
  runAction(origin, event, { ...options, inputs: { 'upload-artifact': false, ...options?.inputs } })

function expectTheDefect({ errors, outputs, json }, files = ['srv/shop.js']) {
  expect(outputs, errors.join('\n')).toMatchObject({ result: 'failed', critical: '1' })
  expect(json.files).toEqual(files)
  expect(json.findings[0]).toMatchObject({ rule: 'SEC-001', path: 'srv/shop.js', line: 3 })
}

function expectNoReview({ code, errors, outputs }, cause) {
  expect(errors).toEqual([expect.stringMatching(cause)])
  expect({ code, result: outputs.result }).toEqual({ code: 1, result: 'refused' })
}

function change(base = SHOP, head = DEFECT) {
  const origin = repository(base, head)
  return { origin, event: pullRequest(origin) }
}

describe('checkouts', () => {
  test('a full clone needs no API and no token', async () => {
    const { origin, event } = change()
    const workspace = checkout(origin, event.ref, { depth: 0 })
    const step = await review(origin, event, { workspace, inputs: { token: '' } })
    expectTheDefect(step)
    expect(step.calls).toEqual([])
  })

  test('a base that has moved on adds nothing to the scope, and lines are those of the head', async () => {
    const tail = '\n\n\n\n\n// end\n'
    const origin = repository({ ...SHOP, 'srv/shop.js': INJECTION + tail }, { 'srv/shop.js': `${INJECTION}${tail}\n` })
    git(origin, 'checkout', '-q', 'main')
    commit(origin, { 'srv/later.js': SOUND, 'srv/shop.js': `\n\n${INJECTION}${tail}` })
    const step = await review(origin, pullRequest(origin))
    expectTheDefect(step)
    expect(step.json.findings[0].status).toBe('existing')
  })

  test("pull_request_target reads a fork's head, which is on no branch and not on disk", async () => {
    const { origin, event } = change({ 'README.md': '' }, inFolder('shop', { ...SHOP, ...DEFECT }))
    git(origin, 'branch', '-D', 'feature')
    const target = eventOf(origin, 'pull_request_target', 'refs/heads/main', event.payload)
    const step = await review(origin, target, { inputs: { 'working-directory': 'shop' } })
    expectTheDefect(step, ['package.json', 'srv/shop.cds', 'srv/shop.js'])
  })

  test.each(['.git', 'git'])('without %s, files on disk spare their download', async missing => {
    const { origin, event } = change(inFolder('backend', SHOP), inFolder('backend', DEFECT))
    const workspace = checkout(origin, event.ref)
    if (missing === '.git') fs.rmSync(path.join(workspace, '.git'), { recursive: true })
    const env = missing === 'git' ? { PATH: scratch() } : {}
    const step = await review(origin, event, { workspace, env, inputs: { 'working-directory': 'backend' } })
    expectTheDefect(step)
    const downloads = step.calls.filter(({ kind }) => kind === 'git/blobs').map(({ name }) => name)
    expect(downloads).toEqual([git(origin, 'rev-parse', 'main:backend/srv/shop.js')])
  })

  test.each([true, false])(
    "below checkout's path (with .git: %s), annotations start at the repository",
    async isClone => {
      const { origin, event } = change(inFolder('backend', SHOP), inFolder('backend', DEFECT))
      const workspace = checkout(origin, event.ref, { below: 'code' })
      if (!isClone) fs.rmSync(path.join(workspace, 'code/.git'), { recursive: true })
      const inputs = { 'working-directory': './code/backend/', annotations: true }
      const step = await review(origin, event, { workspace, inputs })
      expectTheDefect(step)
      expect(step.commands).toContainEqual(expect.objectContaining({ file: 'backend/srv/shop.js', line: '3' }))
      expect(step.report).toContain(`/blob/${event.payload.pull_request.head.sha}/backend/srv/shop.js#L3`)
    }
  )

  test.each(['blob:none', 'tree:0'])('a clone filtered by %s is never made to fetch', async filter => {
    const { origin, event } = change()
    const workspace = checkout(origin, event.ref, { depth: 0, filter, sparse: 'docs' })
    const objects = () => fs.readdirSync(path.join(workspace, '.git/objects'), { recursive: true })
    const before = objects()
    expectTheDefect(await review(origin, event, { workspace }))
    expect(objects()).toEqual(before)
  })

  test('a shallow clone is not trusted with a merge base that may not be the nearest', async () => {
    const origin = repository(SHOP, { 'srv/shared.js': SOUND })
    git(origin, 'branch', 'side', 'main')
    git(origin, 'checkout', '-q', 'main')
    git(origin, 'merge', '-q', '--no-ff', '-m', 'merge', 'feature')
    git(origin, 'checkout', '-q', 'feature')
    for (const files of [{}, {}, DEFECT]) commit(origin, files)
    git(origin, 'checkout', '-q', 'side')
    commit(origin, {})
    git(origin, 'checkout', '-q', 'feature')
    git(origin, 'merge', '-q', '-m', 'merge', 'side')
    const event = pullRequest(origin)
    const workspace = checkout(origin, event.ref, { depth: 4 })
    const { base, head } = event.payload.pull_request
    expect(git(workspace, 'merge-base', base.sha, head.sha)).not.toBe(git(origin, 'merge-base', base.sha, head.sha))
    expectTheDefect(await review(origin, event, { workspace }))
  })

  test('SHA-256 ids', async () => {
    const origin = scratch()
    git(origin, 'init', '-qb', 'main', '--object-format=sha256')
    commit(origin, SHOP)
    git(origin, 'checkout', '-qb', 'feature')
    commit(origin, DEFECT)
    expectTheDefect(await review(origin, pullRequest(origin)))
  })
})

describe('events', () => {
  test('a merge group is judged with the entries before it', async () => {
    const origin = repository(SHOP, DEFECT)
    const base_sha = git(origin, 'rev-parse', 'HEAD')
    const merge_group = { base_ref: 'refs/heads/main', base_sha, head_sha: commit(origin, { 'README.md': '' }) }
    expectTheDefect(await review(origin, eventOf(origin, 'merge_group', 'refs/heads/feature', { merge_group })))
  })

  test('a push, a new branch and a forced push', async () => {
    const origin = repository(SHOP, DEFECT)
    const [before, after] = ['main', 'feature'].map(ref => git(origin, 'rev-parse', ref))
    for (const payload of [{ before }, { before: '0'.repeat(40) }, { before: 'f'.repeat(40), forced: true }]) {
      expectTheDefect(await review(origin, eventOf(origin, 'push', 'refs/heads/feature', { after, ...payload })))
    }
  })

  test("a dispatch at the default branch's commit reviews the whole project", async () => {
    const origin = repository({ ...SHOP, ...DEFECT }, {})
    git(origin, 'branch', 'copy', 'main')
    const step = await review(origin, eventOf(origin, 'workflow_dispatch', 'refs/heads/copy', { inputs: null }))
    expectTheDefect(step, ['package.json', 'srv/shop.cds', 'srv/shop.js'])
    expect(step.json.mode).toBe('B')
  })

  test('a dispatch names any two refs, and an unknown one is an error', async () => {
    const origin = repository(SHOP, DEFECT)
    const dispatch = inputs => review(origin, eventOf(origin, 'workflow_dispatch', 'refs/heads/main', { inputs }))
    expectTheDefect(await dispatch({ base: 'main', head: 'origin/feature' }))
    expectNoReview(await dispatch({ base: '--all' }), /Unknown ref '--all'/)
    expectNoReview(await dispatch({ base: 'e'.repeat(40) }), /compare commit eeeeeee.*404/)
  })

  test('unrelated histories', async () => {
    const origin = repository(SHOP, {})
    git(origin, 'checkout', '-q', '--orphan', 'other')
    commit(origin, DEFECT)
    const event = eventOf(origin, 'workflow_dispatch', 'refs/heads/other', {})
    expectNoReview(await review(origin, event), /^No common ancestor between main and other\. Aborting\./)
  })
})

describe('large changes', () => {
  const modules = (length, text) =>
    Object.fromEntries(Array.from({ length }, (_, index) => [`srv/lib/m${index}.js`, `${text} // ${index}\n`]))

  test.each([399, 30])('400 changed files, %i of them modified, cost at most 15 calls', async modified => {
    const base = { ...SHOP, ...modules(modified, 'console.log(1)') }
    const { origin, event } = change(base, { ...DEFECT, ...modules(399, 'console.log(2)') })
    const step = await review(origin, event)
    expect(step.json.files).toHaveLength(400)
    expect(step.outputs.critical).toBe('1')
    expect(step.calls.length).toBeLessThanOrEqual(15)
  })

  test('a large repository is not downloaded for a few files', async () => {
    const base = { ...SHOP, 'video.bin': Buffer.alloc(21 << 20) }
    const { origin, event } = change(base, { ...DEFECT, ...modules(20, '') })
    const step = await review(origin, eventOf(origin, 'pull_request_target', 'refs/heads/main', event.payload))
    expect(step.outputs.critical).toBe('1')
    expect([count(step.calls, 'tarball'), count(step.calls, 'git/blobs')]).toEqual([0, 21])
  })

  test('past 50 blobs one archive serves, except for files that it hides or alters', async () => {
    const special = {
      '.gitattributes': 'srv/shop.js export-ignore\nsrv/stamp.js export-subst\n',
      'srv/stamp.js': '// $Format:%H$\n',
      [`srv/${'längér '.repeat(20)}.js`]: SOUND + '\n'
    }
    const { origin, event } = change(SHOP, { ...DEFECT, ...special, ...modules(60, '') })
    const step = await review(origin, eventOf(origin, 'pull_request_target', 'refs/heads/main', event.payload))
    expect(step.json.files).toHaveLength(63)
    expect(step.outputs.critical).toBe('1')
    expect([count(step.calls, 'tarball'), count(step.calls, 'git/blobs')]).toEqual([1, 2])
  })

  test('single downloads stand in for an archive that is broken', async () => {
    const { origin, event } = change(SHOP, { ...DEFECT, ...modules(51, '') })
    const intercept = ({ kind }) => (kind === 'tarball' ? { body: Buffer.from([0x1f, 0x8b, 8, 0, 1, 2]) } : undefined)
    const api = await startGitHubApi(origin, { intercept })
    const step = await review(origin, eventOf(origin, 'pull_request_target', 'refs/heads/main', event.payload), { api })
    expect(step.json.files).toHaveLength(52)
    expect(step.outputs.critical).toBe('1')
  })

  test('an API with no archive and no look-up of names, which lists trees by their own id only, is enough', async () => {
    const { origin } = change(SHOP, { ...DEFECT, ...modules(12, '') })
    const lacks = ({ kind, name }) =>
      kind === 'git/trees' ? git(origin, 'cat-file', '-t', name) !== 'tree' : ['commits', 'tarball'].includes(kind)
    const intercept = call => (lacks(call) ? { status: 404, body: { message: 'Not Found' } } : undefined)
    const event = eventOf(origin, 'workflow_dispatch', 'refs/heads/main', { inputs: { base: 'main', head: 'feature' } })
    const step = await review(origin, event, { api: await startGitHubApi(origin, { intercept }) })
    expect(step.outputs, step.log).toMatchObject({ result: 'failed', critical: '1' })
    expect(step.json.files).toHaveLength(13)
  })

  test('a truncated listing is completed folder by folder', async () => {
    const { origin, event } = change({ ...SHOP, ...modules(9, ''), 'app/a.txt': '' })
    expectTheDefect(await review(origin, event, { api: await startGitHubApi(origin, { treeLimit: 4 }) }))
  })
})

describe('the API', () => {
  const limited = seconds => ({
    status: 403,
    headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + seconds) },
    body: { message: 'API rate limit exceeded' }
  })

  test('passing faults and short limits are waited out', async () => {
    const { origin, event } = change()
    const secondary = { status: 403, headers: { 'retry-after': '1' }, body: { message: 'Slow down' } }
    const faults = { compare: [{ status: 502 }], 'git/trees': [secondary], 'git/blobs': [limited(0)] }
    const api = await startGitHubApi(origin, { intercept: ({ kind }) => faults[kind]?.shift() })
    expectTheDefect(await review(origin, event, { api }))
    expect(Object.values(faults).flat()).toEqual([])
  })

  test.each([
    ['a limit that lasts an hour', 'compare', limited(3600), /rate limit is used up.*UTC/],
    ['a limit that never lifts', 'compare', { status: 429, headers: { 'retry-after': '1' } }, /rate limit is used up/],
    ['no permission', 'git/trees', { status: 403 }, /contents: read/],
    ['a lasting fault', 'git/blobs', { status: 500 }, /download srv\/shop\.js.*500/],
    ['other content than was asked for', 'git/blobs', { body: { content: 'AAAA' } }, /does not match/],
    ['an answer that is not from GitHub', 'compare', { body: Buffer.from('<html>') }, /not one of GitHub's/]
  ])('%s is never a pass', async (_, failing, answer, cause) => {
    const { origin, event } = change()
    const api = await startGitHubApi(origin, { intercept: ({ kind }) => (kind === failing ? answer : undefined) })
    expectNoReview(await review(origin, event, { api }), cause)
  })

  test('is reached through the proxy that the runner names', async () => {
    const { origin, event } = change()
    const api = await startGitHubApi(origin)
    const proxy = await serve()
    const tunnels = new Set()
    proxy.server.on('connect', (request, client) => {
      tunnels.add(request.url)
      const upstream = net.connect(api.port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'))
      for (const socket of [client, upstream]) socket.on('error', () => socket.destroy())
      client.pipe(upstream).pipe(client)
    })
    // The client never sends 127.0.0.1 through a proxy.
    const host = `github.localhost:${api.port}`
    const env = { http_proxy: proxy.url, GITHUB_API_URL: `http://${host}/api/v3` }
    expectTheDefect(await review(origin, event, { api, env }))
    expect([...tunnels]).toEqual([host])
  })
})

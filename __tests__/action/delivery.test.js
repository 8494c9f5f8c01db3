// What a step delivers: report, artifact, summary, outputs, annotations, and last the gate.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startArtifactService } from '../support/artifact-service.js'
import { git, repository, write } from '../support/repository.js'
import { checkout, eventOf, METADATA, pullRequest, runAction } from '../support/runner.js'
import { DEFECT, inFolder, INJECTION, SHOP, SOUND } from '../support/shop.js'

const REPORT = 'CAP-CODE-REVIEW.md'
const NO_CHANGES = 'No relevant changes detected in scope. No report emitted.'

function review(base, head, options) {
  const origin = repository(base, head)
  return runAction(origin, pullRequest(origin), options)
}

const named = (commands, name) => commands.filter(command => command.name === name)

test('a Critical finding fails the step after everything is delivered', async () => {
  const env = { GITHUB_ACTION_REPOSITORY: 'org/cap-review', GITHUB_ACTION_REF: 'v1' }
  const step = await review(SHOP, DEFECT, { env, inputs: { 'sarif-file': 'out/cap.sarif' } })

  expect(step.code).toBe(1)
  expect(Object.keys(step.outputs).sort()).toEqual(Object.keys(METADATA.outputs).sort())
  expect(step.outputs).toEqual({
    ...Object.fromEntries(Object.entries(step.json.counts).map(([name, count]) => [name, String(count)])),
    critical: '1',
    result: 'failed',
    'report-path': path.join(step.workspace, REPORT),
    'artifact-url': 'https://github.com/acme/shop/actions/runs/77/artifacts/1'
  })
  expect(step.artifacts).toEqual(new Map([['cap-code-review', new Map([[REPORT, Buffer.from(step.report)]])]]))
  expect(step.summary).toMatch(
    /^## CAP code review — summary\n[^]*\| Critical \| 1 \|[^]*Base: main {3}Head: feature\n$/
  )
  expect(step.report).toContain('https://github.com/org/cap-review/blob/v1/references/security-checklist.md#raw-sql')
  expect(step.log.trimEnd().split('\n').at(-1)).toMatch(/^::error::.*1 finding/)
  expect(step.commands.filter(({ file }) => file)).toEqual([])
  const untracked = git(step.workspace, 'status', '--porcelain', '--ignored', '-uall')
  expect(untracked).toBe(`?? ${REPORT}\n?? out/cap.sarif`)
})

test.each([
  ['fail-on', SHOP, DEFECT, { 'fail-on': 'None' }],
  ['only-new', { ...SHOP, ...DEFECT }, { 'srv/shop.js': `\n${INJECTION}` }, { 'only-new': true }]
])('%s lets a Critical finding pass', async (_, base, head, inputs) => {
  const step = await review(base, head, { inputs: { ...inputs, 'upload-artifact': false } })
  expect(step).toMatchObject({ code: 0, errors: [], outputs: { result: 'passed', critical: '1', 'artifact-url': '' } })
  expect(step.artifacts.size).toBe(0)
})

test('files are read from the head commit, whatever is on disk', async () => {
  const origin = repository({ ...SHOP, ...DEFECT, 'srv/with space.js': SOUND }, { 'srv/other.js': SOUND })
  const event = pullRequest(origin)
  const workspace = checkout(origin, event.ref)
  write(workspace, { 'srv/shop.js': SOUND })
  const { json } = await runAction(origin, event, {
    workspace,
    inputs: { files: 'srv/shop.js\r\n\n srv/with space.js\n' }
  })
  expect(json).toMatchObject({ mode: 'B', files: ['srv/shop.js', 'srv/with space.js'], counts: { critical: 1 } })
})

describe('nothing to review', () => {
  function expectNoChanges(step) {
    expect(step).toMatchObject({ code: 0, summary: `${NO_CHANGES}\n`, json: { findings: [] } })
    expect(step.outputs).toMatchObject({ result: 'no-changes', total: '0', 'report-path': '', 'artifact-url': '' })
    expect(JSON.parse(fs.readFileSync(path.join(step.workspace, 'cap.sarif'))).runs[0].results).toEqual([])
    expect(step.artifacts.size).toBe(0)
  }
  const inputs = { 'sarif-file': 'cap.sarif' }

  test('a committed report is not uploaded', async () => {
    expectNoChanges(await review({ ...SHOP, [REPORT]: 'stale' }, { 'README.md': '' }, { inputs }))
  })

  test('a push that deletes a branch asks the API nothing', async () => {
    const origin = repository({ 'README.md': '' }, {})
    const payload = { ref: 'refs/heads/gone', before: 'a'.repeat(40), after: '0'.repeat(40), deleted: true }
    const step = await runAction(origin, eventOf(origin, 'push', 'refs/heads/main', payload), { inputs })
    expectNoChanges(step)
    expect(step.calls).toEqual([])
  })
})

test.each([
  [{ 'fail-on': 'severe' }, "'fail-on' cannot be 'severe'. Use one of: critical, high"],
  [{ annotations: 'yes' }, "'annotations' cannot be 'yes'"],
  [{ files: 'srv/missing.js' }, 'srv/missing.js'],
  [{ token: 'expired' }, "Pass a valid 'token'"],
  [{ 'working-directory': 'nowhere' }, 'This skill only analyzes existing SAP CAP Node.js projects. Aborting.']
])('%o fails with one message, and no stale report goes up', async (inputs, message) => {
  const step = await review({ ...SHOP, [REPORT]: 'stale' }, DEFECT, { inputs: { 'fail-on': 'none', ...inputs } })
  expect(step).toMatchObject({ code: 1, errors: [expect.stringContaining(message)], outputs: { result: 'refused' } })
  expect(step.summary).toContain(message)
  expect(step.report).toBeUndefined()
  expect(step.artifacts.size).toBe(0)
  expect(fs.existsSync(path.join(step.workspace, 'nowhere'))).toBe(false)
})

describe('the artifact', () => {
  const passing = options => review(SHOP, DEFECT, { ...options, inputs: { 'fail-on': 'none' } })

  test('gets a suffix when its name is taken', async () => {
    const service = await startArtifactService()
    onTestFinished(service.close)
    const steps = await Promise.all([passing({ service }), passing({ service })])
    expect([...service.artifacts.keys()].sort()).toEqual(['cap-code-review', 'cap-code-review-2'])
    expect(steps.flatMap(({ commands }) => named(commands, 'warning'))).toEqual([])
  })

  test('is a warning when the upload fails', async () => {
    const step = await passing({ env: { ACTIONS_RUNTIME_TOKEN: '' } })
    expect(step).toMatchObject({ code: 0, outputs: { result: 'passed', 'artifact-url': '' } })
    expect(named(step.commands, 'warning')).toHaveLength(1)
  })

  test('is a notice on GitHub Enterprise Server', async () => {
    const step = await passing({ env: { GITHUB_SERVER_URL: 'https://git.example.invalid' } })
    expect(step.code).toBe(0)
    expect(step.commands).toEqual([{ name: 'notice', message: expect.stringContaining('report-path') }])
    expect(step.report).toContain('https://git.example.invalid/acme/shop/blob/')
  })
})

describe('annotations and the log', () => {
  test("the gate's own error fits among the ten that a step keeps, and no secret shows", async () => {
    const secret = ['Zx9', 'Qw3Lp7', 'Rt5Vb1Nm8Kd2'].join('')
    const files = Array.from({ length: 25 }, (_, index) => [`srv/a,${index}.js`, `exports.password = '${secret}'\n`])
    const head = inFolder('shop', Object.fromEntries(files))
    const step = await review(inFolder('shop', SHOP), head, {
      inputs: { annotations: true, 'working-directory': 'shop' }
    })

    expect(step.outputs.critical).toBe('25')
    const errors = named(step.commands, 'error')
    expect(errors).toHaveLength(10)
    expect(errors[0]).toMatchObject({ file: 'shop/srv/a,0.js', line: '1', title: expect.stringContaining('SEC-007') })
    expect(errors.at(-1).file).toBeUndefined()
    expect(named(step.commands, 'warning')).toHaveLength(9)
    expect(step.log + step.summary + step.report).not.toContain(secret.slice(0, 9))
  })

  test('a branch name cannot issue a command', async () => {
    const origin = repository(SHOP, DEFECT)
    const event = pullRequest(origin)
    event.payload.pull_request.head.ref = 'x##[add-mask]y\n::add-mask::z'
    const step = await runAction(origin, event, { inputs: { 'upload-artifact': false } })
    expect(step.commands.map(({ name }) => name)).toEqual(['error'])
  })

  test('an error is redacted, and stays text in log and summary', async () => {
    const token = ['ghp', 'a1B2c3'.repeat(6)].join('_')
    const step = await review(SHOP, DEFECT, { inputs: { base: `${token}\n::add-mask::x\n\`\`\`\n<img>` } })
    expect(step.commands.map(({ name }) => name)).toEqual(['error'])
    expect(step.log + step.summary).not.toContain('a1B2c3')
    expect(step.summary).toMatch(/^````text\n[^]*\n````\n$/)
  })
})

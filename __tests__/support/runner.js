// Runs the built action as GitHub's runner does, after a checkout like that of actions/checkout.
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { parse } from 'yaml'
import { startArtifactService } from './artifact-service.js'
import { ROOT, run } from './cli.js'
import { REPOSITORY, startGitHubApi, TOKEN } from './github-api.js'
import { git, scratch } from './repository.js'

const readJson = file => JSON.parse(fs.readFileSync(file, 'utf8'))
const readIfThere = file => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined)

export const METADATA = parse(fs.readFileSync(path.join(ROOT, 'action.yml'), 'utf8'))
const MANIFEST = readJson(path.join(ROOT, 'package.json'))

/** A copy of the files that are shipped, with no node_modules in or above it. */
export function copyOfAction(folder = scratch()) {
  for (const name of ['package.json', ...MANIFEST.files]) {
    fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true })
  }
  return folder
}

/** A tool cache into which an earlier job has installed the compiler. */
function warmToolCache() {
  const cache = scratch()
  const folder = path.join(cache, 'cap-review-cds-compiler', MANIFEST.dependencies['@sap/cds-compiler'])
  fs.mkdirSync(folder, { recursive: true })
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'), 'junction')
  return cache
}

/** Fetches one ref into a new workspace and detaches there. `depth: 0` adds every branch, with its history. */
export function checkout(origin, ref, { depth = 1, filter, sparse, below = '.' } = {}) {
  const workspace = scratch()
  const folder = path.join(workspace, below)
  git(workspace, 'init', '-q', `--object-format=${git(origin, 'rev-parse', '--show-object-format')}`, folder)
  git(origin, 'config', 'uploadpack.allowFilter', 'true')
  git(folder, 'remote', 'add', 'origin', pathToFileURL(origin).href)
  const local = ref.replace('refs/heads/', 'refs/remotes/origin/').replace('refs/pull/', 'refs/remotes/pull/')
  const history = depth ? [`--depth=${depth}`] : ['+refs/heads/*:refs/remotes/origin/*']
  git(
    folder,
    'fetch',
    '-q',
    '--no-tags',
    'origin',
    ...(filter ? [`--filter=${filter}`] : []),
    ...history,
    `+${ref}:${local}`
  )
  if (sparse) git(folder, 'sparse-checkout', 'set', sparse)
  git(folder, 'checkout', '-q', '--detach', local)
  return workspace
}

/** The event of a pull request from feature to main, with GitHub's test merge at refs/pull/1/merge. */
export function pullRequest(origin) {
  const [base, head] = ['main', 'feature'].map(ref => ({ ref, sha: git(origin, 'rev-parse', ref) }))
  git(origin, 'checkout', '-q', '--detach', 'main')
  git(origin, 'merge', '-q', '--no-ff', '--allow-unrelated-histories', '-m', 'merge', 'feature')
  git(origin, 'update-ref', 'refs/pull/1/merge', 'HEAD')
  return eventOf(origin, 'pull_request', 'refs/pull/1/merge', { pull_request: { base, head } })
}

export function eventOf(origin, name, ref, payload) {
  const sha = git(origin, 'rev-parse', `${ref}^{commit}`)
  return { name, ref, sha, payload: { repository: { default_branch: 'main' }, ...payload } }
}

let shipped

/** Runs one step. By default it follows a depth-1 checkout, and has an API and an artifact service of its own. */
export async function runAction(origin, event, options = {}) {
  shipped ??= { action: copyOfAction(), toolCache: warmToolCache() }
  const { workspace = checkout(origin, event.ref), action = shipped.action, node = process.execPath } = options
  const api = options.api ?? (await startGitHubApi(origin))
  const service = options.service ?? (await startArtifactService())
  const temp = scratch({ event: JSON.stringify(event.payload), output: '', summary: '' })
  const env = {
    PATH: process.env.PATH,
    HOME: temp,
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: workspace,
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_SERVER_URL: 'https://github.com',
    GITHUB_API_URL: api.url,
    GITHUB_RUN_ID: '77',
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: path.join(temp, 'event'),
    GITHUB_SHA: event.sha,
    GITHUB_REF: event.ref,
    GITHUB_OUTPUT: path.join(temp, 'output'),
    GITHUB_STEP_SUMMARY: path.join(temp, 'summary'),
    RUNNER_TEMP: temp,
    RUNNER_TOOL_CACHE: shipped.toolCache,
    ...service.env,
    ...inputVariables({ 'json-file': path.join(temp, 'review.json'), ...options.inputs }),
    ...options.env
  }
  const { code, stdout, stderr } = await run(node, [path.join(action, METADATA.runs.main)], { cwd: workspace, env })
  if (!options.service) await service.close()

  const outputs = outputsOf(readIfThere(path.join(temp, 'output')))
  const json = readIfThere(path.join(temp, 'review.json'))
  const commands = commandsOf(stdout + stderr)
  return {
    code,
    workspace,
    outputs,
    commands,
    log: stdout + stderr,
    errors: commands.filter(({ name }) => name === 'error').map(({ message }) => message),
    summary: readIfThere(path.join(temp, 'summary')),
    report: outputs['report-path'] ? readIfThere(outputs['report-path']) : undefined,
    json: json && JSON.parse(json),
    calls: api.calls,
    artifacts: service.artifacts
  }
}

function inputVariables(given) {
  const defaults = Object.entries(METADATA.inputs).map(([name, input]) => [name, input.default ?? ''])
  const inputs = { ...Object.fromEntries(defaults), token: TOKEN, ...given }
  return Object.fromEntries(Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, `${value}`]))
}

function outputsOf(text) {
  return Object.fromEntries([...text.matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm)].map(([, name, , value]) => [name, value]))
}

/** What the runner takes for a command: a line that starts with `::`, or holds `##[name]` anywhere. */
function commandsOf(log) {
  return log.split(/\r\n?|\n/).flatMap(line => {
    const [, name, list = '', message] = /^\s*::([\w-]+)(?: (.*?))?::(.*)$/.exec(line) ?? []
    if (!name) return [...line.matchAll(/##\[([\w-]+)/g)].map(([, name]) => ({ name, message: line }))
    const pairs = list.split(',').filter(Boolean)
    const properties = Object.fromEntries(pairs.map(pair => pair.split(/=(.*)/, 2).map(decodeURIComponent)))
    return [{ name, ...properties, message: decodeURIComponent(message) }]
  })
}

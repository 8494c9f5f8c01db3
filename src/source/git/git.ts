import { spawn } from 'node:child_process'
import { PACKAGE_ROOT } from '../../package-root.js'
import { ReviewError } from '../../review-error.js'

export interface GitOptions {
  input?: string
  /** Settings that override those of the repository. */
  config?: readonly (readonly [key: string, value: string])[]
}

export interface GitAnswer {
  code: number | null
  stdout: Buffer
  stderr: string
}

// A git hook sets these for its own working folder, which need not be ours.
const LOCATION_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|\w+_PATHSPECS)$/

const READ_ONLY = {
  GIT_OPTIONAL_LOCKS: '0',
  GIT_NO_LAZY_FETCH: '1',
  // No transport is allowed, which also stops the lazy fetches of a git too old for the line above.
  GIT_ALLOW_PROTOCOL: '',
  GIT_TERMINAL_PROMPT: '0',
  LC_ALL: 'C'
}

/** Runs git in a way that writes nothing, fetches nothing and starts no program that the repository names. */
export function tryGit(root: string, args: readonly string[], options: GitOptions = {}): Promise<GitAnswer> {
  const settings = ['-c', `safe.directory=${root.replaceAll('\\', '/')}`, '-c', 'core.fsmonitor=']
  return new Promise((resolve, reject) => {
    // Windows looks for a program in the current folder first, so that must not be the reviewed one.
    const child = spawn('git', ['-C', root, ...settings, ...args], { cwd: PACKAGE_ROOT, env: environment(options) })
    const stdout: Buffer[] = []
    const stderr: Buffer[] = []
    child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk))
    child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk))
    child.on('error', error => reject(new GitMissing(error)))
    child.on('close', code =>
      resolve({ code, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() })
    )
    // A git that exits early closes the pipe, and its exit code says why.
    child.stdin.on('error', () => undefined).end(options.input)
  })
}

/** Like `tryGit`, for a command that must succeed. */
export async function git(root: string, args: readonly string[], options?: GitOptions): Promise<Buffer> {
  const answer = await tryGit(root, args, options)
  if (answer.code !== 0) throw gitFailure(args, answer)
  return answer.stdout
}

export function gitFailure([command]: readonly string[], { stderr }: GitAnswer): ReviewError {
  const cause = stderr.trim().split('\n').join(' ')
  return new ReviewError(`git ${command} failed (${cause}). Repair the clone, or name the files to review instead.`)
}

export class GitMissing extends ReviewError {
  constructor(cause: Error) {
    super(`Could not run git (${cause.message}). Install git, or name the files to review instead.`, { cause })
  }
}

/** The fields of an output that `-z` separates. */
export function fieldsOf(output: Buffer): string[] {
  return output.toString().split('\0').slice(0, -1)
}

function environment({ config = [] }: GitOptions): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !LOCATION_VARIABLES.test(name))
  const env: NodeJS.ProcessEnv = { ...Object.fromEntries(inherited), ...READ_ONLY }
  let count = Number(env.GIT_CONFIG_COUNT ?? 0)
  for (const [key, value] of config) {
    env[`GIT_CONFIG_KEY_${count}`] = key
    env[`GIT_CONFIG_VALUE_${count}`] = value
    env.GIT_CONFIG_COUNT = String(++count)
  }
  return env
}

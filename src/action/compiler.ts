// The licence of the CDS compiler forbids passing it on, so the action gets it from the user's npm registry.
import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises'
import { delimiter, dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { PACKAGE_ROOT } from '../package-root.js'
import { messageOf, ReviewError } from '../review-error.js'
import * as log from './log.js'
import { type Command, findNpm } from './npm.js'

/** As in package-lock.json; a test holds the two together. */
export const COMPILER = {
  name: '@sap/cds-compiler',
  version: '7.2.1',
  integrity: 'sha512-VgiOQxtYLQs/lWSA5P6LzbiSlluX+o3wYImkoASUl/spmBo/nkF/L/zwNCYCQD6MiIKkgzmToGIlsZEqsGozvQ=='
}

const PINNED = `${COMPILER.name}@${COMPILER.version}`
const NPM_ARGUMENTS = ['ci', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error']
const NPM_SETTINGS = {
  npm_config_workspaces: 'false',
  npm_config_engine_strict: 'false',
  npm_config_update_notifier: 'false'
}
const NPM_TIMEOUT_MS = 300_000

/** The compiler's entry file. Node's own search is not used: above a local action lies the reviewed project. */
export async function locateCompiler(toolCache: string): Promise<string> {
  if (existsSync(entryBelow(PACKAGE_ROOT))) return entryBelow(PACKAGE_ROOT)
  const cached = join(toolCache, 'cap-review-cds-compiler', COMPILER.version)
  if (!existsSync(entryBelow(cached))) await install(cached)
  return entryBelow(cached)
}

function entryBelow(folder: string): string {
  return join(folder, 'node_modules', COMPILER.name, 'lib', 'main.js')
}

async function install(target: string): Promise<void> {
  const npm = findNpm()
  if (!npm) {
    throw new ReviewError(
      `npm is needed to install ${PINNED}, and none was found. Add actions/setup-node before this step.`
    )
  }
  log.info(`Installing ${PINNED} into the tool cache`)
  try {
    await installAtomically(npm, target)
  } catch (error) {
    throw new ReviewError(
      `Failed to install ${PINNED} into the tool cache. Check that the runner reaches an npm registry that has it ` +
        `(NPM_CONFIG_REGISTRY names another) and can write to RUNNER_TOOL_CACHE.\n${messageOf(error).trim()}`
    )
  }
}

// Jobs on a self-hosted runner share the cache, and a cancelled one must not leave half a compiler in it.
async function installAtomically(npm: Command, target: string): Promise<void> {
  await mkdir(dirname(target), { recursive: true })
  const staging = await mkdtemp(`${target}-`)
  try {
    await writeManifests(staging)
    await runNpm(npm, staging)
    if (existsSync(entryBelow(target))) return
    if (existsSync(target)) await rm(target, { recursive: true })
    await rename(staging, target)
  } catch (error) {
    const anotherJobWon = existsSync(entryBelow(target))
    if (!anotherJobWon) throw error
  } finally {
    await rm(staging, { recursive: true, force: true })
  }
}

/** `npm ci` checks the download against the lockfile. Version 2 of its format suits old and new npm alike. */
async function writeManifests(folder: string): Promise<void> {
  const { name, ...pin } = COMPILER
  const dependencies = { [name]: pin.version }
  const lockfile = {
    lockfileVersion: 2,
    packages: { '': { dependencies }, [`node_modules/${name}`]: pin },
    dependencies: { [name]: pin }
  }
  await writeFile(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }))
  await writeFile(join(folder, 'package-lock.json'), JSON.stringify(lockfile))
}

// npm reads the .npmrc of the folder that it runs in, so the checkout's has no say.
async function runNpm({ file, args }: Command, cwd: string): Promise<void> {
  const PATH = [process.env.PATH, dirname(process.execPath)].filter(Boolean).join(delimiter)
  const env = { ...process.env, ...NPM_SETTINGS, PATH }
  await promisify(execFile)(file, [...args, ...NPM_ARGUMENTS], { cwd, env, timeout: NPM_TIMEOUT_MS })
}

import { existsSync, realpathSync } from 'node:fs'
import path from 'node:path'
import { ReviewError } from '../review-error.js'
import { Checkout } from '../source/github/checkout.js'
import type { Connection } from '../source/github/client.js'
import { GitHubHistory } from '../source/github/history.js'
import { locateRepository, type Placement } from '../source/git/locate.js'
import { isOutside, joinPaths, treePath } from '../source/paths.js'
import type { History } from '../source/tree.js'
import * as log from './log.js'
import type { Runner } from './runner.js'

export interface Repository {
  history: History
  /** The project's folder in its commits. */
  prefix: string
}

/** The repository around the project's root, which may be missing on disk: a pull request can add it. */
export async function openRepository(root: string, head: string, runner: Runner, token?: string): Promise<Repository> {
  const clone = locateClone(root, runner.workspace)
  const checkout = clone ? await Checkout.ofClone(clone.root) : Checkout.ofFiles(runner.workspace)
  const history = new GitHubHistory(checkout, () => connect(runner, token))
  return { history, prefix: clone?.prefix ?? (await prefixWithoutClone(root, runner.workspace, head, history)) }
}

function locateClone(root: string, workspace: string): Placement | undefined {
  let existing = root
  while (!existsSync(existing) && existing !== path.dirname(existing)) existing = path.dirname(existing)
  const clone = locateRepository(existing)
  if (!clone) return undefined
  // A self-hosted runner may itself lie in some repository.
  if (!isOutside(treePath(workspace, root)) && isAbove(clone.root, workspace)) return undefined
  return { root: clone.root, prefix: joinPaths(clone.prefix, treePath(existing, root)) }
}

function isAbove(folder: string, workspace: string): boolean {
  const way = treePath(folder, realpathSync.native(workspace))
  return way !== '' && !isOutside(way)
}

/** With no `.git`, only the commit's listing shows whether checkout's `path` put folders before the repository's own. */
async function prefixWithoutClone(root: string, workspace: string, head: string, history: History): Promise<string> {
  const fromWorkspace = treePath(workspace, root)
  if (fromWorkspace === '' || !existsSync(path.join(root, 'package.json'))) return fromWorkspace
  const { entries } = await history.tree(await history.resolve(head))
  const folders = fromWorkspace.split('/')
  const endings = [...folders.map((_, index) => folders.slice(index).join('/')), '']
  return endings.find(ending => entries.has(joinPaths(ending, 'package.json'))) ?? fromWorkspace
}

async function connect({ apiUrl, repository }: Runner, token?: string): Promise<Connection> {
  if (!repository) {
    throw new ReviewError(
      "The checkout lacks history, and GITHUB_REPOSITORY is not set. Check out with 'fetch-depth: 0'."
    )
  }
  // This `fetch` goes through the proxy that the runner's variables name.
  const { defaults } = await import('@actions/github/lib/utils')
  const onWait = (seconds: number): void => log.info(`GitHub's rate limit is reached: trying again in ${seconds} s`)
  return { apiUrl, repository, token, fetch: defaults.request?.fetch, onWait }
}

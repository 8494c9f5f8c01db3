import { existsSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { treePath } from '../paths.js'

/** Where a project lies in a larger folder. */
export interface Placement {
  root: string
  /** The project's folder below `root`, with `/`; '' for the top. */
  prefix: string
}

/** The nearest folder at or above `folder`, which must exist, that passes the test. */
export function locateAbove(folder: string, isRoot: (candidate: string) => boolean): Placement | undefined {
  const start = realpathSync.native(folder)
  for (let root = start; ; root = dirname(root)) {
    if (isRoot(root)) return { root, prefix: treePath(root, start) }
    if (root === dirname(root)) return undefined
  }
}

/** The working folder of the repository around `folder`. It does not run git. */
export function locateRepository(folder: string): Placement | undefined {
  return locateAbove(folder, candidate => existsSync(join(candidate, '.git')))
}

import { join } from 'node:path'
import type { Tree, TreeEntry } from '../tree.js'
import { foldersAround } from '../paths.js'
import { entryAt, readFile, statsAt } from '../working-folder.js'
import { fieldsOf, git, tryGit, type GitOptions } from './git.js'

const STATUS = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=dirty']

/** The paths that are staged, modified, deleted or untracked. */
export async function uncommittedPaths(root: string): Promise<string[]> {
  const output = await git(root, STATUS, { config: await filtersTurnedOff(root) })
  return fieldsOf(output).map(line => line.slice('XY '.length).replace(/\/$/, ''))
}

/** The working folder as git sees it: the checked-out commit with these paths as they are on disk. */
export function withUncommitted(root: string, committed: Tree, paths: readonly string[]): Tree {
  const entries = new Map(committed.entries)
  for (const path of paths) entries.delete(path)
  // Parents come first, so that a file is known to lie behind a link before it is looked at.
  for (const path of [...paths].sort()) {
    if (foldersAround(path).some(folder => entries.has(folder))) continue
    const entry = entryAt(root, path) ?? submoduleAt(root, path)
    if (entry) entries.set(path, entry)
  }
  const isOnDisk = (path: string): boolean =>
    entries.get(path)?.kind === 'file' && entryAt(root, path)?.kind === 'file'
  return {
    entries,
    // A sparse checkout leaves committed files off the disk.
    load: wanted => committed.load(wanted.filter(path => !isOnDisk(path))),
    bytes: path => (isOnDisk(path) ? readFile(root, path) : committed.bytes(path))
  }
}

function submoduleAt(root: string, path: string): TreeEntry | undefined {
  return statsAt(join(root, path, '.git')) && { path, kind: 'submodule' }
}

// To compare a file with the index, git would pipe it through the filter that `.gitattributes` names.
async function filtersTurnedOff(root: string): Promise<GitOptions['config']> {
  const { stdout } = await tryGit(root, ['config', '-z', '--name-only', '--get-regexp', '^filter\\.'])
  const filters = new Set(fieldsOf(stdout).map(key => key.slice(0, key.lastIndexOf('.'))))
  return [...filters].flatMap(filter => [
    [`${filter}.clean`, ''] as const,
    [`${filter}.process`, ''] as const,
    [`${filter}.required`, 'false'] as const
  ])
}

import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, type Dirent, type Stats } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { messageOf, ReviewError } from '../review-error.js'
import { locateAbove, locateRepository, type Placement } from './git/locate.js'
import { isExcludedFolder } from './kinds.js'
import { readLeniently } from './manifest.js'
import { below, foldersAround, joinPaths } from './paths.js'
import { decode } from './text.js'
import type { Tree, TreeEntry } from './tree.js'

/** The folder that holds a project and its sibling packages: the repository, else the workspace, else the project. */
export function placementOf(project: string): Placement {
  const found = locateRepository(project) ?? locateAbove(project, isWorkspaceRoot)
  // A home folder kept in git is too large to list, and is no monorepo.
  return found && found.root !== homedir() ? found : { root: realpathSync.native(project), prefix: '' }
}

/** The files on disk, without git. Links are never followed, and excluded folders are not entered. */
export function workingFolder({ root, prefix }: Placement): Tree {
  const entries = new Map<string, TreeEntry>()
  const wayToProject = new Set([...foldersAround(prefix), prefix])

  function enter(folder: string): void {
    const children = childrenOf(folder)
    if (!children) entries.set(folder, { path: folder, kind: 'folder' })
    else if (isNestedRepository(folder, children)) entries.set(folder, { path: folder, kind: 'submodule' })
    else for (const child of children) visit(folder === '' ? child.name : `${folder}/${child.name}`, child)
  }

  function visit(path: string, child: Dirent): void {
    if (child.name === '.git') return
    const entry = child.isDirectory() ? undefined : entryOf(root, path, child)
    if (entry) entries.set(path, entry)
    else if (child.isDirectory()) enter(path)
  }

  function childrenOf(folder: string): Dirent[] | undefined {
    const isNeeded = wayToProject.has(folder) || below(prefix, folder) !== undefined
    if (!wayToProject.has(folder) && isExcludedFolder(folder)) return undefined
    try {
      return readdirSync(join(root, folder), { withFileTypes: true })
    } catch (error) {
      if (isNeeded) throw unreadable(joinPaths(folder) || root, error)
      return undefined
    }
  }

  function isNestedRepository(folder: string, children: readonly Dirent[]): boolean {
    return !wayToProject.has(folder) && children.some(child => child.name === '.git')
  }

  enter('')
  return {
    entries,
    load: () => Promise.resolve(),
    bytes: path => (entries.get(path)?.kind === 'file' ? readFile(root, path) : undefined)
  }
}

/** What is at a path on disk. A folder has no entry, nor has a socket, a pipe or a device. */
export function entryAt(root: string, path: string): TreeEntry | undefined {
  const stats = statsAt(join(root, path))
  return stats && entryOf(root, path, stats)
}

/** Of the link itself, where the path is one. Undefined when nothing is there. */
export function statsAt(file: string): Stats | undefined {
  try {
    return lstatSync(file)
  } catch {
    return undefined
  }
}

export function readFile(root: string, path: string): Buffer {
  try {
    return readFileSync(join(root, path))
  } catch (error) {
    throw unreadable(path, error)
  }
}

function entryOf(root: string, path: string, found: Dirent | Stats): TreeEntry | undefined {
  if (found.isSymbolicLink()) return { path, kind: 'symlink' }
  if (!found.isFile()) return undefined
  return {
    path,
    kind: 'file',
    get size() {
      return statsAt(join(root, path))?.size
    }
  }
}

function isWorkspaceRoot(folder: string): boolean {
  if (existsSync(join(folder, 'pnpm-workspace.yaml'))) return true
  if (entryAt(folder, 'package.json')?.kind !== 'file') return false
  return 'workspaces' in readLeniently(decode(readFile(folder, 'package.json')))
}

function unreadable(path: string, cause: unknown): ReviewError {
  return new ReviewError(`Could not read ${path} (${messageOf(cause)}). Make it readable, or move it away.`, { cause })
}

import { existsSync, realpathSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { groupBy } from '../analysis/fact.js'
import { didYouMean } from '../analysis/nearest.js'
import { ReviewError } from '../review-error.js'
import { isUnlisted } from '../source/kinds.js'
import { below, foldersAround, isOutside, treePath } from '../source/paths.js'
import type { ProjectTree } from '../source/project-tree.js'
import { statsAt } from '../source/working-folder.js'
import type { RelevanceFilter } from './relevance.js'

// More than this in one excluded folder is an installation or a build, which nobody reads file by file.
const MAX_ROWS_PER_FOLDER = 500

/** Where named paths are looked up. `isOnDisk` is false for a commit. */
export interface Named {
  root: string
  paths: readonly string[]
  isOnDisk: boolean
}

/** The files that the names stand for. An excluded folder under a named one is one path that ends in `/`. */
export function namedFiles(tree: ProjectTree, filter: RelevanceFilter, named: Named): string[] {
  const files = named.paths.flatMap(name => {
    const path = pathInProject(named.root, name)
    if (isOutside(path)) {
      throw new ReviewError(`${name} lies outside the project. Name a path below its root, or another root.`)
    }
    if (isUnlisted(path)) return []
    const found = filesAt(tree, path)
    if (found.length > 0) return found.map(file => (file === path ? file : rowOf(filter, file)))
    return unlistedAt(tree, named, path)
  })
  return [...new Set(files)].sort()
}

/** The changed files, where an excluded folder with very many of them is one path that ends in `/`. */
export function changedFiles(filter: RelevanceFilter, paths: readonly string[]): string[] {
  const rows = groupBy(paths, path => rowOf(filter, path))
  return [...rows].flatMap(([row, files]) => (files.length > MAX_ROWS_PER_FOLDER ? [row] : files)).sort()
}

/** The link, submodule or unentered folder that a path leads through. */
export function closedFolderAround(tree: ProjectTree, path: string): string | undefined {
  return foldersAround(path).find(folder => (tree.own.get(folder)?.kind ?? 'file') !== 'file')
}

// An absolute name may reach the project through a link, as /tmp does on macOS. Links inside the project stay links.
function pathInProject(root: string, name: string): string {
  const path = treePath(root, name)
  if (!isOutside(path) || !existsSync(root)) return path
  const file = resolve(root, name)
  for (let folder = file; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(folder) && realpathSync(folder) === realpathSync(root)) return treePath(folder, file)
  }
  return path
}

function filesAt(tree: ProjectTree, path: string): string[] {
  const spelled = (file: string): string => (tree.own.get(file)?.kind === 'folder' ? `${file}/` : file)
  if (tree.own.has(path)) return [spelled(path)]
  return [...tree.own.keys()].filter(file => below(path, file) !== undefined).map(spelled)
}

// The listing holds neither empty folders nor what lies in closed ones.
function unlistedAt(tree: ProjectTree, { root, isOnDisk }: Named, path: string): string[] {
  const file = resolve(root, path)
  const stats = isOnDisk ? statsAt(file) : undefined
  if (isBehindLink(tree, path) || (stats && closedFolderAround(tree, path))) return [path]
  // Where the disk ignores case, a misspelled folder exists too, and must not pass for an empty one.
  if (stats?.isDirectory() && treePath(realpathSync.native(root), realpathSync.native(file)) === path) return []
  throw missing(tree, path)
}

function rowOf(filter: RelevanceFilter, path: string): string {
  const folder = filter.excludedFolderAround(path)
  return folder === undefined ? path : `${folder}/`
}

function isBehindLink(tree: ProjectTree, path: string): boolean {
  return foldersAround(path).some(folder => tree.own.get(folder)?.kind === 'symlink')
}

function missing(tree: ProjectTree, name: string): ReviewError {
  const hint = /[./\\]/.test(name) ? '' : ` To review a branch, pass 'base..head'.`
  return new ReviewError(
    `No such file or folder in the project: ${name}${didYouMean(name, tree.own.keys())} Paths start at the project's root.${hint}`
  )
}

import { keyedFact } from '../analysis/fact.js'
import { areaOf, type Files, type Folders } from '../analysis/project.js'
import { loadWithContext } from './context.js'
import { isExcludedFolder, isInExcludedFolder, isScript } from './kinds.js'
import { below, foldersAround, isOutside, joinPaths } from './paths.js'
import { matcherOf, type Matcher } from './patterns.js'
import type { ProjectTree } from './project-tree.js'
import { isMinified } from './text.js'

/** Fetches what the analysis may read, and presents the tree to it. */
export async function openFiles(tree: ProjectTree, folders: Folders, inScope: readonly string[]): Promise<Files> {
  const packages = await loadWithContext(tree, inScope)
  const textOf = keyedFact((_: ProjectTree, path: string) =>
    isMinifiedLibrary(tree, folders, path) ? undefined : tree.text(path)
  )
  return {
    paths: [...tree.own.keys()].filter(path => tree.isFile(path)).sort(),
    has: path => tree.isFile(path),
    text: path => textOf(tree, path),
    packageFolder: name => packages.get(name),
    isOpaque: path => isOpaque(tree, tree.normalize(path))
  }
}

/** Only under `app/`, where bundled libraries live: elsewhere one long line must not hide a handler. */
export function isMinifiedLibrary(tree: ProjectTree, folders: Folders, path: string): boolean {
  if (areaOf({ folders }, path) !== 'app' || !isScript(path)) return false
  return /[.-]min\.js$/.test(path) || isMinified(tree.text(path) ?? '')
}

function isOpaque(tree: ProjectTree, path: string): boolean {
  if (isOutside(tree.fromRoot(path)) || isInExcludedFolder(path) || isExcludedFolder(path)) return true
  // An import may leave out the extension of a linked file.
  const spellings = ['', '.js', '.ts', '.json', '.cds'].map(extension => path + extension)
  const isClosed = (place: string): boolean => (tree.entry(place)?.kind ?? 'file') !== 'file'
  return [...foldersAround(path), ...spellings].some(isClosed) || isGitIgnored(tree, path)
}

function isGitIgnored(tree: ProjectTree, path: string): boolean {
  const fromRoot = tree.fromRoot(path)
  return foldersAround(fromRoot).some(folder => {
    const ignores = gitignoreIn(tree, folder)
    const rest = below(folder, fromRoot) ?? fromRoot
    return ignores(rest) || (!tree.isFile(path) && ignores(`${rest}/`))
  })
}

const gitignoreIn = keyedFact((tree: ProjectTree, folderFromRoot: string): Matcher => {
  const text = tree.text(tree.fromProject(joinPaths(folderFromRoot, '.gitignore')))
  return matcherOf(text?.split('\n') ?? [])
})

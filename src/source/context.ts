import { posix } from 'node:path'
import { addTo } from '../analysis/fact.js'
import { isContextFile, isScript } from './kinds.js'
import { localPackages } from './packages.js'
import { foldersAround, isOutside, joinPaths } from './paths.js'
import type { ProjectTree } from './project-tree.js'

const QUOTED_WORD = /(?<=['"])[\w@.][^\s'"]{0,250}(?=['"])/g

/**
 * Fetches the files in scope and all that the analysis may read beside them, since it cannot wait for a file.
 * Of a monorepo it takes only the folders that the project refers to. Returns the packages that lie in the tree.
 */
export async function loadWithContext(tree: ProjectTree, inScope: readonly string[]): Promise<Map<string, string>> {
  const context = tree.allFiles().filter(isContextFile)
  const enclosing = new Set(tree.enclosingFolders())
  const own = context.filter(path => !isOutside(path))
  const around = context.filter(path => isOutside(path) && enclosing.has(posix.dirname(path)))
  await tree.load([...inScope, ...own, ...around])
  const packages = await localPackages(tree, context)

  const unloaded = filesByFolder(context.filter(isOutside), enclosing)
  let newest = own
  while (newest.length > 0 && unloaded.size > 0) {
    const wanted = new Set(newest.filter(canImport).flatMap(path => foldersNamedIn(tree, path, packages, enclosing)))
    newest = [...wanted].flatMap(folder => unloaded.get(folder) ?? [])
    for (const folder of wanted) unloaded.delete(folder)
    await tree.load(newest)
  }
  return packages
}

function filesByFolder(paths: readonly string[], except: ReadonlySet<string>): Map<string, string[]> {
  const files = new Map<string, string[]>()
  for (const path of paths) {
    for (const folder of foldersAround(path)) if (!except.has(folder)) addTo(files, folder, path)
  }
  return files
}

function canImport(path: string): boolean {
  return isScript(path) || /\.cds$|(^|\/)(package|\.cdsrc)\.json$/.test(path)
}

// Any quoted word may be a specifier. A wrong guess only fetches a folder too many.
function foldersNamedIn(
  tree: ProjectTree,
  path: string,
  packages: ReadonlyMap<string, string>,
  enclosing: ReadonlySet<string>
): string[] {
  return [...new Set(tree.text(path)?.match(QUOTED_WORD))].flatMap(word => {
    if (!word.startsWith('../')) return packages.get(/^(@[^/]*\/)?[^/]*/.exec(word)?.[0] ?? word) ?? []
    const target = tree.normalize(joinPaths(posix.dirname(path), word))
    return [...foldersAround(target), target].find(folder => !enclosing.has(folder)) ?? []
  })
}

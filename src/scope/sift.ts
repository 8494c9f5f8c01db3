import { areaOf, type Files, type Folders } from '../analysis/project.js'
import type { SkippedFile } from '../findings/result.js'
import { isMinifiedLibrary, openFiles } from '../source/files.js'
import type { ProjectTree } from '../source/project-tree.js'
import { closedFolderAround } from './candidates.js'
import { checkFileCount, oversized } from './limits.js'
import type { RelevanceFilter } from './relevance.js'

const CLOSED = { symlink: 'symbolic link', submodule: 'submodule', folder: 'excluded' }

const NO_FILES: Files = {
  paths: [],
  has: () => false,
  text: () => undefined,
  packageFolder: () => undefined,
  isOpaque: () => true
}

/** Every candidate is in exactly one of the three lists. */
export interface Sifted {
  reviewed: string[]
  tests: string[]
  skipped: SkippedFile[]
  /** Whether there is nothing to review. Then no file was fetched, and `files` holds none. */
  isEmpty: boolean
  files: Files
}

/** Sorts the changed or named files into those to review and those to skip, and fetches the first with their context. */
export async function sift(
  { tree, folders }: { tree: ProjectTree; folders: Folders },
  filter: RelevanceFilter,
  candidates: readonly string[]
): Promise<Sifted> {
  const reasons = new Map(candidates.map(path => [path, reasonByPath(tree, filter, path)]))
  const relevant = candidates.filter(path => reasons.get(path) === undefined)
  checkFileCount(relevant)
  // Definitions that go missing can open a service or break the model.
  const deletesModel = candidates.some(
    path => path.endsWith('.cds') && !tree.isFile(path) && filter.of(path) === 'reviewed' && reasons.get(path) === 'deleted'
  )
  const files = relevant.length > 0 || deletesModel ? await openFiles(tree, folders, relevant) : NO_FILES
  for (const path of relevant) reasons.set(path, reasonByContent(tree, folders, path))

  const kept = relevant.filter(path => reasons.get(path) === undefined)
  return {
    reviewed: kept.filter(path => filter.of(path) === 'reviewed'),
    tests: kept.filter(path => filter.of(path) === 'test'),
    skipped: [...reasons].flatMap(([path, reason]) => (reason === undefined ? [] : [{ path, reason }])),
    isEmpty: kept.length === 0 && !deletesModel,
    files
  }
}

function reasonByPath(tree: ProjectTree, filter: RelevanceFilter, path: string): string | undefined {
  if (path.endsWith('/')) return 'excluded'
  const kind = (tree.own.get(path) ?? tree.own.get(closedFolderAround(tree, path) ?? ''))?.kind
  if (kind === undefined) return 'deleted'
  if (kind !== 'file') return CLOSED[kind]
  const relevance = filter.of(path)
  return relevance === 'reviewed' || relevance === 'test' ? undefined : relevance
}

function reasonByContent(tree: ProjectTree, folders: Folders, path: string): string | undefined {
  if (isMinifiedLibrary(tree, folders, path)) return 'minified'
  if (!tree.isOversized(path)) return tree.text(path) === undefined ? 'excluded' : undefined
  if (areaOf({ folders }, path) === 'app') return 'oversized (larger than 10 MB)'
  throw oversized(path)
}

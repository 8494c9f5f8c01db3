import type { Project } from '../analysis/project.js'
import { openFiles } from '../source/files.js'
import type { Change } from './change.js'
import { foldersOf, MANIFESTS } from './layout.js'
import { RelevanceFilter } from './relevance.js'
import type { Scope } from './scope.js'

/** The scope as the analysis sees it. */
export async function projectOf(scope: Scope, compilerPath: string): Promise<Project> {
  const { files, folders, change } = scope
  return {
    files,
    folders,
    reviewed: new Set(scope.reviewed),
    reviewedTests: new Set(scope.tests),
    compilerPath,
    change: change && {
      base: await baseOf(change, scope, compilerPath),
      paths: new Set([...change.paths, ...change.outside])
    }
  }
}

// Its scope is the earlier version of the changed files, since an existing finding can only come from one of those.
async function baseOf({ mergeBase, paths }: Change, { configuration }: Scope, compilerPath: string): Promise<Project> {
  await mergeBase.load(MANIFESTS)
  const folders = foldersOf(mergeBase)
  const filter = new RelevanceFilter(folders, configuration)
  const earlier = paths.filter(path => mergeBase.isFile(path))
  const reviewed = earlier.filter(path => filter.of(path) === 'reviewed')
  const tests = earlier.filter(path => filter.of(path) === 'test')
  const files = await openFiles(mergeBase, folders, [...reviewed, ...tests])
  const isReadable = (path: string): boolean => files.text(path) !== undefined
  return {
    files,
    folders,
    reviewed: new Set(reviewed.filter(isReadable)),
    reviewedTests: new Set(tests.filter(isReadable)),
    compilerPath
  }
}

import { ReviewError } from '../review-error.js'
import { isUnlisted } from '../source/kinds.js'
import { below } from '../source/paths.js'
import { ProjectTree } from '../source/project-tree.js'
import type { History, Tree, TreeEntry } from '../source/tree.js'

export interface Side {
  /** What the report calls it. */
  label: string
  commit: string
}

/** How the tree under review differs from the merge base. */
export interface Change {
  labels: { base: string; head: string }
  mergeBase: ProjectTree
  baseTip: ProjectTree
  /** Added, modified and deleted files of the project. */
  paths: readonly string[]
  /** Those of the rest of the repository. They start with `../`. */
  outside: readonly string[]
}

export async function changeBetween(
  history: History,
  prefix: string,
  { base, head }: { base: Side; head: Side & { tree: Tree } }
): Promise<Change> {
  const commit = await history.mergeBase(base.commit, head.commit)
  if (commit === undefined)
    throw new ReviewError(`No common ancestor between ${base.label} and ${head.label}. Aborting.`)
  const [before, tip] = await Promise.all([
    history.tree(commit),
    commit === base.commit ? undefined : history.tree(base.commit)
  ])
  const mergeBase = new ProjectTree(before, prefix)
  const changed = differences(before, head.tree).filter(path => !isUnlisted(path))
  return {
    labels: { base: base.label, head: head.label },
    mergeBase,
    baseTip: tip ? new ProjectTree(tip, prefix) : mergeBase,
    paths: changed.flatMap(path => below(prefix, path) ?? []),
    outside: changed.filter(path => below(prefix, path) === undefined).map(path => mergeBase.fromProject(path))
  }
}

function differences(before: Tree, after: Tree): string[] {
  const paths = new Set([...before.entries.keys(), ...after.entries.keys()])
  return [...paths].filter(path => !isSameEntry(before.entries.get(path), after.entries.get(path))).sort()
}

// An uncommitted file has no id, and so always differs.
function isSameEntry(before: TreeEntry | undefined, after: TreeEntry | undefined): boolean {
  return before?.id === after?.id && before?.kind === after?.kind
}

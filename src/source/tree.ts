export interface TreeEntry {
  /** From the tree's root, with `/`. */
  path: string
  /** `folder` stands for an excluded folder that was not entered; other folders have no entry. */
  kind: 'file' | 'symlink' | 'submodule' | 'folder'
  /** The git object id. A working folder has none. */
  id?: string
  size?: number
}

/** A read-only listing and reader. Its root is the repository's, so that a project can see its sibling packages. */
export interface Tree {
  readonly entries: ReadonlyMap<string, TreeEntry>
  /** Fetches these files in bulk. Afterwards `bytes` answers for each of them. */
  load(paths: readonly string[]): Promise<void>
  bytes(path: string): Buffer | undefined
}

/** The commits of one repository: the local clone, or GitHub where the clone is shallow. */
export interface History {
  /** The commit id of a branch, tag or id. Throws a ReviewError for an unknown one. */
  resolve(ref: string): Promise<string>
  /** Of two commit ids. Undefined only when the histories are known to be unrelated. */
  mergeBase(base: string, head: string): Promise<string | undefined>
  tree(commit: string): Promise<Tree>
}

import { lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Clone } from '../git/clone.js'
import { git, GitMissing, tryGit } from '../git/git.js'
import type { TreeEntry } from '../tree.js'
import { blobFromCopy } from './blob-id.js'

export interface Blob {
  path: string
  id: string
}

/** What actions/checkout left: a clone of any depth, or only files. Every answer may be "not here". */
export class Checkout {
  private constructor(
    private readonly root: string,
    private readonly clone?: Clone
  ) {}

  static async ofClone(root: string): Promise<Checkout> {
    return new Checkout(root, (await canRunGit(root)) ? new Clone(root) : undefined)
  }

  static ofFiles(root: string): Checkout {
    return new Checkout(root)
  }

  async commitId(ref: string): Promise<string | undefined> {
    const onOrigin = `refs/remotes/origin/${ref.replace(/^refs\/heads\//, '')}`
    return (await this.clone?.find(ref)) ?? (await this.clone?.find(onOrigin))
  }

  /** The merge base, if the clone holds enough history to be sure of it. Without an id, there is none. */
  async mergeBase(base: string, head: string): Promise<{ id?: string } | undefined> {
    const { clone } = this
    if (!clone || !(await this.holds(base, head))) return undefined
    const id = await clone.findMergeBase(base, head)
    if (id === base || id === head || !(await clone.isShallow())) return { id }
    // Where a shallow clone ends, a commit seems to have no parents, and a nearer merge base may lie behind it.
    const ends = await git(this.root, ['rev-list', '--max-parents=0', '--end-of-options', `${base}...${head}`])
    return ends.length === 0 ? { id } : undefined
  }

  async entries(commit: string): Promise<TreeEntry[] | undefined> {
    // This also fails for a commit whose folders a clone made with `filter: tree:0` lacks.
    return this.clone?.objects.list(commit).catch(() => undefined)
  }

  /** The content of those blobs that are here, by id. */
  async read(blobs: readonly Blob[]): Promise<Map<string, Buffer>> {
    if (this.clone) return this.clone.objects.read(blobs.map(({ id }) => id))
    const found = new Map<string, Buffer>()
    for (const { path, id } of blobs) {
      const copy = readPlainFile(join(this.root, path))
      const bytes = copy && blobFromCopy(id, copy)
      if (bytes) found.set(id, bytes)
    }
    return found
  }

  private async holds(...commits: string[]): Promise<boolean> {
    const ids = await Promise.all(commits.map(async commit => this.clone?.find(commit)))
    return ids.every(Boolean)
  }
}

async function canRunGit(root: string): Promise<boolean> {
  try {
    return (await tryGit(root, ['rev-parse', '--git-dir'])).code === 0
  } catch (error) {
    if (error instanceof GitMissing) return false
    throw error
  }
}

function readPlainFile(file: string): Buffer | undefined {
  try {
    return lstatSync(file).isFile() ? readFileSync(file) : undefined
  } catch {
    return undefined
  }
}

import type { Tree, TreeEntry } from '../tree.js'
import type { GitHubApi } from './api.js'
import type { Archive } from './archive.js'
import { blobFromCopy } from './blob-id.js'
import type { Blob, Checkout } from './checkout.js'

export interface BlobSources {
  /** By id. The commits of one review share most of their blobs. */
  cache: Map<string, Buffer>
  checkout: Checkout
  api: () => Promise<GitHubApi>
}

// The token has 1,000 requests an hour for the whole repository, and a blob costs one.
const FEW_BLOBS = 10
const MANY_BLOBS = 50
const SMALL_COMMIT_BYTES = 20 * 1024 * 1024
const MOST_BLOBS_WITHOUT_ARCHIVE = 600
const PARALLEL_DOWNLOADS = 10

/** A commit whose files come from the checkout where it has them, and else from GitHub. */
export class GitHubTree implements Tree {
  readonly entries: ReadonlyMap<string, TreeEntry>
  private archive?: Promise<Archive>
  private downloads = 0

  constructor(
    private readonly commit: string,
    entries: readonly TreeEntry[],
    private readonly sources: BlobSources
  ) {
    this.entries = new Map(entries.map(entry => [entry.path, entry]))
  }

  bytes(path: string): Buffer | undefined {
    return this.sources.cache.get(this.entries.get(path)?.id ?? '')
  }

  async load(paths: readonly string[]): Promise<void> {
    await this.readCheckout(this.missing(paths))
    await this.readArchive(this.missing(paths))
    await this.download(this.missing(paths))
  }

  /** One path for each blob that is still to be read. */
  private missing(paths: readonly string[]): Blob[] {
    const blobs = new Map<string, Blob>()
    for (const path of paths) {
      const { kind, id } = this.entries.get(path) ?? {}
      if (kind === 'file' && id && !this.sources.cache.has(id)) blobs.set(id, { path, id })
    }
    return [...blobs.values()]
  }

  private async readCheckout(blobs: readonly Blob[]): Promise<void> {
    for (const [id, bytes] of await this.sources.checkout.read(blobs)) this.sources.cache.set(id, bytes)
  }

  private async readArchive(blobs: readonly Blob[]): Promise<void> {
    if (blobs.length === 0 || !this.isArchiveCheaper(blobs.length)) return
    try {
      this.archive ??= this.sources.api().then(api => api.archive(this.commit))
      const files = await (await this.archive).extract(blobs.map(({ path }) => path))
      for (const { path, id } of blobs) {
        const copy = files.get(path)
        const bytes = copy && blobFromCopy(id, copy)
        if (bytes) this.sources.cache.set(id, bytes)
      }
    } catch (error) {
      // Archives come from another host, which a firewall may block.
      if (this.downloads + blobs.length > MOST_BLOBS_WITHOUT_ARCHIVE) throw error
    }
  }

  private isArchiveCheaper(count: number): boolean {
    const total = this.downloads + count
    if (this.archive || total > MANY_BLOBS) return true
    return total > FEW_BLOBS && this.size() <= SMALL_COMMIT_BYTES
  }

  // A partial clone lists no sizes.
  private size(): number {
    const files = [...this.entries.values()].filter(({ kind }) => kind === 'file')
    return files.reduce((sum, { size = Infinity }) => sum + size, 0)
  }

  private async download(blobs: readonly Blob[]): Promise<void> {
    this.downloads += blobs.length
    for (let start = 0; start < blobs.length; start += PARALLEL_DOWNLOADS) {
      const api = await this.sources.api()
      const batch = blobs.slice(start, start + PARALLEL_DOWNLOADS)
      await Promise.all(batch.map(async ({ path, id }) => this.sources.cache.set(id, await api.blob(id, path))))
    }
  }
}

import type { Octokit } from '@octokit/rest'
import { messageOf, ReviewError } from '../../review-error.js'
import { kindOfMode } from '../git/objects.js'
import type { TreeEntry } from '../tree.js'
import { type Archive, openArchive } from './archive.js'
import { isBlob } from './blob-id.js'
import { apiFailure, type Connection, createClient, statusOf } from './client.js'

interface Listing {
  truncated: boolean
  tree: { path: string; mode: string; type: string; sha: string; size?: number }[]
}

/** One repository on GitHub, as far as a review reads it. */
export class GitHubApi {
  private readonly client: Octokit
  private readonly repository: { owner: string; repo: string }
  /** Base and head share most of their folders. */
  private readonly listings = new Map<string, Promise<Listing>>()

  constructor(connection: Connection) {
    const [owner = '', repo = ''] = connection.repository.split('/')
    this.client = createClient(connection)
    this.repository = { owner, repo }
  }

  async commitId(ref: string): Promise<string> {
    try {
      const { data } = await this.client.repos.getCommit({ ...this.repository, ref, per_page: 1 })
      return expected(data.sha)
    } catch (error) {
      if (!isNotFound(error)) throw apiFailure(`look up '${ref}'`, error)
      // A gateway may pass comparisons only, and a commit is its own merge base.
      const id = await this.mergeBase(ref, ref).catch(() => undefined)
      if (id !== undefined) return id
      throw new ReviewError(
        `Unknown ref '${ref}': neither the checkout nor GitHub has such a branch, tag or commit. ` +
          "Check the name, and that the token has the permission 'contents: read'."
      )
    }
  }

  async mergeBase(base: string, head: string): Promise<string | undefined> {
    try {
      const request = { ...this.repository, basehead: `${base}...${head}`, per_page: 1 }
      const { data } = await this.client.repos.compareCommitsWithBasehead(request)
      return expected(data.merge_base_commit?.sha)
    } catch (error) {
      // An unknown commit is a 404 too.
      if (statusOf(error) === 404 && /no common ancestor/i.test(messageOf(error))) return undefined
      throw apiFailure(`compare commit ${short(base)} with ${short(head)}`, error)
    }
  }

  async entries(commit: string): Promise<TreeEntry[]> {
    try {
      return await this.entriesBelow(commit, '').catch(async (error: unknown) => {
        if (!isNotFound(error)) throw error
        return this.entriesBelow(await this.treeOf(commit), '')
      })
    } catch (error) {
      throw apiFailure(`list the files of commit ${short(commit)}`, error)
    }
  }

  async blob(id: string, path: string): Promise<Buffer> {
    try {
      const { data } = await this.client.git.getBlob({ ...this.repository, file_sha: id })
      const bytes = Buffer.from(expected(data.content), 'base64')
      if (!isBlob(id, bytes)) throw new Error('the content does not match its id')
      return bytes
    } catch (error) {
      throw apiFailure(`download ${path}`, error)
    }
  }

  async archive(commit: string): Promise<Archive> {
    try {
      const request = { ...this.repository, ref: commit, request: { parseSuccessResponseBody: false } }
      const { data } = await this.client.repos.downloadTarballArchive(request)
      return await openArchive(data as AsyncIterable<Uint8Array>)
    } catch (error) {
      throw apiFailure(`download the archive of commit ${short(commit)}`, error)
    }
  }

  // GitHub lists a tree by its commit's id too, but documents only the tree's own.
  private async treeOf(commit: string): Promise<string> {
    const { data } = await this.client.git.getCommit({ ...this.repository, commit_sha: commit })
    return expected(data.tree?.sha)
  }

  private async entriesBelow(id: string, folder: string): Promise<TreeEntry[]> {
    const whole = await this.listing(id, true)
    if (!whole.truncated) return filesOf(whole, folder)
    const level = await this.listing(id, false)
    if (level.truncated) throw new Error(`the folder '${folder || '/'}' has more entries than GitHub lists`)
    const subfolders = level.tree.filter(({ type }) => type === 'tree')
    const below = await Promise.all(subfolders.map(({ sha, path }) => this.entriesBelow(sha, `${folder}${path}/`)))
    return [filesOf(level, folder), ...below].flat()
  }

  private listing(id: string, recursive: boolean): Promise<Listing> {
    const key = `${id} ${recursive}`
    // Any value of `recursive` means yes.
    const request = { ...this.repository, tree_sha: id, ...(recursive && { recursive: '1' }) }
    const listing = this.listings.get(key) ?? this.client.git.getTree(request).then(({ data }) => data)
    this.listings.set(key, listing)
    return listing
  }
}

function filesOf({ tree }: Listing, folder: string): TreeEntry[] {
  return expected(tree)
    .filter(({ type }) => type !== 'tree')
    .map(({ path, mode, sha, size }) => ({ path: folder + path, kind: kindOfMode(mode), id: sha, size }))
}

function isNotFound(error: unknown): boolean {
  return statusOf(error) === 404 || statusOf(error) === 422
}

// A proxy or a sign-in page can answer 200 with anything.
function expected<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error("the answer is not one of GitHub's")
  return value
}

function short(commit: string): string {
  return commit.slice(0, 7)
}

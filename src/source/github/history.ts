import type { History, Tree } from '../tree.js'
import type { GitHubApi } from './api.js'
import type { Checkout } from './checkout.js'
import type { Connection } from './client.js'
import { GitHubTree } from './tree.js'

const COMMIT_ID = /^(?:[\da-f]{40}|[\da-f]{64})$/

export function isCommitId(ref: string): boolean {
  return COMMIT_ID.test(ref)
}

/** Answers from the checkout where it can, and asks GitHub for the rest. */
export class GitHubHistory implements History {
  private readonly commits = new Map<string, Promise<string>>()
  private readonly trees = new Map<string, Promise<Tree>>()
  private readonly cache = new Map<string, Buffer>()
  private connected?: Promise<GitHubApi>

  /** `connect` is called, and Octokit loaded, only when the checkout lacks something. */
  constructor(
    private readonly checkout: Checkout,
    private readonly connect: () => Promise<Connection>
  ) {}

  resolve(ref: string): Promise<string> {
    return remembered(this.commits, ref, () => this.findCommit(ref))
  }

  async mergeBase(base: string, head: string): Promise<string | undefined> {
    if (base === head) return base
    const local = await this.checkout.mergeBase(base, head)
    return local ? local.id : (await this.api()).mergeBase(base, head)
  }

  tree(commit: string): Promise<Tree> {
    return remembered(this.trees, commit, async () => {
      const entries = (await this.checkout.entries(commit)) ?? (await (await this.api()).entries(commit))
      return new GitHubTree(commit, entries, { cache: this.cache, checkout: this.checkout, api: () => this.api() })
    })
  }

  private async findCommit(ref: string): Promise<string> {
    // An id needs no request of its own: an unknown one fails the comparison or the listing that follows.
    if (isCommitId(ref)) return ref
    return (await this.checkout.commitId(ref)) ?? (await this.api()).commitId(nameOnGitHub(ref))
  }

  private api(): Promise<GitHubApi> {
    this.connected ??= Promise.all([import('./api.js'), this.connect()]).then(
      ([{ GitHubApi }, connection]) => new GitHubApi(connection)
    )
    return this.connected
  }
}

function nameOnGitHub(ref: string): string {
  return ref.replace(/^(?:refs\/heads|refs\/remotes\/origin|origin)\//, '')
}

function remembered<Value>(memory: Map<string, Value>, key: string, create: () => Value): Value {
  const value = memory.get(key) ?? create()
  memory.set(key, value)
  return value
}

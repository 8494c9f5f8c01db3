import { ReviewError } from '../../review-error.js'
import type { History, Tree } from '../tree.js'
import { git, gitFailure, tryGit } from './git.js'
import { ObjectStore } from './objects.js'

export const FETCH_HISTORY = "Fetch it with 'git fetch --unshallow', or check out with 'fetch-depth: 0'."
const DEFAULT_BRANCHES = [
  'refs/remotes/origin/HEAD',
  'refs/heads/main',
  'refs/remotes/origin/main',
  'refs/heads/master',
  'refs/remotes/origin/master'
]

/** The history that a local clone holds. */
export class Clone implements History {
  readonly objects: ObjectStore
  // Base and head share most of their blobs.
  private readonly blobs = new Map<string, Buffer>()

  /** `root` is the top of the working folder: see `locateRepository`. */
  constructor(readonly root: string) {
    this.objects = new ObjectStore(root)
  }

  /** The id of the commit that this very name or id stands for, if the clone holds it. */
  async find(ref: string): Promise<string | undefined> {
    const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]
    const { code, stdout } = await tryGit(this.root, args)
    const id = stdout.toString().trim()
    return code === 0 && /^[0-9a-f]+$/.test(id) ? id : undefined
  }

  async findAlsoOnOrigin(ref: string): Promise<string | undefined> {
    return (await this.find(ref)) ?? (await this.find(`origin/${ref}`))
  }

  async isShallow(): Promise<boolean> {
    return (await git(this.root, ['rev-parse', '--is-shallow-repository'])).toString().trim() === 'true'
  }

  /** What `origin/HEAD` points to, else `main`, else `master`: the local branch before that on `origin`. */
  async defaultBranch(): Promise<{ label: string; commit: string } | undefined> {
    const format = '--format=%(refname) %(objectname) %(symref)'
    const lines = (await git(this.root, ['for-each-ref', format, ...DEFAULT_BRANCHES])).toString().split('\n')
    const [line] = DEFAULT_BRANCHES.flatMap(ref => lines.filter(found => found.startsWith(`${ref} `)))
    if (line === undefined) return undefined
    const [ref = '', commit = '', target] = line.split(' ')
    return { label: (target || ref).replace(/^refs\/(heads|remotes)\//, ''), commit }
  }

  async resolve(ref: string): Promise<string> {
    const id = await this.findAlsoOnOrigin(ref)
    if (id !== undefined) return id
    const advice = (await this.isShallow())
      ? `This clone is shallow, so history is missing. ${FETCH_HISTORY}`
      : 'Check the spelling, or fetch it first.'
    throw new ReviewError(`Unknown ref '${ref}': no such branch, tag or commit, here or on origin. ${advice}`)
  }

  /** The merge base as far as the clone shows it. In a shallow clone, undefined proves nothing. */
  async findMergeBase(base: string, head: string): Promise<string | undefined> {
    const args = ['merge-base', '--end-of-options', base, head]
    const answer = await tryGit(this.root, args)
    if (answer.code === 0) return answer.stdout.toString().trim()
    if (answer.code === 1) return undefined
    throw gitFailure(args, answer)
  }

  async mergeBase(base: string, head: string): Promise<string | undefined> {
    const id = await this.findMergeBase(base, head)
    if (id !== undefined || !(await this.isShallow())) return id
    throw new ReviewError(`This clone is shallow: the history that joins base and head is missing. ${FETCH_HISTORY}`)
  }

  async tree(commit: string): Promise<Tree> {
    const entries = new Map((await this.objects.list(commit)).map(entry => [entry.path, entry]))
    const bytes = (path: string): Buffer | undefined => this.blobs.get(entries.get(path)?.id ?? '')
    const load = async (paths: readonly string[]): Promise<void> => {
      const wanted = paths.filter(path => entries.get(path)?.kind === 'file' && !bytes(path))
      const found = await this.objects.read(wanted.flatMap(path => entries.get(path)?.id ?? []))
      for (const [id, blob] of found) this.blobs.set(id, blob)
      const missing = wanted.find(path => !bytes(path))
      if (missing !== undefined) throw missingContent(missing, commit)
    }
    return { entries, load, bytes }
  }
}

function missingContent(path: string, commit: string): ReviewError {
  return new ReviewError(
    `This clone is partial: it lacks the content of ${path} at ${commit.slice(0, 7)}, and the review never fetches. ` +
      "Fetch it with 'git fetch --refetch --no-filter', or clone without a filter."
  )
}

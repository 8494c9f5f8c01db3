import type { Ref } from '../request.js'
import { ReviewError } from '../review-error.js'
import { isCommitId } from '../source/github/history.js'
import type { Inputs } from './inputs.js'

export interface WorkflowEvent {
  name: string
  payload: unknown
  /** `GITHUB_SHA` and `GITHUB_REF`: the run's commit, and the full name of its branch or tag. */
  sha?: string
  ref?: string
}

export interface Comparison {
  mode: 'A'
  base: Ref
  head: Ref
  /** No base was named. If the default branch turns out to be the head, the whole project is reviewed instead. */
  isDefaultBase?: boolean
}

export interface FileList {
  mode: 'B'
  paths: readonly string[]
  head: Ref
}

export type Plan = Comparison | FileList | { mode: 'none'; deleted: string }

interface Range {
  base?: Ref
  head?: Ref
}

const NO_COMMIT = /^0+$/

/** What to review, from the event and the step's inputs. */
export function planReview(event: WorkflowEvent, inputs: Pick<Inputs, 'base' | 'head' | 'files'>): Plan {
  if (inputs.files.length > 0 && inputs.base) {
    throw new ReviewError("The inputs 'files' and 'base' exclude each other: name either files or a range of commits.")
  }
  if (deletesRef(event) && !inputs.head) return { mode: 'none', deleted: shortName(field(event, 'ref') ?? 'HEAD') }

  const range = rangeOf(event)
  const base = named(inputs.base, event) ?? range.base
  const head = named(inputs.head, event) ?? range.head ?? runCommit(event)
  if (inputs.files.length > 0) return { mode: 'B', paths: inputs.files, head }
  if (base) return { mode: 'A', base, head }

  const defaultBranch = field(event, 'repository.default_branch')
  const isOnDefaultBranch = event.ref === `refs/heads/${defaultBranch}` && head.ref === event.sha
  if (!defaultBranch || isOnDefaultBranch) return wholeProject(head)
  return { mode: 'A', base: branch(defaultBranch), head, isDefaultBase: true }
}

export function wholeProject(head: Ref): FileList {
  return { mode: 'B', paths: ['.'], head }
}

function rangeOf(event: WorkflowEvent): Range {
  switch (event.name) {
    case 'pull_request':
    case 'pull_request_target':
      return { base: pullRequestSide(event, 'base'), head: pullRequestSide(event, 'head') }
    case 'merge_group':
      return mergeGroupRange(event)
    case 'push':
      return pushRange(event)
    case 'workflow_dispatch':
      return { base: named(field(event, 'inputs.base'), event), head: named(field(event, 'inputs.head'), event) }
    default:
      return {}
  }
}

// The run's own commit is a test merge or the default branch, never the pull request's head.
function pullRequestSide(event: WorkflowEvent, side: 'base' | 'head'): Ref {
  const ref = requiredField(event, `pull_request.${side}.sha`)
  return { ref, label: field(event, `pull_request.${side}.ref`) ?? shortName(ref) }
}

// `base_sha` may be the previous entry of the queue, and a queue can merge a whole group on its last entry's check.
function mergeGroupRange(event: WorkflowEvent): Range {
  const base = shortName(requiredField(event, 'merge_group.base_ref'))
  const head = requiredField(event, 'merge_group.head_sha')
  return { base: branch(base), head: { ref: head, label: shortName(head) } }
}

function pushRange(event: WorkflowEvent): Range {
  const ref = field(event, 'ref') ?? event.ref
  // For an annotated tag, `before` and `after` are tag objects.
  if (ref?.startsWith('refs/tags/')) return {}
  const after = requiredField(event, 'after')
  const head = { ref: after, label: shortName(ref ?? after) }
  const before = requiredField(event, 'before')
  // The tip before a forced push may be gone or unrelated, and a rewind shows no change against it.
  if (NO_COMMIT.test(before) || valueAt(event, 'forced') === true) return { head }
  return { base: { ref: before, label: shortName(before) }, head }
}

function deletesRef(event: WorkflowEvent): boolean {
  if (event.name !== 'push') return false
  return valueAt(event, 'deleted') === true || NO_COMMIT.test(field(event, 'after') ?? '')
}

// By its full name, which a tag cannot shadow.
function branch(name: string): Ref {
  return { ref: `refs/heads/${name}`, label: name }
}

function runCommit({ sha, ref }: WorkflowEvent): Ref {
  const commit = sha ?? 'HEAD'
  return { ref: commit, label: shortName(ref ?? commit) }
}

// To GitHub's API, HEAD is the default branch. To the author of a workflow, it is the run's commit.
function named(name: string | undefined, { sha }: WorkflowEvent): Ref | undefined {
  if (!name) return undefined
  return { ref: name.replace(/^HEAD(?=$|[~^])/, sha ?? 'HEAD'), label: isCommitId(name) ? shortName(name) : name }
}

function shortName(ref: string): string {
  return isCommitId(ref) ? ref.slice(0, 7) : ref.replace(/^refs\/(?:heads|tags)\//, '')
}

function valueAt({ payload }: WorkflowEvent, path: string): unknown {
  let value = payload
  for (const key of path.split('.')) {
    if (typeof value !== 'object' || value === null) return undefined
    value = (value as Record<string, unknown>)[key]
  }
  return value
}

function field(event: WorkflowEvent, path: string): string | undefined {
  const value = valueAt(event, path)
  return typeof value === 'string' ? value.trim() || undefined : undefined
}

function requiredField(event: WorkflowEvent, path: string): string {
  const value = field(event, path)
  if (value) return value
  throw new ReviewError(`The ${event.name} event has no '${path}'. Check the file that GITHUB_EVENT_PATH names.`)
}

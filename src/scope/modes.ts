import { existsSync, statSync } from 'node:fs'
import type { Ref, ReviewRequest } from '../request.js'
import { Refusal, ReviewError } from '../review-error.js'
import { Clone, FETCH_HISTORY } from '../source/git/clone.js'
import { locateRepository } from '../source/git/locate.js'
import { uncommittedPaths, withUncommitted } from '../source/git/uncommitted.js'
import { ProjectTree } from '../source/project-tree.js'
import type { History, Tree } from '../source/tree.js'
import { placementOf, workingFolder } from '../source/working-folder.js'
import { changeBetween, type Change } from './change.js'
import { guard, NO_PROJECT, type Admission } from './guard.js'

const NO_DEFAULT_BRANCH = "No default branch detected. Pass 'base..head' explicitly."
const NO_REPOSITORY = "The project is not in a git repository. Name the files to review, or '.' for all of them."

/** The tree under review, which has passed the guard, and in modes A and C what it changes. */
export interface Subject extends Admission {
  tree: ProjectTree
  change?: Change
}

export async function openSubject(request: ReviewRequest): Promise<Subject> {
  const { root, selection } = request
  const isReadFromCommit = selection.mode !== 'C' && selection.head !== undefined
  if (!(isReadFromCommit && request.repository) && !isFolder(root)) throw new Refusal(NO_PROJECT)
  if (selection.mode === 'A') return compareCommits(request, selection.base, selection.head)
  if (selection.mode === 'C') return compareWorkingFolder(root)
  return selection.head ? openCommit(request, selection.head) : openWorkingFolder(root)
}

async function openWorkingFolder(root: string): Promise<Subject> {
  const placement = placementOf(root)
  return admit(workingFolder(placement), placement.prefix)
}

async function openCommit(request: ReviewRequest, head: Ref): Promise<Subject> {
  const { history, prefix } = await repositoryOf(request)
  return admit(await history.tree(await history.resolve(head.ref)), prefix)
}

async function compareCommits(request: ReviewRequest, base: Ref, head: Ref): Promise<Subject> {
  const { history, prefix } = await repositoryOf(request)
  const headId = await history.resolve(head.ref)
  const headTree = await history.tree(headId)
  const subject = await admit(headTree, prefix)
  const sides = {
    base: { label: base.label, commit: await history.resolve(base.ref) },
    head: { label: head.label, commit: headId, tree: headTree }
  }
  return { ...subject, change: await changeBetween(history, prefix, sides) }
}

async function compareWorkingFolder(root: string): Promise<Subject> {
  const placement = locateRepository(root)
  if (!placement) return failAfterGuard(root, `${NO_DEFAULT_BRANCH}\n${NO_REPOSITORY}`)
  const clone = new Clone(placement.root)
  const [headId, base, uncommitted] = await Promise.all([
    clone.find('HEAD'),
    clone.defaultBranch(),
    uncommittedPaths(placement.root)
  ])
  if (headId === undefined || base === undefined) {
    const hint = (await clone.isShallow()) ? `\nThis clone is shallow, so history is missing. ${FETCH_HISTORY}` : ''
    return failAfterGuard(root, NO_DEFAULT_BRANCH + hint)
  }
  const tree = withUncommitted(placement.root, await clone.tree(headId), uncommitted)
  const subject = await admit(tree, placement.prefix)
  const sides = { base, head: { label: 'HEAD', commit: headId, tree } }
  return { ...subject, change: await changeBetween(clone, placement.prefix, sides) }
}

async function admit(whole: Tree, prefix: string): Promise<Subject> {
  const tree = new ProjectTree(whole, prefix)
  return { tree, ...(await guard(tree)) }
}

async function repositoryOf({ root, repository }: ReviewRequest): Promise<{ history: History; prefix: string }> {
  if (repository) return repository
  const placement = locateRepository(root)
  if (!placement) return failAfterGuard(root, NO_REPOSITORY)
  return { history: new Clone(placement.root), prefix: placement.prefix }
}

// That the folder holds no CAP project is the first thing to say.
async function failAfterGuard(root: string, message: string): Promise<never> {
  await openWorkingFolder(root)
  throw new ReviewError(message)
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory()
}

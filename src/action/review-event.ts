import { resolve } from 'node:path'
import type { Outcome } from '../outcome.js'
import { removeOutputs } from '../outputs.js'
import type { Selection } from '../request.js'
import { reviewNothing, review } from '../review.js'
import type { History } from '../source/tree.js'
import { locateCompiler } from './compiler.js'
import { type Comparison, type FileList, planReview, wholeProject } from './event.js'
import type { Inputs } from './inputs.js'
import { reportLinks } from './links.js'
import { openRepository } from './repository.js'
import type { Runner } from './runner.js'

/** Turns the event and the inputs into a request, and runs the pipeline on it. */
export async function reviewEvent(inputs: Inputs, runner: Runner): Promise<Outcome> {
  const { failOn, onlyNew, profile, jsonFile, sarifFile } = inputs
  const root = resolve(runner.workspace, inputs.workingDirectory)
  const outputs = { root, jsonFile, sarifFile }
  removeOutputs(outputs)

  const plan = planReview(runner.event, inputs)
  if (plan.mode === 'none') return reviewNothing(outputs, { mode: 'A', head: plan.deleted, prefix: '' })

  const repository = await openRepository(root, plan.head.ref, runner, inputs.token)
  const headCommit = await repository.history.resolve(plan.head.ref)
  return review({
    ...outputs,
    selection: await selectionOf(plan, headCommit, repository.history),
    repository,
    failOn,
    onlyNew,
    profile,
    links: reportLinks(runner, headCommit, repository.prefix),
    locateCompiler: () => locateCompiler(runner.toolCache)
  })
}

async function selectionOf(plan: Comparison | FileList, headCommit: string, history: History): Promise<Selection> {
  if (plan.mode === 'B' || !plan.isDefaultBase) return plan
  return (await history.resolve(plan.base.ref)) === headCommit ? wholeProject(plan.head) : plan
}

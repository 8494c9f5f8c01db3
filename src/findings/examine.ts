import { unresolvedNotes } from '../analysis/model/model.js'
import { capVersionText } from '../analysis/packages/cap-version.js'
import type { ReviewRequest } from '../request.js'
import { projectOf } from '../scope/projects.js'
import type { Scope } from '../scope/scope.js'
import { giveWay } from './give-way.js'
import { sorted } from './order.js'
import type { ReviewResult } from './result.js'
import { chooseRules } from './rule-choice.js'
import { runRules } from './run-rules.js'
import { withStatus } from './status.js'
import { suppress } from './suppression.js'

const NOTHING_TO_COMPARE = 'Named files have no base to compare with, so the gate counts every finding as new.'

export type Examination = Pick<ReviewResult, 'capVersion' | 'profile' | 'findings' | 'suppressed' | 'files' | 'notes'>

/** Runs the rules on a scope that is not empty, and settles which findings stand. */
export async function examine(scope: Scope, request: ReviewRequest): Promise<Examination> {
  const profile = request.profile ?? scope.configuration.profile
  const rules = chooseRules(scope.configuration, profile)
  const project = await projectOf(scope, await request.locateCompiler())

  const found = sorted(giveWay(runRules(project, rules, { onProgress: request.onProgress })))
  if (project.change) request.onProgress?.('Comparing with the base')
  const { findings, suppressed, notes } = suppress(project, scope.configuration, withStatus(project, found))

  const allNotes = [
    ...scope.notes,
    ...(request.onlyNew && !project.change ? [NOTHING_TO_COMPARE] : []),
    ...rules.flatMap(rule => [...(rule.notes?.(project) ?? [])]),
    ...unresolvedNotes(project),
    ...notes
  ]
  const files = [...scope.reviewed, ...scope.tests].sort()
  return { capVersion: capVersionText(project), profile, findings, suppressed, files, notes: [...new Set(allNotes)] }
}

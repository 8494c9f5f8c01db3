import { unresolvedNotes } from '../analysis/model/notes.js'
import { capVersionText } from '../analysis/packages/cap-version.js'
import { syntaxFaultAt } from '../analysis/syntax/scripts.js'
import type { ReviewRequest } from '../request.js'
import { projectOf } from '../scope/projects.js'
import type { Scope } from '../scope/scope.js'
import { comparePaths } from '../source/paths.js'
import { giveWay } from './give-way.js'
import { openedFlows } from './opened-flows.js'
import { sorted } from './order.js'
import type { ReviewResult } from './result.js'
import { chooseRules } from './rule-choice.js'
import { runRules } from './run-rules.js'
import { withStatus } from './status.js'
import { suppress } from './suppression.js'

const NOTHING_TO_COMPARE = 'Named files have no base to compare with, so the gate counts every finding as new.'

export type Examination = Pick<
  ReviewResult,
  'capVersion' | 'profile' | 'findings' | 'suppressed' | 'files' | 'skipped' | 'notes'
>

/** Runs the rules on a scope that is not empty, and settles which findings stand. */
export async function examine(scope: Scope, request: ReviewRequest): Promise<Examination> {
  const profile = request.profile ?? scope.configuration.profile
  const rules = chooseRules(scope.configuration, profile)
  const project = await projectOf(scope, await request.locateCompiler())

  const inScope = runRules(project, rules, { onProgress: request.onProgress })
  const found = sorted(giveWay([...inScope, ...openedFlows(project, rules)]))
  if (project.change) request.onProgress?.('Comparing with the base')
  const { findings, suppressed, notes } = suppress(project, scope.configuration, withStatus(project, found))

  const allNotes = [
    ...scope.notes,
    ...(request.onlyNew && !project.change ? [NOTHING_TO_COMPARE] : []),
    ...rules.flatMap(rule => [...(rule.notes?.(project) ?? [])]),
    ...unresolvedNotes(project),
    ...notes
  ]
  // Only the test-quality rules run on tests, so one that does not parse gets no finding.
  const unread = new Set(scope.tests.filter(path => syntaxFaultAt(project, path)))
  const files = [...scope.reviewed, ...scope.tests.filter(path => !unread.has(path))].sort()
  const skipped = [...scope.skipped, ...[...unread].map(path => ({ path, reason: 'does not parse' }))].sort((a, b) =>
    comparePaths(a.path, b.path)
  )
  return {
    capVersion: capVersionText(project),
    profile,
    findings,
    suppressed,
    files,
    skipped,
    notes: [...new Set(allNotes)]
  }
}

import { gate } from './findings/gate.js'
import type { Outcome } from './outcome.js'
import { removeOutputs, writeDataFiles, writeReport, type Outputs } from './outputs.js'
import { emptyReview, redact } from './redaction/redact.js'
import { renderSummary } from './report/summary.js'
import type { ReviewRequest } from './request.js'
import { openSubject } from './scope/modes.js'
import { scopeOf } from './scope/scope.js'

const NO_CHANGES = 'No relevant changes detected in scope. No report emitted.\n'

/** Reviews a project and writes the report. Throws when it is refused or cannot finish, and then leaves no output. */
export async function review(request: ReviewRequest): Promise<Outcome> {
  removeOutputs(request)
  try {
    return await runPipeline(request)
  } catch (error) {
    removeOutputs(request)
    throw error
  }
}

async function runPipeline(request: ReviewRequest): Promise<Outcome> {
  const subject = await openSubject(request)
  request.onProgress?.('Reading files')
  const scope = await scopeOf(subject, request)
  const { tree, change, skipped } = scope
  const about = { mode: request.selection.mode, ...change?.labels, prefix: tree.prefix, skipped }
  if (scope.isEmpty) return reviewNothing(request, about)

  // The rules and the parsers are loaded only now that there is work for them.
  const { examine } = await import('./rule-engine.js')
  const found = await examine(scope, request)
  const verdict = gate(found.findings, request)

  request.onProgress?.('Writing the report')
  const redacted = redact({ ...about, ...found, gate: verdict }, scope.files)
  const reportPath = await writeReport(request, redacted)
  writeDataFiles(request, redacted)
  const result = verdict.blocking.length > 0 ? 'failed' : 'passed'
  return { result, summary: renderSummary(redacted), reportPath, review: redacted }
}

/** The outcome when nothing relevant changed: no report, and JSON and SARIF without findings. */
export function reviewNothing(outputs: Outputs, about: Parameters<typeof emptyReview>[0]): Outcome {
  const empty = emptyReview(about)
  writeDataFiles(outputs, empty)
  return { result: 'no-changes', summary: NO_CHANGES, review: empty }
}

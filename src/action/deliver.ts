import { setOutput, summary } from '@actions/core'
import type { Outcome } from '../outcome.js'
import { redactText } from '../redaction/text.js'
import { messageOf } from '../review-error.js'
import { annotate } from './annotations.js'
import { uploadReport } from './artifact.js'
import type { Inputs } from './inputs.js'
import * as log from './log.js'
import type { Runner } from './runner.js'

/** Hands everything but the verdict to the runner. */
export async function deliver(outcome: Outcome, inputs: Inputs, runner: Runner): Promise<void> {
  const { result, reportPath, review } = outcome
  log.redacted(outcome.summary)
  await writeSummary(outcome.summary)
  if (inputs.annotations) annotate(review)
  const artifactUrl =
    reportPath && inputs.uploadArtifact ? await uploadReport(reportPath, inputs.artifactName, runner) : ''
  setOutputs({ ...review.counts, 'report-path': reportPath, 'artifact-url': artifactUrl, result })
}

/** No review took place, so there are no counts. */
export async function deliverRefusal(message: string): Promise<void> {
  await writeSummary(fenced(redactText(message)))
  setOutputs({ 'report-path': '', 'artifact-url': '', result: 'refused' })
}

function setOutputs(outputs: Record<string, string | number | undefined>): void {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value ?? '')
}

async function writeSummary(markdown: string): Promise<void> {
  try {
    await summary.emptyBuffer().addRaw(markdown).write()
  } catch (error) {
    log.warning(`The job summary was not written: ${messageOf(error)}`)
  }
}

// An error can quote a file or a branch. In a longer fence than any that it holds, it stays text.
function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return `${fence}text\n${text}\n${fence}\n`
}

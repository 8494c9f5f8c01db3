import type { Outcome } from '../outcome.js'
import type { RedactedReview } from '../redaction/redacted.js'
import { counted, REPORT_FILE, SEVERITY_NAMES } from '../report/plain-text.js'
import { messageOf } from '../review-error.js'
import { deliver, deliverRefusal } from './deliver.js'
import { readInputs } from './inputs.js'
import * as log from './log.js'
import { reviewEvent } from './review-event.js'
import { readRunner } from './runner.js'

/** The step. The gate comes last, after everything is delivered. */
export async function run(): Promise<void> {
  try {
    const { result, review } = await reviewAndDeliver()
    if (result === 'failed') log.failure(gateMessage(review))
  } catch (error) {
    log.failure(messageOf(error))
    await deliverRefusal(messageOf(error))
  }
}

async function reviewAndDeliver(): Promise<Outcome> {
  const inputs = readInputs()
  const runner = readRunner()
  const outcome = await reviewEvent(inputs, runner)
  await deliver(outcome, inputs, runner)
  return outcome
}

function gateMessage({ gate }: RedactedReview): string {
  const findings = counted(gate.blocking.length, gate.onlyNew ? 'new finding' : 'finding')
  const level =
    gate.failOn === 'critical' || gate.failOn === 'none' ? 'Critical' : `${SEVERITY_NAMES[gate.failOn]} or worse`
  return `The review failed: ${findings} of severity ${level}. See ${REPORT_FILE}.`
}

import type { RedactedReview } from './redaction/redacted.js'

/** What the pipeline answers a door. A review that is refused or breaks throws instead. */
export interface Outcome {
  result: 'passed' | 'failed' | 'no-changes'
  /** The summary table, or the message that nothing relevant changed. It ends in a line feed. */
  summary: string
  /** The absolute path of the report. With `no-changes` there is none. */
  reportPath?: string
  /** With `no-changes` it has no findings. */
  review: RedactedReview
}

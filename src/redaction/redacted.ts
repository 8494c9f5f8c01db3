import type { Location, Step } from '../analysis/location.js'
import type { Finding, SuppressedFinding } from '../findings/finding.js'
import type { ReviewResult } from '../findings/result.js'
import type { Severity } from '../rules/categories.js'

declare const redacted: unique symbol

export interface Evidence {
  /** Empty when nothing may be shown. */
  code: string
  /** The lines of the file that `code` shows. Absent when a placeholder stands for them. */
  lines?: { first: number; last: number }
  /** A sentence on what was left out, with names in backticks. */
  note?: string
}

export interface Place extends Location {
  /** One past the last character of `endLine`. */
  endColumn: number
}

export type RedactedStep = Place & Pick<Step, 'name'>

export interface RedactedFinding extends Omit<Place, 'symbol'>, Omit<Finding, 'secretName' | 'flow'> {
  evidence: Evidence
  flow?: readonly RedactedStep[]
}

export type RedactedSuppression = RedactedFinding & Pick<SuppressedFinding, 'reason' | 'by' | 'added'>

export type Counts = Record<Severity | 'total', number>

export interface ReviewContent extends Omit<ReviewResult, 'findings' | 'suppressed' | 'gate'> {
  counts: Counts
  gate: Omit<ReviewResult['gate'], 'blocking'> & { blocking: readonly RedactedFinding[] }
  findings: readonly RedactedFinding[]
  suppressed: readonly RedactedSuppression[]
}

/** A review that is safe to show. Only `redact` makes one, and renderers accept nothing else. */
export type RedactedReview = ReviewContent & { readonly [redacted]: true }

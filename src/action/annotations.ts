import * as core from '@actions/core'
import type { RedactedFinding, RedactedReview } from '../redaction/redacted.js'
import { logSafe } from '../report/plain-text.js'
import { entryOf } from '../report/rule-book.js'
import { joinPaths } from '../source/paths.js'

const LEVELS = ['error', 'warning', 'notice'] as const
type Level = (typeof LEVELS)[number]

// A step keeps ten annotations of each level. One is left for the gate and for news of the upload.
const PER_LEVEL = 9

/** Marks findings on the diff: those that fail the gate, then the worst of the rest. */
export function annotate(review: RedactedReview): void {
  const blocking = new Set(review.gate.blocking)
  const used = { error: 0, warning: 0, notice: 0 }
  for (const finding of [...blocking, ...review.findings.filter(finding => !blocking.has(finding))]) {
    // When its own level is full, a finding takes the room of a lesser one.
    const own = blocking.has(finding) ? 'error' : levelOf(finding)
    const level = LEVELS.slice(LEVELS.indexOf(own)).find(candidate => used[candidate] < PER_LEVEL)
    if (!level) return
    used[level]++
    core[level](logSafe(finding.message), {
      title: titleOf(finding),
      file: joinPaths(review.prefix, finding.path),
      startLine: finding.line,
      endLine: finding.endLine
    })
  }
}

function levelOf({ rule }: RedactedFinding): Level {
  if (rule.severity === 'critical') return 'error'
  return rule.severity === 'high' ? 'warning' : 'notice'
}

function titleOf({ rule, status }: RedactedFinding): string {
  const marks = status === 'existing' ? `${rule.severity}, existing` : rule.severity
  return `${rule.id}: ${entryOf(rule).title} (${marks})`
}

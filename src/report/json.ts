import type { RedactedFinding, RedactedReview } from '../redaction/redacted.js'
import { fixOf } from './rule-book.js'

export function renderJson(review: RedactedReview): string {
  const { mode, base, head, counts, files, skipped, capVersion, profile, notes, gate } = review
  const document = {
    version: 1,
    mode,
    base,
    head,
    counts,
    files,
    skipped,
    findings: review.findings.map(fieldsOf),
    suppressed: review.suppressed.map(finding => {
      const { reason, by, added } = finding
      return { ...fieldsOf(finding), reason, suppressedBy: by, suppressionAdded: added }
    }),
    capVersion,
    profile,
    blocking: gate.blocking.length,
    notes
  }
  return `${JSON.stringify(document, undefined, 2)}\n`
}

function fieldsOf(finding: RedactedFinding): object {
  const { rule, path, line, endLine, symbol, message, evidence, status, flow } = finding
  return {
    rule: rule.id,
    severity: rule.severity,
    category: rule.category,
    path,
    line,
    endLine,
    symbol,
    message,
    evidence: evidence.code,
    evidenceNote: evidence.note,
    reference: rule.reference,
    fix: fixOf(finding)?.code,
    status,
    flow: flow?.map(({ name, path, line, endLine }) => ({ name, path, line, endLine }))
  }
}

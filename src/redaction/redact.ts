import type { Finding } from '../findings/finding.js'
import type { ReviewResult } from '../findings/result.js'
import type { Readable } from './elsewhere.js'
import type { Counts, RedactedFinding, RedactedReview, ReviewContent } from './redacted.js'
import { Redactor } from './redactor.js'
import { placeholder } from './span.js'

/** Cuts each finding's evidence from `files`, and removes secrets from every text of the review. */
export function redact(result: ReviewResult, files: Readable): RedactedReview {
  const places = [...result.findings, ...result.suppressed].flatMap(finding => [finding, ...(finding.flow ?? [])])
  const redactor = new Redactor(
    files,
    places.map(place => place.path)
  )
  const findings = new Map(result.findings.map(finding => [finding, redactFinding(finding, redactor)]))
  const blocking = result.gate.blocking.map(finding => findings.get(finding) ?? redactFinding(finding, redactor))

  // Each field is named, so that a new one cannot pass through unredacted.
  const content: ReviewContent = {
    mode: result.mode,
    base: result.base && redactor.ref(result.base),
    head: result.head && redactor.ref(result.head),
    prefix: redactor.path(result.prefix),
    capVersion: result.capVersion && redactor.name(result.capVersion, 'package.json'),
    profile: result.profile,
    counts: countsOf(result.findings),
    gate: { failOn: result.gate.failOn, onlyNew: result.gate.onlyNew, blocking },
    findings: [...findings.values()],
    suppressed: result.suppressed.map(finding => ({
      ...redactFinding(finding, redactor),
      reason: redactor.comment(finding.reason, finding.path),
      by: finding.by,
      added: finding.added
    })),
    files: result.files.map(path => redactor.path(path)),
    skipped: result.skipped.map(({ path, reason }) => ({
      path: redactor.path(path),
      reason: redactor.sentence(reason)
    })),
    notes: result.notes.map(note => redactor.sentence(note))
  }
  return content as RedactedReview
}

type EmptyScope = Pick<ReviewResult, 'mode' | 'base' | 'head' | 'prefix'> & Partial<Pick<ReviewResult, 'skipped'>>

/** The review of a scope with nothing relevant in it. */
export function emptyReview({ skipped = [], ...scope }: EmptyScope): RedactedReview {
  const gate = { failOn: 'none', onlyNew: false, blocking: [] } as const
  const nothing = { findings: [], suppressed: [], files: [], notes: [] }
  return redact({ ...scope, ...nothing, skipped, gate, profile: 'default' }, { text: () => undefined })
}

function redactFinding(finding: Finding, redactor: Redactor): RedactedFinding {
  const { rule, path, secretName, status } = finding
  return {
    rule,
    ...redactor.place(finding),
    status,
    symbol: redactor.name(finding.symbol, path),
    message: redactor.sentence(finding.message, path),
    evidence:
      secretName === undefined
        ? redactor.evidence(finding)
        : { code: `${redactor.name(secretName, path)}: ${placeholder('found-secret')}` },
    fix: finding.fix && redactor.snippet(finding.fix, path),
    flow: finding.flow?.map(step => ({ ...redactor.place(step), name: redactor.name(step.name, step.path) }))
  }
}

function countsOf(findings: readonly Finding[]): Counts {
  const counts = { critical: 0, high: 0, medium: 0, low: 0, total: findings.length }
  for (const { rule } of findings) counts[rule.severity]++
  return counts
}

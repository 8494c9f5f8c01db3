import type { ReviewRequest } from '../request.js'
import { SEVERITIES } from '../rules/categories.js'
import type { Finding } from './finding.js'
import type { ReviewResult } from './result.js'

/** In mode B no finding is known to exist already, so with `onlyNew` every one still counts. */
export function gate(findings: readonly Finding[], { failOn, onlyNew }: ReviewRequest): ReviewResult['gate'] {
  const severities = failOn === 'none' ? [] : SEVERITIES.slice(0, SEVERITIES.indexOf(failOn) + 1)
  const counted = onlyNew ? findings.filter(finding => finding.status !== 'existing') : findings
  return { failOn, onlyNew, blocking: counted.filter(finding => severities.includes(finding.rule.severity)) }
}

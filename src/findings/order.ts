import { SEVERITIES } from '../rules/categories.js'
import { comparePaths } from '../source/paths.js'
import type { Finding } from './finding.js'

/** By severity, path and line. The rest of the order only keeps the report's bytes the same. */
export function sorted(findings: readonly Finding[]): Finding[] {
  return findings.toSorted(
    (a, b) =>
      SEVERITIES.indexOf(a.rule.severity) - SEVERITIES.indexOf(b.rule.severity) ||
      comparePaths(a.path, b.path) ||
      a.line - b.line ||
      comparePaths(a.rule.id, b.rule.id) ||
      comparePaths(a.message, b.message)
  )
}

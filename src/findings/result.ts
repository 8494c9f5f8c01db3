import type { Finding, SuppressedFinding } from './finding.js'

export interface SkippedFile {
  path: string
  reason: string
}

/** All that a review found, before redaction. Findings are sorted by severity, path and line. */
export interface ReviewResult {
  mode: 'A' | 'B' | 'C'
  base?: string
  head?: string
  /** The project's folder in its repository ('' for the top). Annotations and SARIF put it before each path. */
  prefix: string
  capVersion?: string
  profile: 'default' | 'strict'
  gate: { failOn: 'critical' | 'high' | 'medium' | 'low' | 'none'; onlyNew: boolean; blocking: readonly Finding[] }
  findings: readonly Finding[]
  suppressed: readonly SuppressedFinding[]
  files: readonly string[]
  skipped: readonly SkippedFile[]
  /** Sentences for the top of the report: what was left out or unresolved, which packs are on. Names stand in backticks. */
  notes: readonly string[]
}

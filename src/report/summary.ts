import type { RedactedReview } from '../redaction/redacted.js'
import { SEVERITIES } from '../rules/categories.js'
import { logSafe, MODE_NAMES, REPORT_FILE, SEVERITY_NAMES } from './plain-text.js'

const ORDINARY_REF = /^[\p{L}\p{N}_./+~^-]+$/u
const MARKUP_IN_REF = /(?<![\p{L}\p{N}_])_|www\./iu

/** The text for standard output and the job summary. */
export function renderSummary({ counts, files, skipped, mode, base, head }: RedactedReview): string {
  const lines = [
    '## CAP code review — summary',
    '',
    '| Severity | Count |',
    '|---|---|',
    ...SEVERITIES.map(severity => `| ${SEVERITY_NAMES[severity]} | ${counts[severity]} |`),
    `| **Total** | ${counts.total} |`,
    '',
    `Report: ./${REPORT_FILE} (${files.length} files analyzed, ${skipped.length} skipped)`,
    `Mode: ${MODE_NAMES[mode]}`
  ]
  if (mode !== 'B') lines.push(refsLine(base ?? '', head ?? ''))
  return `${lines.join('\n')}\n`
}

function refsLine(base: string, head: string): string {
  // Two tildes on a line strike through what lies between them.
  const hasTildePair = `${base}${head}`.split('~').length > 2
  const shown = (ref: string): string => (isPlain(ref) && !hasTildePair ? ref : codeSpan(logSafe(ref)))
  return `Base: ${shown(base)}   Head: ${shown(head)}`
}

const isPlain = (ref: string): boolean => ORDINARY_REF.test(ref) && !MARKUP_IN_REF.test(ref)

function codeSpan(text: string): string {
  const longestRun = Math.max(0, ...(text.match(/`+/g) ?? []).map(run => run.length))
  const ticks = '`'.repeat(longestRun + 1)
  return longestRun > 0 ? `${ticks} ${text} ${ticks}` : `${ticks}${text}${ticks}`
}

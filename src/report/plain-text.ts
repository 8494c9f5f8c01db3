import type { Location } from '../analysis/location.js'
import type { ReviewResult } from '../findings/result.js'
import type { Severity } from '../rules/categories.js'

export const REPORT_FILE = 'CAP-CODE-REVIEW.md'

export const MODE_NAMES: Record<ReviewResult['mode'], string> = {
  A: 'A: branch compare',
  B: 'B: explicit files',
  C: 'C: default diff'
}

export const SEVERITY_NAMES: Record<Severity, string> = {
  critical: 'Critical',
  high: 'High',
  medium: 'Medium',
  low: 'Low'
}

// Control characters, line separators, and the marks that reverse the direction of text.
const INVISIBLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu
export const ZERO_WIDTH_SPACE = '\u200b'

function escaped(char: string): string {
  return char === '\n' ? '\\n' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** The text on one line, with its invisible characters spelled out. */
export const oneLine = (text: string): string => text.replace(INVISIBLE, escaped)

/** Like `oneLine` for code, whose line ends and tabs stay. */
export function visibleCode(code: string): string {
  return code.replace(INVISIBLE, char => (char === '\n' || char === '\t' ? char : escaped(char)))
}

/** One line that a GitHub runner cannot take for a command: those start with `::` or hold `##[`. */
export function logSafe(text: string): string {
  return oneLine(text)
    .replaceAll('##[', `##${ZERO_WIDTH_SPACE}[`)
    .replace(/^(\s*):(?=:)/, `$1:${ZERO_WIDTH_SPACE}`)
}

export function pathAndLines({ path, line, endLine }: Location): string {
  return endLine > line ? `${path}:${line}-${endLine}` : `${path}:${line}`
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** A path as part of a URL. Parentheses are encoded too, as they would end a Markdown link. */
export function encodePath(path: string): string {
  const wellFormed = Buffer.from(path).toString()
  const encoded = wellFormed.split('/').map(encodeURIComponent).join('/')
  return encoded.replaceAll('(', '%28').replaceAll(')', '%29')
}

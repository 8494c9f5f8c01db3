// Cuts the excerpt of a finding out of a file whose secrets are already known.
import type { Location } from '../analysis/location.js'
import type { Evidence } from './redacted.js'
import { lineRange, type ScannedFile } from './scan.js'
import { masked, overlapping, placeholder, shifted, type Range, type Span } from './span.js'

const CONTEXT_LINES = 3
const MOST_LINES = 10
const LONGEST_LINE = 300
// Known secrets are looked for this far into a line: beyond what is shown, so that none is cut in two.
const READ_PER_LINE = 20_000

const STRICT_FILE =
  /(?:^|\/)(?:xs-security\.json|(?:manifest|mta)\.ya?ml|default-(?:services|env)\.json|\.env[^/]*)$|(?:^|\/)secrets\//i

export interface Source {
  file: ScannedFile | undefined
  /** The path as it may be shown. */
  shownPath: string
  /** The secrets of this and other files that a text quotes. */
  quotedIn: (text: string) => Span[]
}

interface Line {
  number: number
  /** Undefined for a line that is dropped. */
  text?: string
  holdsSecret: boolean
  /** The line starts inside a secret that began above. */
  continuesSecret: boolean
}

export function evidenceOf(at: Location, { file, shownPath, quotedIn }: Source): Evidence {
  const pointer: Evidence = { code: '', note: `No excerpt can be shown: see \`${shownPath}:${at.line}\`.` }
  if (!file) return pointer
  const lines = windowOf(at, file.lineStarts.length).map(number => readLine(file, number, quotedIn))
  if (STRICT_FILE.test(at.path) && lines.some(line => line.holdsSecret))
    return { code: placeholder(`excerpt of ${shownPath}`) }

  const kept = withoutContinuations(lines)
  const shown = kept.slice(kept.findIndex(hasText), kept.findLastIndex(hasText) + 1)
  const [first, last] = [shown[0], shown.at(-1)]
  if (!first || !last) return pointer
  const dropped = lines.filter(line => line.text === undefined).map(line => line.number)
  return {
    code: shown.map(line => line.text).join('\n'),
    lines: { first: first.number, last: last.number },
    ...(dropped.length > 0 && { note: noteOnDropped(dropped) })
  }
}

/** A secret of several lines gets one placeholder, and what follows it moves up to that line. */
function withoutContinuations(lines: readonly Line[]): Line[] {
  const kept: Line[] = []
  lines.forEach((line, index) => {
    const above = kept.at(-1)
    if (line.text === undefined) return
    if (!above || !line.continuesSecret || lines[index - 1]?.text === undefined) kept.push({ ...line })
    else above.text += line.text.slice(line.text.indexOf(']') + 1)
  })
  return kept
}

const hasText = (line: Line): boolean => Boolean(line.text?.trim())

/** The finding's own lines come first; what is left of the ten is shared between the two sides. */
function windowOf({ line, endLine }: Location, lineCount: number): number[] {
  const start = Math.min(line, lineCount)
  const own = Math.min(Math.max(endLine - line, 0) + 1, MOST_LINES)
  const spare = MOST_LINES - own
  const before = Math.min(CONTEXT_LINES, Math.ceil(spare / 2), start - 1)
  const after = Math.min(CONTEXT_LINES, spare - before)
  const last = Math.min(start + own - 1 + after, lineCount)
  return Array.from({ length: last - (start - before) + 1 }, (_, index) => start - before + index)
}

function readLine(file: ScannedFile, number: number, quotedIn: Source['quotedIn']): Line {
  const { start, end: lineEnd } = lineRange(file, number)
  const range: Range = { start, end: Math.min(lineEnd, start + READ_PER_LINE) }
  // A block that begins below its key starts at the end of this line.
  const secrets = overlapping(file.secrets, { start, end: range.end + 1 })
  const holdsSecret = secrets.length > 0
  const continuesSecret = secrets.some(secret => secret.start < start)
  if (overlapping(file.doubts, { start, end: lineEnd }).length > 0) return { number, holdsSecret, continuesSecret }

  const raw = file.text.slice(range.start, range.end)
  const own = shifted(secrets, -start).map(span => ({ ...span, start: Math.max(span.start, 0) }))
  const spans = [...own, ...quotedIn(raw)]
  const text = shortened(masked(raw, spans), range.end < lineEnd)
  return { number, text, holdsSecret: spans.length > 0, continuesSecret }
}

function shortened(line: string, goesOn: boolean): string {
  if (line.length <= LONGEST_LINE && !goesOn) return line
  // Neither half a placeholder nor half a character is left at the cut.
  return `${line.slice(0, LONGEST_LINE).replace(/\[[A-Z]*(?::[\w-]*)?$|[\ud800-\udbff]$/, '')} …`
}

function noteOnDropped(numbers: readonly number[]): string {
  const subject = numbers.length === 1 ? `Line ${numbers[0]} is` : `Lines ${numbers.join(', ')} are`
  return `${subject} dropped from the excerpt: something there looks like a secret.`
}

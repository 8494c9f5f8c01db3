export interface Range {
  start: number
  end: number
}

/** A stretch of text that must not be shown. */
export interface Span extends Range {
  /** What the placeholder calls it. */
  kind: string
  /** The secrets in it, which are also removed wherever else they are quoted. */
  values?: readonly string[]
}

/** The kind of a word that looks secret but fits no class. */
export const UNCLASSIFIED = 'unclassified'

export const placeholder = (kind: string): string => `[REDACTED:${kind}]`

/** In order and without overlaps. Of spans that overlap, the one that starts first gives the kind. */
export function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = []
  for (const { start, end, kind } of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const last = result.at(-1)
    if (last && start <= last.end) last.end = Math.max(last.end, end)
    else result.push({ start, end, kind })
  }
  return result
}

/** The text with each span replaced by its placeholder, or by what `replacement` gives for its kind. */
export function masked(text: string, spans: readonly Span[], replacement = placeholder): string {
  let result = ''
  let position = 0
  for (const span of merged(spans)) {
    result += text.slice(position, span.start) + replacement(span.kind)
    position = span.end
  }
  return result + text.slice(position)
}

/** Of ranges in order and without overlaps, those that reach into `range`. */
export function overlapping<Item extends Range>(ranges: readonly Item[], { start, end }: Range): Item[] {
  let low = 0
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >> 1
    if ((ranges[middle] as Item).end <= start) low = middle + 1
    else high = middle
  }
  let past = low
  while ((ranges[past]?.start ?? end) < end) past++
  return ranges.slice(low, past)
}

export function shifted(spans: readonly Span[], offset: number): Span[] {
  return spans.map(span => ({ ...span, start: span.start + offset, end: span.end + offset }))
}

export function endOfLine(text: string, position: number): number {
  const end = text.indexOf('\n', position)
  return end < 0 ? text.length : end
}

/** What a sticky expression matches at this position; '' if nothing. */
export function matchAt(pattern: RegExp, text: string, position: number): string {
  pattern.lastIndex = position
  return pattern.test(text) ? text.slice(position, pattern.lastIndex) : ''
}

/** All matches of a global expression. `matchAll` copies the expression first, which is slow on many short texts. */
export function matchesOf(pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = []
  pattern.lastIndex = 0
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) matches.push(match)
  return matches
}

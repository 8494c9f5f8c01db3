// Finds the secrets of a whole file, so that an excerpt is safe wherever it starts.
import { secretsInCode } from './in-code.js'
import { secretsInProse } from './in-prose.js'
import { KnownSecrets } from './known.js'
import { secretsByShape, unclassifiedWords } from './shapes.js'
import { masked, merged, overlapping, shifted, type Range, type Span } from './span.js'
import { lex } from './tokens.js'

export interface ScannedFile {
  text: string
  /** The offset at which each line starts. */
  lineStarts: readonly number[]
  /** What triggers A and B found, in order. */
  secrets: readonly Span[]
  /** What looks secret but fits no class, in order. */
  doubts: readonly Span[]
  values: readonly { value: string; kind: string }[]
  known: KnownSecrets
}

const CODE_FILE = /\.(?:[cm]?[jt]sx?|json|cds)$/
const SHORTEST_WITH_SECRET = 5

export function scanFile(path: string, text: string): ScannedFile {
  const { named, prose } = CODE_FILE.test(path) ? readCode(path, text) : readLines(text)
  const found = [...named, ...secretsByShape(text)]
  const secrets = merged(found)
  const doubts = prose.flatMap(range => doubtsIn(text, range, secrets))
  const values = [...found, ...doubts].flatMap(({ values = [], kind }) => values.map(value => ({ value, kind })))
  const known = new KnownSecrets()
  for (const { value, kind } of values) known.add(value, kind)
  return { text, lineStarts: lineStartsOf(text), secrets, doubts: merged(doubts), values, known }
}

interface Reading {
  named: Span[]
  /** The literals and comments. */
  prose: Range[]
}

function readCode(path: string, text: string): Reading {
  const { tokens, comments } = lex(text, path.endsWith('.cds') ? 'cds' : 'script')
  const strings = tokens.filter(token => token.type === 'string' && token.text.length >= SHORTEST_WITH_SECRET)
  const prose = [...strings, ...comments]
  const inProse = prose.flatMap(({ start, end }) => shifted(secretsInProse(text.slice(start, end), 'lines'), start))
  return { named: [...secretsInCode(text, tokens, path.endsWith('.json')), ...inProse], prose }
}

function readLines(text: string): Reading {
  return { named: secretsInProse(text, 'lines'), prose: [{ start: 0, end: text.length }] }
}

/** What a placeholder will replace is blanked first: it no longer puts its line in doubt. */
function doubtsIn(text: string, { start, end }: Range, secrets: readonly Span[]): Span[] {
  if (end - start < 20) return []
  let rest = ''
  for (const secret of overlapping(secrets, { start, end })) {
    rest += text.slice(start + rest.length, Math.max(secret.start, start))
    rest += ' '.repeat(Math.min(secret.end, end) - start - rest.length)
  }
  return shifted(unclassifiedWords(rest + text.slice(start + rest.length, end)), start)
}

function lineStartsOf(text: string): number[] {
  const starts = [0]
  for (let end = text.indexOf('\n'); end >= 0 && end + 1 < text.length; end = text.indexOf('\n', end + 1))
    starts.push(end + 1)
  return starts
}

/** Code that is not part of a file, such as a suggested fix for the file at `path`. */
export function secretsInSnippet(path: string, code: string): Span[] {
  const { secrets, doubts } = scanFile(path, code)
  return [...secrets, ...doubts]
}

/** The words that the file holds inside a secret and nowhere else. A parser's message may quote one. */
export function wordsOnlyInSecrets({ text, secrets, doubts, values }: ScannedFile): Set<string> {
  const words = new Set(values.flatMap(({ value }) => value.match(WORDS) ?? []))
  if (words.size === 0) return words
  for (const [word] of masked(text, [...secrets, ...doubts], () => ' ').matchAll(WORDS)) words.delete(word)
  return words
}

export const WORDS = /[\p{L}\p{N}]{3,}/gu

// Finds the secrets of a whole file, so that an excerpt is safe wherever it starts.
import { secretsInConcatenations } from './concatenations.js'
import { secretsInCode } from './in-code.js'
import { anchoredSecrets, secretsInProse } from './in-prose.js'
import { KnownSecrets } from './known.js'
import { doubtsIn, readsAsWords, secretsByShape } from './shapes.js'
import { endOfLine, masked, merged, shifted, type Range, type Span } from './span.js'
import { lex, type Language } from './tokens.js'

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

const SHORTEST_WITH_SECRET = 5
export const WORDS = /[\p{L}\p{N}]{3,200}/gu

export function scanFile(path: string, text: string): ScannedFile {
  const language = languageOf(path)
  const { named, prose, isName } = language ? readCode(text, language) : readLines(text)
  const found = [...named, ...secretsByShape(text)]
  const secrets = merged(found)
  const doubts = prose.flatMap(range => doubtsIn(text, range, secrets))
  // A comment that names the function `readOData4Entities` is in doubt, but the function is not.
  const unexplained = doubts.map(doubt => ({
    ...doubt,
    values: doubt.values?.filter(word => !isExpression(word) && !(isName(word) && readsAsWords(word)))
  }))
  const values = [...found, ...unexplained].flatMap(({ values = [], kind }) => values.map(value => ({ value, kind })))
  const known = new KnownSecrets()
  for (const { value, kind } of values) known.add(value, kind)
  return { text, lineStarts: lineStartsOf(text), secrets, doubts: merged(doubts), values, known }
}

const isExpression = (word: string): boolean => /[([]/.test(word) && readsAsWords(word)

function languageOf(path: string): Language | undefined {
  if (/\.[cm]?[jt]sx?$/.test(path)) return 'script'
  if (path.endsWith('.cds')) return 'cds'
  return path.endsWith('.json') ? 'json' : undefined
}

interface Reading {
  named: Span[]
  /** The literals and comments. */
  prose: Range[]
  /** Whether the code uses the word as a name. */
  isName: (word: string) => boolean
}

function readCode(text: string, language: Language): Reading {
  const { tokens, comments } = lex(text, language)
  const strings = tokens.filter(token => token.type === 'string' && token.text.length >= SHORTEST_WITH_SECRET)
  const prose = [...strings, ...comments]
  const inProse = prose.flatMap(({ start, end }) => shifted(secretsInProse(text.slice(start, end), 'lines'), start))
  const longNames = new Set(
    tokens.filter(token => token.type === 'word' && token.text.length >= 20).map(token => token.text)
  )
  const named = [...secretsInCode(text, tokens, language), ...inProse, ...secretsInConcatenations(tokens)]
  return { named, prose, isName: word => longNames.has(word) }
}

function readLines(text: string): Reading {
  const named = secretsInProse(text, 'lines')
  return {
    named: [...named, ...anchoredSecrets(text, merged(named))],
    prose: [{ start: 0, end: text.length }],
    isName: () => false
  }
}

function lineStartsOf(text: string): number[] {
  const starts = [0]
  for (let end = text.indexOf('\n'); end >= 0 && end + 1 < text.length; end = text.indexOf('\n', end + 1))
    starts.push(end + 1)
  return starts
}

/** A line without its line end. Past the last line, the empty range at the end of the file. */
export function lineRange({ text, lineStarts }: ScannedFile, number: number): Range {
  const start = lineStarts[number - 1] ?? text.length
  return { start, end: (lineStarts[number] ?? endOfLine(text, start) + 1) - 1 }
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
  const shown = masked(text, [...secrets, ...doubts], () => ' ')
  for (const word of shown.match(WORDS) ?? []) words.delete(word)
  return words
}

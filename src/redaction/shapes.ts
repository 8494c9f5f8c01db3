// Trigger B, and the words that look secret but fit no class.
// Each expression starts at a fixed prefix or at the start of a run, so a long line takes linear time.
// A repeat with a minimum also has a maximum: without one, a run of megabytes overflows the stack.
import { matchesOf, overlapping, shifted, UNCLASSIFIED, type Range, type Span } from './span.js'

interface Shape {
  kind: string
  /** The secret is the first group, which must end the match, or else the whole match. */
  pattern: RegExp
  accepts?: (secret: string) => boolean
}

const SHAPES: readonly Shape[] = [
  // A block that never ends is hidden to the end of the text.
  { kind: 'pem', pattern: /-{4,5} ?BEGIN [A-Z0-9 ]{1,60}-{4,5}(?:[^]*?-{4,5} ?END [A-Z0-9 ]{1,60}-{4,5}|[^]*)/g },
  { kind: 'jwt', pattern: /(?<![\w-])eyJ[\w-]{5,9999}\.[\w-]{2,9999}(?:\.[\w-]*){0,3}/g },
  { kind: 'bearer', pattern: /\bBearer(?:[ \t]{1,8}|%20)([\w.~+/=-]{4,9999})/gi, accepts: isCredential },
  { kind: 'basic', pattern: /\bBasic(?:[ \t]{1,8}|%20)([\w+/=-]{4,9999})/gi, accepts: isCredential },
  {
    kind: 'basic',
    pattern: /(?:\s-u |\s--user[ =]|(?:Buffer\.from|btoa)\()['"`]?[\w.@-]{1,100}:(?!\$|\/\/)([^\s'"`]{3,200})/g
  },
  { kind: 'aws-key-id', pattern: /(?:AKIA|ASIA|AGPA|AIDA|AROA|ANPA|ABIA|ACCA)[A-Z0-9]{16,9999}/g },
  { kind: 'slack-token', pattern: /(?:xox[a-z]|xapp)-[\w-]{8,9999}/g },
  { kind: 'slack-token', pattern: /hooks\.slack\.com\/services\/([\w/]{8,9999})/g },
  { kind: 'github-token', pattern: /(?:gh[pousr]_[A-Za-z0-9]{16,9999}|github_pat_\w{16,9999})/g },
  { kind: 'npm-token', pattern: /npm_[A-Za-z0-9]{20,9999}/g },
  { kind: 'api-key', pattern: /(?<![A-Za-z0-9])sk(?:-|_live_|_test_)[\w-]{16,9999}/g },
  { kind: 'client-secret', pattern: /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\$[\w+/=-]{8,9999}/gi },
  { kind: 'hex', pattern: /(?<![a-z\d])(?=[a-z\d]{32})[a-z\d]+/gi, accepts: run => /[\da-f]{32}/i.test(run) },
  { kind: 'base64', pattern: /(?<![\w+/-])(?=[\w+/-]{40})[\w+/-]+={0,2}/g, accepts: isEncoded }
]

// The password may hold any character, `@` and `/` too, so it reaches to the last `@`.
const URL_LOGIN = /:\/\/([^\s:/'"`]{0,256}):([^\s'"`]{1,512})@/g
const PORT_AND_PATH = /^(?:\d{1,5}|\$\{[^}]*\})\//
const INTERPOLATION = /^\$\{[\w.]*\}$/

const SHORTEST_SHAPE = 7
const LONGEST_PASSWORD = 100

export function secretsByShape(text: string): Span[] {
  if (text.length < SHORTEST_SHAPE) return []
  const spans = urlLogins(text)
  for (const { kind, pattern, accepts } of SHAPES) {
    for (const match of matchesOf(pattern, text)) {
      const secret = match[1] ?? match[0]
      if (accepts && !accepts(secret)) continue
      const end = match.index + match[0].length
      const span = { start: end - secret.length, end, kind, values: [secret] }
      spans.push(kind === 'hex' || kind === 'base64' ? widened(span, text) : span)
    }
  }
  return spans
}

/** A long password with symbols in it may hold such a run by chance, and the rest of it is as secret. */
function widened(span: Span, text: string): Span {
  const before =
    text
      .slice(Math.max(0, span.start - LONGEST_PASSWORD), span.start)
      .split(/[\s'"`]/)
      .at(-1) ?? ''
  const [after = ''] = text.slice(span.end, span.end + LONGEST_PASSWORD).split(/[\s'"`]/, 1)
  const isRandom = (rest: string): boolean => rest.length > 3 && (/[!#$%*^~]/.test(rest) || !readsAsWords(rest))
  return {
    ...span,
    start: span.start - (isRandom(before) ? before.length : 0),
    end: span.end + (isRandom(after) ? after.length : 0)
  }
}

function urlLogins(text: string): Span[] {
  const spans: Span[] = []
  for (const { 0: whole, 2: password = '', index } of matchesOf(URL_LOGIN, text)) {
    if (PORT_AND_PATH.test(password) || INTERPOLATION.test(password)) continue
    spans.push({ start: index + '://'.length, end: index + whole.length - 1, kind: 'url-login', values: [password] })
  }
  return spans
}

/** Tells `Bearer dG9rZW4` from "a bearer token" and "basic authentication". */
function isCredential(word: string): boolean {
  if (word.length >= 16 || (word.length >= 6 && shareOfVowels(word) < 0.1)) return true
  return word !== 'OData' && !/^(?:[A-Z]?[a-z]+|[A-Z]+)(?:[-/][A-Za-z][a-z]*)*\.*$/.test(word)
}

const SCATTERED = /\d\D+\d\D+\d|[A-Z]{3}[a-z].*[A-Z]{3}/

function isEncoded(run: string): boolean {
  const characters = run.replace(/[-_/+]/g, '')
  const isRuler = characters.length < run.length / 2
  if (isRuler || !/[A-Za-z]/.test(run)) return false
  if (run.endsWith('=') || !readsAsWords(run)) return true
  // A path or a name with separators is believed. One unbroken name must also sound like one.
  return characters.length === run.length && (shareOfVowels(run) < 0.3 || SCATTERED.test(run.slice(0, 200)))
}

const shareOfVowels = (text: string): number => 1 - text.replace(/[aeiouy]/gi, '').length / text.length

const WORD_PARTS = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g
const UNPRONOUNCEABLE = /[^aeiouy]{6}|^[^aeiouy]{5}$|^\d+$/i
const LONGEST_WORD = 20

/** Whether a name or path is made of words. Random text falls apart into pieces of one or two characters. */
export function readsAsWords(text: string): boolean {
  const parts = text.match(WORD_PARTS) ?? []
  const inWords = parts.filter(isWord).join('').length
  const inAll = parts.join('').length
  return inWords >= 0.75 * inAll && inAll >= 3.2 * parts.length
}

function isWord(part: string): boolean {
  if (part === 'https') return true
  if (part.length < 3 || UNPRONOUNCEABLE.test(part)) return false
  // Words that are run together, as in the ID of an app, still have their vowels.
  return part.length <= LONGEST_WORD || (shareOfVowels(part) >= 0.33 && shareOfVowels(part) <= 0.55)
}

const LONG_WORD = /(?<![^\s'"`])(?=[^\s'"`]{20})[^\s'"`]+/g
const LONG_PIECE = /[^/\\.:=(),;{}<>[\]?&#]{20,9999}/g
const PATH_OR_CODE = /[/({[>=]|^@[A-Z]\w*\.|^[a-z]+\./
const USUAL_DIGITS = /\bv\d\b|i18n|\[\d\]/g
const BASE64 = /^[A-Za-z\d+/]+={0,2}$/
const UNLIKE_A_PATH = /[+=]|\d[A-Za-z]/

function isPathOrCode(word: string): boolean {
  const rest = word.replace(USUAL_DIGITS, '')
  // A short key in base64 may hold a slash, and read as words by chance.
  if (BASE64.test(word) && UNLIKE_A_PATH.test(rest)) return false
  return PATH_OR_CODE.test(word) && readsAsWords(rest)
}

const mixesCasesAndDigits = (word: string): boolean => /[a-z]/.test(word) && /[A-Z]/.test(word) && /\d/.test(word)

/** The words of a literal or comment that have 20 or more characters and mix upper case, lower case and digits. */
export function unclassifiedWords(text: string): Span[] {
  const spans: Span[] = []
  for (const { 0: word, index } of matchesOf(LONG_WORD, text)) {
    if (!mixesCasesAndDigits(word)) continue
    const pieces = word.match(LONG_PIECE)?.filter(mixesCasesAndDigits) ?? []
    // `/odata/v4/admin/Books` is several words, each of which is judged alone.
    if (pieces.length === 0 && isPathOrCode(word)) continue
    spans.push({ start: index, end: index + word.length, kind: UNCLASSIFIED, values: [word, ...pieces] })
  }
  return spans
}

/** The unclassified words in a part of a text. What a placeholder will replace is blanked first: it has its class. */
export function doubtsIn(text: string, { start, end }: Range, secrets: readonly Span[]): Span[] {
  if (end - start < 20) return []
  let rest = ''
  for (const secret of overlapping(secrets, { start, end })) {
    rest += text.slice(start + rest.length, Math.max(secret.start, start))
    rest += ' '.repeat(Math.min(secret.end, end) - start - rest.length)
  }
  return shifted(unclassifiedWords(rest + text.slice(start + rest.length, end)), start)
}

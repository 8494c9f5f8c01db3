// A lexer for JavaScript, TypeScript, JSON and CDS that never fails: redaction also covers files that do not parse.
import { endOfLine, matchAt, type Range } from './span.js'

export interface Token extends Range {
  type: 'word' | 'string' | 'sign'
  /** Of a string, or of a piece of a template, what stands between the quotes. `start` and `end` leave them out too. */
  text: string
  startsLine: boolean
  /** Of an opening bracket, the index of its partner; the number of tokens if it has none. */
  closer?: number
}

export type Language = 'script' | 'json' | 'cds'

export interface Lexed {
  tokens: Token[]
  /** Line comments that follow each other are one. */
  comments: Range[]
}

const SPACE = /\s+/y
const WORD = /[\w$\u00a1-\u1fff\u3001-\ufefe]+/y
const SIGN = /[=!]==?|=>|(?:\|\||\?\?|&&|\+)=?|\?\.|[^]/y
const REGEX = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,500}\//y
const BEFORE_REGEX = /^(?:[(,=:[!?;{]|=>|&&|\|\||return)$/
const OPENERS = new Set(['(', '[', '{', '${'])
const CLOSERS = new Set([')', ']', '}'])

export const isSign = (token: Token | undefined, ...signs: string[]): boolean =>
  token?.type === 'sign' && signs.includes(token.text)

export const isCloser = (token: Token): boolean => token.type === 'sign' && CLOSERS.has(token.text)

export function lex(text: string, language: Language): Lexed {
  const tokens: Token[] = []
  const comments: Range[] = []
  const open: Token[] = []
  let position = 0
  let startsLine = true

  function add(type: Token['type'], start: number, end: number): void {
    const token: Token = { type, start, end, text: text.slice(start, end), startsLine, closer: undefined }
    tokens.push(token)
    startsLine = false
    position = end
    if (type === 'sign' && OPENERS.has(token.text)) open.push(token)
  }

  function readComment(): void {
    const end = text[position + 1] === '/' ? endOfLine(text, position) : endOfBlockComment(text, position)
    const previous = comments.at(-1)
    if (previous && previous.end + matchAt(SPACE, text, previous.end).length === position) previous.end = end
    else comments.push({ start: position, end })
    position = end
  }

  function readString(quote: string, start: number): void {
    add('string', start, language === 'cds' ? endOfCdsString(text, start, quote) : endOfString(text, start, quote))
    if (text.startsWith('${', position)) add('sign', position, position + 2)
    else if (text.startsWith(quote, position)) position += quote.length
  }

  function readCloser(): void {
    const opener = open.pop()
    if (opener) opener.closer = tokens.length
    add('sign', position, position + 1)
    if (opener?.text === '${') readString('`', position)
  }

  function readWordOrSign(): void {
    const word = matchAt(WORD, text, position)
    if (word) return add('word', position, position + word.length)
    const regex =
      text[position] === '/' && BEFORE_REGEX.test(tokens.at(-1)?.text ?? ';') && matchAt(REGEX, text, position)
    if (regex) return add('string', position, position + regex.length)
    add('sign', position, position + matchAt(SIGN, text, position).length)
  }

  while (position < text.length) {
    const char = text.charAt(position)
    const space = char <= ' ' || char > '~' ? matchAt(SPACE, text, position) : ''
    if (space) {
      startsLine ||= space.includes('\n')
      position += space.length
    } else if (text.startsWith('//', position) || text.startsWith('/*', position)) readComment()
    else if (language === 'cds' && text.startsWith('```', position)) readString('```', position + 3)
    else if (char === "'" || char === '"' || char === '`') readString(char, position + 1)
    else if (CLOSERS.has(char)) readCloser()
    else readWordOrSign()
  }
  for (const opener of open) opener.closer = tokens.length
  return { tokens, comments }
}

function endOfBlockComment(text: string, start: number): number {
  const end = text.indexOf('*/', start + 2)
  return end < 0 ? text.length : end + 2
}

function endOfString(text: string, start: number, quote: string): number {
  for (let position = start; position < text.length; position++) {
    if (text[position] === '\\') position++
    else if (text[position] === quote) return position
    else if (quote === '`' ? text.startsWith('${', position) : text[position] === '\n') return position
  }
  return text.length
}

/** In CDS a quote is escaped by doubling it. */
function endOfCdsString(text: string, start: number, quote: string): number {
  for (let position = start; position < text.length; position++) {
    if (quote === "'" && text.startsWith("''", position)) position++
    else if (text.startsWith(quote, position)) return position
    else if (text[position] === '\n' && !quote.startsWith('`')) return position
  }
  return text.length
}

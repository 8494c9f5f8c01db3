// Which parts of the expression behind a secret name are hidden: literals and objects, but not the code around them.
import { isHarmless, kindOfName } from './names.js'
import { endOfLine, matchAt, type Span } from './span.js'
import { isCloser, isSign, type Language, type Token } from './tokens.js'

export const COMPARISONS = ['==', '===', '!=', '!==']
const BEFORE_OPERAND = [':', '=', ',', '?', '||', '??', '&&', '||=', '??=', '+=']
const CONTINUES_LINE = ['.', '?.', '+', '?', ':', '||', '??', '&&', '=']
const ENDS_VALUE = /^(?:function|class|const|let|var|if|throw|SELECT|INSERT|UPSERT|UPDATE|DELETE)$/
// The first argument of these says where to look, not what is found.
const LOOKS_UP = /^(?:require|import|to|get|header|getHeader|has|env|getenv|split|replace|run|read|query|fetch|post)$/
const ENCODING = /^(?:base64|base64url|hex|utf-?8|ascii|latin1|binary|sha\d+)$/i
const ADDRESS_KEY = /^(?:destination|database|schema|host|hostname|path|url|user|username|name|kind|tenant)$/
const NUMBER = /^\d\w{2,}$/
const KEYWORD = /^(?:true|false|null|undefined)$/
const BARE_VALUE = /[^\s,;]+/y

/** Collects the spans of one file. */
export class Values {
  readonly spans: Span[] = []
  /** Variables that are given to a secret name, with its kind. */
  readonly aliases = new Map<string, string>()
  // No token is read for two names, which keeps nested and chained values linear.
  private readonly seen: Uint8Array
  private hiddenUntil = 0

  constructor(
    private readonly text: string,
    private readonly tokens: readonly Token[],
    private readonly language: Language
  ) {
    this.seen = new Uint8Array(tokens.length)
  }

  hideLiteral(index: number, kind: string): void {
    const token = this.tokens[index]
    if (!token || !isLiteral(token) || isHarmless(token.text, kind)) return
    this.spans.push({ start: token.start, end: this.endOfLiteral(index), kind, values: [token.text] })
  }

  /** A string that may as well be the next name in a list, so it is hidden in this place only. */
  hideNeighbour(index: number, kind: string): void {
    const token = this.tokens[index]
    if (token?.type !== 'string' || !isSign(this.tokens[index + 1], ',', ')', ']'))
      return this.hideExpression(index, kind)
    if (!isHarmless(token.text, kind))
      this.spans.push({ start: token.start, end: token.end, kind, values: distinctive(token.text) })
  }

  hideConcatenation(first: number, kind: string): void {
    if (this.tokens[first]?.type === 'string') this.hideExpression(first, kind)
  }

  /** In CDS: `password @title: '…' : String default '…'`. */
  hideDefault(first: number, kind: string): void {
    for (let index = first; index < first + 60 && !isSign(this.tokens[index], ';', '}'); index++) {
      if (this.tokens[index]?.text === 'default') this.hideLiteral(index + 1, kind)
    }
  }

  hideExpression(first: number, kind: string): void {
    this.hideLiteral(first, kind)
    let typeArguments = 0
    for (let index = first; index < this.tokens.length; index = (this.tokens[index]?.closer ?? index) + 1) {
      const token = this.tokens[index] as Token
      if (index > first && this.endsBefore(index)) return
      if (isCloser(token) || isSign(token, ';') || (isSign(token, ',') && typeArguments === 0)) return
      if (isSign(token, '<') && /^[A-Z]/.test(this.tokens[index - 1]?.text ?? '')) typeArguments++
      if (isSign(token, '>') && typeArguments > 0) typeArguments--
      if (isSign(token, '=>')) return this.hideLiteral(index + 1, kind)
      if (isSign(token, '@')) return this.hideDefault(index, kind)

      if (isSign(token, '{', '[') && isSign(this.tokens[index - 1], ...BEFORE_OPERAND)) this.hideObject(index, kind)
      else if (this.seen[index]) return
      else if (isSign(token, '(', '${')) this.hideArguments(index, kind)
      else if (isLiteral(token)) this.hideOperand(index, kind)
      else if (token.type === 'word') this.noteWord(index, kind)
      this.seen[index] = 1
    }
  }

  /** The literals in a call may be the secret (`Buffer.from('…')`) or not, so they are hidden in this place only. */
  hideArguments(opener: number, kind: string): void {
    if (this.seen[opener]) return
    const end = this.tokens[opener]?.closer ?? opener
    for (let index = opener; index < end; index++) {
      const token = this.tokens[index] as Token
      const isFunctionBody = isSign(token, '{') && isSign(this.tokens[index - 1], '=>', ')')
      if (isFunctionBody) index = token.closer ?? index
      else this.seen[index] = 1
      if (token.type !== 'string' || isHarmless(token.text, kind) || this.describesTheValue(index)) continue
      this.spans.push({ start: token.start, end: token.end, kind, values: distinctive(token.text) })
    }
  }

  private describesTheValue(index: number): boolean {
    const [callee, before, token, after] = [-2, -1, 0, 1].map(offset => this.tokens[index + offset])
    if (ENCODING.test(token?.text ?? '') || this.isCompared(index)) return true
    if (isSign(before, '{', ',') && isSign(after, ':')) return true
    if (isSign(before, '[') && isSign(after, ']') && callee?.type === 'word') return true
    return isSign(before, '(') && LOOKS_UP.test(callee?.text ?? '')
  }

  private hideOperand(index: number, kind: string): void {
    if (!this.isCompared(index)) this.hideLiteral(index, kind)
  }

  private isCompared(index: number): boolean {
    return isSign(this.tokens[index - 1], ...COMPARISONS) || isSign(this.tokens[index + 1], ...COMPARISONS)
  }

  private noteWord(index: number, kind: string): void {
    const { text, start } = this.tokens[index] as Token
    const isWholeOperand =
      isSign(this.tokens[index - 1], '+', ...BEFORE_OPERAND) &&
      !isSign(this.tokens[index + 1], '.', '?.', '(', '[', '<')
    if (!isWholeOperand || KEYWORD.test(text)) return
    this.aliases.set(text, kind)
    // JSON has no variables. In a script that does not parse, a word with a digit may have lost its quotes.
    if (this.language !== 'json' && !/^(?=.*\d).{6}/.test(text)) return
    if (start < (this.spans.at(-1)?.end ?? 0) || kindOfName(text.replace(/\d{1,3}$/, ''))) return
    const value = matchAt(BARE_VALUE, this.text, start).replace(/[)}\]]{1,8}$/, '')
    if (!isHarmless(value, kind)) this.spans.push({ start, end: start + value.length, kind, values: [value] })
  }

  private hideObject(opener: number, kind: string): void {
    const { start, closer = opener } = this.tokens[opener] as Token
    if (start < this.hiddenUntil) return
    const inner = this.tokens.slice(opener + 1, closer)
    const leaves = inner.filter((token, index) => token.type !== 'sign' && !isSign(inner[index + 1], ':'))
    const end = this.tokens[closer]?.end ?? this.text.length
    this.hiddenUntil = end
    // `auth: { kind: 'mocked' }` is the long form of `auth: 'mocked'`.
    if (leaves.every(leaf => isHarmless(leaf.text, kind))) return
    const mayBeSecret = inner.filter(
      (token, index) => isLiteral(token) && !ADDRESS_KEY.test(inner[index - 2]?.text ?? '')
    )
    this.spans.push({ start, end, kind, values: mayBeSecret.flatMap(token => distinctive(token.text)) })
  }

  /** A stray quote ends a string early; what clings to it is still the value. */
  private endOfLiteral(index: number): number {
    const { end, type } = this.tokens[index] as Token
    const next = this.tokens[index + 1]
    const clings = type === 'string' && next && next.type !== 'sign' && next.start <= end + 2 && !next.startsLine
    const isStray = clings && !/^(?:as|satisfies|in|not|null|and|or)$/.test(next.text)
    return isStray ? Math.min(endOfLine(this.text, end), end + 500) : end
  }

  private endsBefore(index: number): boolean {
    const token = this.tokens[index] as Token
    const previous = this.tokens[index - 1] as Token
    if (token.type === 'word' && ENDS_VALUE.test(token.text)) return true
    if (!token.startsLine || isSign(token, ...CONTINUES_LINE) || token.text === 'default') return false
    return (previous.type !== 'sign' || isCloser(previous)) && previous.text !== 'default'
  }
}

const isLiteral = (token: Token): boolean =>
  token.type === 'string' || (token.type === 'word' && NUMBER.test(token.text))

/** Beside secrets, objects and calls hold user names, roles and addresses. Those may still be shown elsewhere. */
function distinctive(value: string): string[] {
  return /\d/.test(value) && /[a-z]/i.test(value) && value.length >= 8 && !/\s|^https?:|^\.?\//.test(value)
    ? [value]
    : []
}

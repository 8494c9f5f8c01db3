// Which parts of the expression behind a secret name are hidden: literals and objects, but not the code around them.
import { groupBy } from '../analysis/fact.js'
import { describesTheValue, endOfLiteral, endsValue, isCompared, isLiteral } from './expressions.js'
import { isHarmless, kindOfName } from './names.js'
import { readsAsWords } from './shapes.js'
import { matchAt, type Span } from './span.js'
import { isCloser, isSign, type Language, type Token } from './tokens.js'

const BEFORE_OPERAND = [':', '=', ',', '?', '||', '??', '&&', '||=', '??=', '+=']
const ADDRESS_KEY = /^(?:destination|database|schema|host|hostname|path|url|user|username|name|kind|tenant)$/
const KEYWORD = /^(?:true|false|null|undefined)$/
const LONG_KEYWORD = /^(?:readonly|localized|arguments)$/
const BARE_VALUE = /[^\s,;]+/y

/** Collects the spans of one file. */
export class Values {
  readonly spans: Span[] = []
  /** Variables that are given to a secret name, with its kind. */
  readonly aliases = new Map<string, string>()
  // No token is read for two names, which keeps nested and chained values linear.
  private readonly seen: Uint8Array
  private hiddenUntil = 0
  private uses?: Map<string, Token[]>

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
    this.spans.push({
      start: token.start,
      end: endOfLiteral(this.text, token, this.tokens[index + 1]),
      kind,
      values: [token.text]
    })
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
      if (index > first && endsValue(this.tokens, index)) return
      if (isCloser(token) || isSign(token, ';') || (isSign(token, ',') && typeArguments === 0)) return
      if (isSign(token, '<') && /^[A-Z]/.test(this.tokens[index - 1]?.text ?? '')) typeArguments++
      if (isSign(token, '>') && typeArguments > 0) typeArguments--
      if (isSign(token, '=>')) return this.hideResult(index + 1, kind)
      if (isSign(token, '@')) return this.hideDefault(index, kind)

      if (isSign(token, '{', '[') && isSign(this.tokens[index - 1], ...BEFORE_OPERAND)) this.hideObject(index, kind)
      else if (this.seen[index]) return
      else if (isSign(token, '(', '${')) this.hideArguments(index, kind)
      else if (isLiteral(token)) this.hideOperand(index, kind)
      else if (token.type === 'word') this.noteWord(index, kind)
      this.seen[index] = 1
    }
  }

  /** `setPassword('…')`, and the declaration `getPassword() { return '…' }`. */
  hideCall(opener: number, kind: string): void {
    this.hideArguments(opener, kind)
    const closer = this.tokens[opener]?.closer ?? opener
    const body = isSign(this.tokens[closer + 1], ':') ? closer + 3 : closer + 1
    if (isSign(this.tokens[body], '{')) this.hideResult(body, kind)
  }

  private hideResult(body: number, kind: string): void {
    const returnsAtOnce = isSign(this.tokens[body], '{') && this.tokens[body + 1]?.text === 'return'
    this.hideLiteral(returnsAtOnce ? body + 2 : body, kind)
  }

  /** The literals in a call may be the secret (`Buffer.from('…')`) or not, so they are hidden in this place only. */
  private hideArguments(opener: number, kind: string): void {
    if (this.seen[opener]) return
    const end = this.tokens[opener]?.closer ?? opener
    for (let index = opener; index < end; index++) {
      const token = this.tokens[index] as Token
      const isFunctionBody = isSign(token, '{') && isSign(this.tokens[index - 1], '=>', ')')
      if (isFunctionBody) index = token.closer ?? index
      else this.seen[index] = 1
      if (token.type !== 'string' || isHarmless(token.text, kind) || describesTheValue(this.tokens, index)) continue
      this.spans.push({ start: token.start, end: token.end, kind, values: distinctive(token.text) })
    }
  }

  private hideOperand(index: number, kind: string): void {
    if (!isCompared(this.tokens, index)) this.hideLiteral(index, kind)
  }

  private noteWord(index: number, kind: string): void {
    const { text, start } = this.tokens[index] as Token
    const isWholeOperand =
      isSign(this.tokens[index - 1], '+', ...BEFORE_OPERAND) &&
      !isSign(this.tokens[index + 1], '.', '?.', '(', '[', '<')
    if (!isWholeOperand || KEYWORD.test(text)) return
    this.aliases.set(text, kind)
    // JSON has no variables.
    if (this.language !== 'json' && !this.mayHaveLostQuotes(text)) return
    if (start < (this.spans.at(-1)?.end ?? 0) || kindOfName(text.replace(/\d{1,3}$/, ''))) return
    const value = matchAt(BARE_VALUE, this.text, start).replace(/[)}\]]{1,8}$/, '')
    if (!isHarmless(value, kind)) this.spans.push({ start, end: start + value.length, kind, values: [value] })
  }

  /** A variable's name has no digit as a rule, and stands somewhere else in the file too. */
  private mayHaveLostQuotes(word: string): boolean {
    if (/^(?=.*\d).{6}/.test(word)) return true
    if (word.length < 8 || (readsAsWords(word) && /[A-Z_$]/.test(word)) || LONG_KEYWORD.test(word)) return false
    this.uses ??= groupBy(this.tokens, token => (token.type === 'word' ? token.text : ''))
    return this.uses.get(word)?.length === 1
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
}

/** Beside secrets, objects and calls hold user names, roles and addresses. Those may still be shown elsewhere. */
function distinctive(value: string): string[] {
  return /\d/.test(value) && /[a-z]/i.test(value) && value.length >= 8 && !/\s|^https?:|^\.?\//.test(value)
    ? [value]
    : []
}

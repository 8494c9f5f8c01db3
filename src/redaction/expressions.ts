// What can be told about an expression from its tokens alone.
import { kindOfName } from './names.js'
import { readsAsWords } from './shapes.js'
import { endOfLine, matchAt } from './span.js'
import { isCloser, isSign, type Token } from './tokens.js'

export const COMPARISONS = ['==', '===', '!=', '!==']
const CONTINUES_LINE = ['.', '?.', '+', '?', ':', '||', '??', '&&', '=']
const ENDS_VALUE = /^(?:function|class|const|let|var|if|throw|SELECT|INSERT|UPSERT|UPDATE|DELETE)$/
// The first argument of these says where to look, not what is found.
const LOOKS_UP = /^(?:require|import|to|get|header|getHeader|has|env|getenv|split|replace|run|read|query|fetch|post)$/
const ENCODING = /^(?:base64|base64url|hex|utf-?8|ascii|latin1|binary|sha\d+)$/i
const NUMBER = /^\d\w\w/
const FOLLOWS_STRING = /^(?:as|satisfies|in|not|null|and|or)$/
const REST_OF_BROKEN_STRING = /\n[^'"]{0,5000}(?=['"][ \t]*(?:[,;)}\n]|$))/y
const LONGEST_STRAY_VALUE = 500

export function isLiteral(token: Token): boolean {
  return token.type === 'string' || (token.type === 'word' && NUMBER.test(token.text))
}

export function isCompared(tokens: readonly Token[], index: number): boolean {
  return isSign(tokens[index - 1], ...COMPARISONS) || isSign(tokens[index + 1], ...COMPARISONS)
}

/** Whether a string among a call's arguments is a key, an encoding or the place to look. */
export function describesTheValue(tokens: readonly Token[], index: number): boolean {
  const [callee, before, token, after] = [-2, -1, 0, 1].map(offset => tokens[index + offset])
  if (ENCODING.test(token?.text ?? '') || isCompared(tokens, index)) return true
  if (isSign(before, '{', ',') && isSign(after, ':')) return true
  if (isSign(before, '[') && isSign(after, ']') && callee?.type === 'word') return true
  return isSign(before, '(') && LOOKS_UP.test(callee?.text ?? '') && !mayBeSecretItself(token?.text ?? '')
}

/** A key to look up reads as words, or is an address or a secret's own name. */
function mayBeSecretItself(text: string): boolean {
  if (!/^[^\s/]{8,}$/.test(text) || kindOfName(text)) return false
  return /[a-z]\d{2}|\d[a-z]|\d[!#$%*]/i.test(text) || !readsAsWords(text)
}

/** Whether the token starts something new: a statement without a semicolon before it, a function or a query. */
export function endsValue(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index] as Token
  const previous = tokens[index - 1] as Token
  if (token.type === 'word' && ENDS_VALUE.test(token.text)) return true
  if (!token.startsLine || isSign(token, ...CONTINUES_LINE) || token.text === 'default') return false
  return (previous.type !== 'sign' || isCloser(previous)) && previous.text !== 'default'
}

/** A line break or a stray quote ends a string early, and what follows is still the value. */
export function endOfLiteral(text: string, { type, end }: Token, next: Token | undefined): number {
  if (type !== 'string') return end
  if (text[end] === '\n') return end + matchAt(REST_OF_BROKEN_STRING, text, end).length
  const clings = next !== undefined && next.type !== 'sign' && next.start <= end + 2 && !next.startsLine
  if (!clings || FOLLOWS_STRING.test(next.text)) return end
  return end + endOfLine(text.slice(end, end + LONGEST_STRAY_VALUE), 0)
}

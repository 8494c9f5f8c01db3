// Trigger A in JavaScript, TypeScript, JSON and CDS: which tokens are names, and where their values start.
import { COMPARISONS } from './expressions.js'
import { kindOfName } from './names.js'
import type { Span } from './span.js'
import { isSign, type Language, type Token } from './tokens.js'
import { Values } from './values.js'

const GIVES_VALUE = [':', '=', '+=', '||=', '??=', '&&=', '||', '??']
const LABEL_END = /(?:\b(?:Bearer|Basic) |[:=] ?)$/i
const TYPE_NAMES = /^(?:string|object|undefined|function|number|boolean)$/
const TAKES_NAMES = /^(?:on|before|after|columns)$/
const LONGEST_NAME = 100

export function secretsInCode(text: string, tokens: readonly Token[], language: Language): Span[] {
  const values = new Values(text, tokens, language)
  tokens.forEach((token, index) => {
    if (token.type === 'sign') return
    const kind = kindOfName(token.text)
    const declaresAction = language === 'cds' && isSign(tokens[index + 1], '(')
    if (kind && !declaresAction) hideValueOfName(values, tokens, index, kind)
    else if (token.type === 'string') hideValueAfterLabel(values, tokens, index)
  })
  hideAliasedValues(values, tokens)
  return values.spans
}

function hideValueOfName(values: Values, tokens: readonly Token[], name: number, kind: string): void {
  // `headers['x-token'] = …`, `env('TOKEN') ?? …`, `token?: string = …`
  const isWrapped =
    isSign(tokens[name + 1], ']', ')', '!') || (isSign(tokens[name + 1], '?') && isSign(tokens[name + 2], ':'))
  const after = isWrapped ? name + 2 : name + 1
  const next = tokens[after]
  const isParameter = isSign(tokens[name + 1], ')') && isSign(next, ':')

  if (isWrapped && isSign(next, '{')) hideCases(values, tokens, name, kind)
  else if (isSign(next, ...GIVES_VALUE) && !isParameter) values.hideExpression(after + 1, kind)
  else if (isSign(next, ...COMPARISONS)) hideCompared(values, tokens, after + 1, kind)
  else if (isSign(next, '(') && !isWrapped) values.hideCall(after, kind)
  else if (isSign(next, ',') && !isWrapped) hideValueAfterComma(values, tokens, name, kind)
  // What is left is CDS, or code that has lost its `=` or `:`.
  else if (next?.type === 'string' && !next.startsLine) values.hideLiteral(after, kind)
  else if (isSign(next, '@') || next?.type === 'word') values.hideDefault(after, kind)

  const start = startOfMemberChain(tokens, name)
  if (isSign(tokens[start - 1], ...COMPARISONS)) hideCompared(values, tokens, start - 2, kind)
  if (tokens[name - 1]?.text === 'as' && tokens[name - 2]?.type === 'string') values.hideLiteral(name - 2, kind)
}

/** `switch (password) { case 'v': … }` */
function hideCases(values: Values, tokens: readonly Token[], name: number, kind: string): void {
  if (tokens[startOfMemberChain(tokens, name) - 2]?.text !== 'switch') return
  const end = tokens[name + 2]?.closer ?? name
  for (let index = name + 3; index < end; index = (tokens[index]?.closer ?? index) + 1) {
    if (tokens[index]?.text === 'case') hideCompared(values, tokens, index + 1, kind)
  }
}

function hideCompared(values: Values, tokens: readonly Token[], index: number, kind: string): void {
  if (!TYPE_NAMES.test(tokens[index]?.text ?? '')) values.hideLiteral(index, kind)
}

function startOfMemberChain(tokens: readonly Token[], name: number): number {
  let start = name
  while (name - start < 20 && isSign(tokens[start - 1], '.', '?.')) start -= 2
  return start
}

/** `set('x-api-key', v)`, `['x-api-key', v]`, `set(API_KEY, 'v')` and `{ name: 'x-api-key', value: v }`. */
function hideValueAfterComma(values: Values, tokens: readonly Token[], name: number, kind: string): void {
  const { type, text } = tokens[name] as Token
  if (type === 'word') {
    if (isSign(tokens[name - 1], '(') && text === text.toUpperCase()) values.hideLiteral(name + 2, kind)
    return
  }
  if (text.length > LONGEST_NAME || TAKES_NAMES.test(tokens[name - 2]?.text ?? '')) return
  if (tokens[name + 2]?.text.toLowerCase() === 'value' && isSign(tokens[name + 3], ':'))
    values.hideExpression(name + 4, kind)
  else if (!isSign(tokens[name - 1], ':') && !isSign(tokens[name + 3], ':')) values.hideNeighbour(name + 2, kind)
}

/** `'password=' + 'v'`, `'Bearer ' + 'v'` and `log('token:', 'v')`. */
function hideValueAfterLabel(values: Values, tokens: readonly Token[], index: number): void {
  if (!isSign(tokens[index + 1], '+', ',', '${')) return
  const tail = (tokens[index] as Token).text.slice(-LONGEST_NAME)
  const end = LABEL_END.exec(tail)
  if (!end) return
  const kind = /^b/i.test(end[0]) ? 'authorization' : kindOfName(tail.slice(0, end.index))
  if (kind) values.hideConcatenation(index + 2, kind)
}

/** `const fallback = 'v'` holds a secret too when `password = fallback` follows. */
function hideAliasedValues(values: Values, tokens: readonly Token[]): void {
  if (values.aliases.size === 0) return
  tokens.forEach((token, index) => {
    const kind = token.type === 'word' ? values.aliases.get(token.text) : undefined
    if (kind && isSign(tokens[index + 1], '=')) values.hideConcatenation(index + 2, kind)
  })
}

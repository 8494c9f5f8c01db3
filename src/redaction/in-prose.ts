// Trigger A where values need no quotes: comments, the content of strings, YAML, and our own sentences.
import { isChosenByPeople, isHarmless, kindOfName, SECRET_NAMES } from './names.js'
import { endOfLine, matchAt, type Span } from './span.js'

/** In `lines` a value reaches to the end of its line or block. In a `sentence` it is one word, and the rest stays. */
export type Layout = 'lines' | 'sentence'

const SEPARATOR =
  /(?:\\?["'`])?[\])]?[ \t]{0,200}(?:=>|[!=]==?|:=?|\+?=|\|\||\?\?|%3[AD])[ \t]*|\\?["'][ \t]?,[ \t]*(?=\\?["'])|\((?=["'])/y
const VALUE_KEY = /["']?,?\s{1,200}["']?value["']?:[ \t]*/iy
const QUOTED = /(\\?["'`]).{0,4000}?(?<!\\)\1/y
const WORD = /\S+/y
const NEXT_WORDS = /(?:[ \t]{1,8}\S{1,200}){1,6}/y
const LINE_PREFIX = /[ \t]*(?:(?:\/\/|\*|#)[ \t]*)?/y
const PLAIN_WORD = /^[("'`]?(?:\p{L}\p{Ll}*|\p{Lu}+s?|\d{1,3}|[^\p{L}\p{N}]{1,3})(?:['’]\p{Ll}{1,2})?[.,;:!?)"'`]*$/u
const LINKING_WORD = /^(?:is|was|to|-+>?|=+>?)$/i
const SAYS_SOMETHING_ELSE =
  /(?:ed|ing|ly|ion|ment|able)$|^(?:.{1,3}|(?:in)?(?:valid|correct)|wrong|empty|null|undefined|weak|short|long|here|only|first|again|field|hash|check|reset|change|policy|length|value|sent|known|unknown|present|optional|mandatory|given|written|shown|kept|read|never|always|still|then|also|below|above|match|mismatch|store|from|with)$/i

export function secretsInProse(text: string, layout: Layout): Span[] {
  const spans: Span[] = []
  let readUntil = 0
  for (const { 0: name, index } of text.matchAll(SECRET_NAMES)) {
    const kind = kindOfName(name)
    if (!kind || index < readUntil) continue
    const after = index + name.length
    const separator = matchAt(SEPARATOR, text, after) || matchAt(VALUE_KEY, text, after)
    const span = separator
      ? assignedValue(text, after + separator.length, kind, layout)
      : mentionedValue(text, after, kind, layout)
    if (!span) continue
    readUntil = span.end
    if (!holdsNoSecret(text.slice(span.start, span.end), kind)) spans.push(span)
  }
  return spans
}

/** After `password:` or `password=`. */
function assignedValue(text: string, start: number, kind: string, layout: Layout): Span | undefined {
  const first = matchAt(QUOTED, text, start) || matchAt(WORD, text, start)
  const bracketed = /^[{[]/.test(first) ? endOfBrackets(text, start) : start
  if (layout === 'lines') {
    const end = endOfBlock(text, start, bracketed)
    return { start, end, kind, values: valuesIn(text.slice(start, end), first) }
  }
  const goesOnInWords = PLAIN_WORD.test(first) && !isChosenByPeople(kind) && text[start - 1] === ' '
  if (!first || goesOnInWords) return undefined
  return { start, end: Math.max(bracketed, start + first.replace(/(?<=^[^`]+)`\W?$/, '').length), kind }
}

/** "password hunter2", "the token for staging is 4f9a…", but not "the token expires". */
function mentionedValue(text: string, after: number, kind: string, layout: Layout): Span | undefined {
  const words = [...matchAt(NEXT_WORDS, text, after).matchAll(/\S+/g)].filter(([word]) => word !== '*/')
  const mayBePlain = layout === 'lines' && isChosenByPeople(kind)
  for (const [position, { 0: word, index }] of words.entries()) {
    const start = after + index
    const isLinked = LINKING_WORD.test(words[position - 1]?.[0] ?? '')
    const follows = position === 0 || isLinked
    const quoted = follows && layout === 'lines' ? matchAt(QUOTED, text, start) : ''
    const isLastPlainWord =
      mayBePlain && position === words.length - 1 && !SAYS_SOMETHING_ELSE.test(word.replace(/[.,;:!?]$/, ''))
    const isValue = quoted || hasLetterAndDigit(word) || (follows && (isLastPlainWord || isOddWord(word, layout)))
    if (!isValue) continue
    const value = quoted || matchAt(WORD, text, start)
    return { start, end: start + value.length, kind, values: valuesIn(value, value) }
  }
  return undefined
}

function hasLetterAndDigit(word: string): boolean {
  return (
    word.length >= 6 &&
    /\d/.test(word) &&
    /[a-z]/i.test(word) &&
    !/^`|^\W?(?:OAuth|base64|i18n|https?:|SHA-?\d|[A-Z]+-\d{3}\b)/i.test(word)
  )
}

function isOddWord(word: string, layout: Layout): boolean {
  return layout === 'lines' && word.length >= 4 && !PLAIN_WORD.test(word) && !/^\{\w+\}|^\$\{/.test(word)
}

function endOfBrackets(text: string, start: number): number {
  let depth = 0
  for (let position = start; position < text.length; position++) {
    const char = text.charAt(position)
    if (char === '"' || char === "'") position += Math.max(matchAt(QUOTED, text, position).length - 1, 0)
    else if (char === '{' || char === '[') depth++
    else if ((char === '}' || char === ']') && --depth === 0) return position + 1
  }
  return text.length
}

/** The end of the line that holds `from`, and of the lines below that continue the value that begins at `start`. */
function endOfBlock(text: string, start: number, from: number): number {
  const lineStart = text.lastIndexOf('\n', start - 1) + 1
  const prefix = matchAt(LINE_PREFIX, text, lineStart).length
  const depth = prefix + matchAt(/(?:- +){0,8}/y, text, lineStart + prefix).length
  let end = endOfLine(text, from)
  const startsBelow = /^(?:#.*)?$/.test(text.slice(start, end))
  for (let line = end + 1; line < text.length; line = endOfLine(text, line) + 1) {
    const indent = matchAt(LINE_PREFIX, text, line)
    const content = text.slice(line + indent.length, endOfLine(text, line))
    const isYamlComment = indent.includes('#') && !text.slice(lineStart, lineStart + prefix).includes('#')
    if (content === '' || isYamlComment) continue
    const isListItem = startsBelow && indent.length === depth && content.startsWith('- ')
    const isAwaited = /[+\\]$/.test(text.charAt(end - 1)) || (end === start && !content.includes(':'))
    if (indent.length <= depth && !isListItem && !isAwaited) break
    end = endOfLine(text, line)
  }
  return end
}

/** `auth: mocked`, and its long form with `kind:` below. */
function holdsNoSecret(value: string, kind: string): boolean {
  if (value.length > 200) return false
  const leaves = value.replace(/\b(?:kind|strategy)\\?["']?:/g, '').split(/[\s,{}"'`\\]+/)
  return leaves.every(leaf => isHarmless(leaf, kind))
}

/** The first word or quotation, and each further word with a digit: the rest of the line may be ordinary text. */
function valuesIn(value: string, first: string): string[] {
  const unquoted = /^(\\?["'`])(.*)\1$/.exec(first)?.[2]
  const words = value.split(/[\s"'`,;&]+/).filter(hasLetterAndDigit)
  if (unquoted !== undefined) return [unquoted, ...words]
  const isCode = /^[\w$]+[.(]|^[$~]\{/.test(first)
  return value.trim() === first && !isCode ? [first, ...words] : words
}

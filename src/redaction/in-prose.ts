// Trigger A where values need no quotes: comments, the content of strings, YAML, and our own sentences.
import { isChosenByPeople, isHarmless, kindOfName, SECRET_NAMES } from './names.js'
import { endOfLine, matchAt, matchesOf, type Span } from './span.js'

/** In `lines` a value reaches to the end of its line or block. In a `sentence` it is one word, and the rest stays. */
export type Layout = 'lines' | 'sentence'

const SEPARATOR =
  /(?:\\?["'`])?[\])]?[ \t]{0,200}(?:=>|[!=]==?|:=?|\+?=|\|\||\?\?|%3[AD])[ \t]*|\\?["'][ \t]?,[ \t]*(?=\\?["'])|\((?=["'])|>(?=[^<\n]{1,500}<\/)/y
const VALUE_KEY = /["']?,?\s{1,200}["']?value["']?:[ \t]*/iy
const QUOTED = /(\\?["'`]).{0,4000}?(?<!\\)\1/y
const WORD = /\S+/y
const NEXT_WORDS = /(?:[ \t]{1,8}\S{1,200}){1,6}/y
const LINE_PREFIX = /[ \t]*(?:(?:\/\/|\*|#)[ \t]*)?/y
const PLAIN_WORD = /^[("'`]?(?:\p{L}\p{Ll}*|\p{Lu}+s?|\d{1,3}|[^\p{L}\p{N}]{1,3})(?:['’]\p{Ll}{1,2})?[.,;:!?)"'`]*$/u
// Names in backticks, placeholders, standards, links, and the IDs of rules and tickets.
const TECHNICAL_TERM =
  /^`[\w.$()…]+`\W?$|^\$?\{|^\W?(?:OAuth2?|base64|i18n|SHA-?\d+|[A-Z][A-Z\d]{1,7}-\d{1,5}|https?:\S+)\W?$/
const CODE = /^[\w$.]+\(|^[a-z]+(?:\.[A-Za-z_]+)+;?$|^[$~]\{|^[*&|>]\S{0,2}$/
const ALIAS = /(?<!\S)\*([\w-]+)/g
const ANCHOR = /(?<!\S)&([\w-]+)[ \t]*/g
const LINKING_WORD = /^(?:is|was|to|-+>?|=+>?)$/i
const STARTS_NEXT_PHRASE = /^(?:for|to|on|in|at|and|or|until|when)$/
const UNPRONOUNCEABLE = /^(?=[a-z]{6})[a-z]*?(?:[^aeiouy\W\d_]{6}|q[^u\W\d_l])/i
const SAYS_SOMETHING_ELSE =
  /(?:ed|ing|ly|ion|ment|able)$|^(?:.{1,3}|(?:in)?(?:valid|correct)|wrong|empty|null|undefined|weak|short|long|here|only|first|again|field|hash|check|reset|change|policy|length|value|sent|known|unknown|present|optional|mandatory|given|written|shown|kept|read|never|always|still|then|also|below|above|match|mismatch|store|from|with|fake|real|safe|public|secure|random|default|input|header|name|rules?|errors?|themselves|itself)$/i

export function secretsInProse(text: string, layout: Layout): Span[] {
  const spans: Span[] = []
  let readUntil = 0
  for (const { 0: name, index } of matchesOf(SECRET_NAMES, text)) {
    const kind = kindOfName(name)
    if (!kind || index < readUntil) continue
    const after = index + name.length
    const separator = matchAt(SEPARATOR, text, after) || matchAt(VALUE_KEY, text, after)
    if (!separator) spans.push(...mentionedValues(text, after, kind, layout))
    const span = separator && assignedValue(text, after + separator.length, kind, layout)
    if (!span) continue
    readUntil = span.end
    if (!holdsNoSecret(text.slice(span.start, span.end), kind)) spans.push(span)
  }
  return spans
}

/** In YAML, `password: *shared` makes a secret of the value at `&shared`. */
export function anchoredSecrets(text: string, secrets: readonly Span[]): Span[] {
  const kinds = new Map<string, string>()
  for (const { start, end, kind } of secrets) {
    for (const [, name = ''] of matchesOf(ALIAS, text.slice(start, end))) kinds.set(name, kind)
  }
  return matchesOf(ANCHOR, text).flatMap(({ 0: anchor, 1: name = '', index }) => {
    const kind = kinds.get(name)
    kinds.delete(name)
    return (kind && assignedValue(text, index + anchor.length, kind, 'lines')) || []
  })
}

/** After `password:` or `password=`. */
function assignedValue(text: string, start: number, kind: string, layout: Layout): Span | undefined {
  const first = matchAt(QUOTED, text, start) || matchAt(WORD, text, start)
  const bracketed = /^[{[]/.test(first) ? endOfBrackets(text, start) : start
  if (layout === 'lines') {
    const end = endOfBlock(text, start, bracketed)
    return { start, end, kind, values: valuesIn(text.slice(start, end), first, kind) }
  }
  const goesOnInWords = PLAIN_WORD.test(first) && !isChosenByPeople(kind) && text[start - 1] === ' '
  if (!first || goesOnInWords) return undefined
  return { start, end: Math.max(bracketed, start + lengthOfValue(first)), kind }
}

/** The backtick that closes a name such as `password=abc` is not part of the value. */
function lengthOfValue(word: string): number {
  return word.startsWith('`') ? word.length : word.replace(/`\W?$/, '').length
}

/** "password hunter2", "the token for staging is 4f9a…", but not "the token expires". */
function mentionedValues(text: string, after: number, kind: string, layout: Layout): Span[] {
  const words = matchesOf(/\S+/g, matchAt(NEXT_WORDS, text, after)).filter(([word]) => word !== '*/')
  return words.flatMap(({ 0: word, index }, position) => {
    const start = after + index
    const isNext = layout === 'lines' && (position === 0 || LINKING_WORD.test(words[position - 1]?.[0] ?? ''))
    const quoted = isNext ? matchAt(QUOTED, text, start) : ''
    const following = words[position + 1]?.[0]
    const endsRemark = following === undefined || STARTS_NEXT_PHRASE.test(following) || /[,;.]$/.test(word)
    const standsOut = isOddWord(word) || UNPRONOUNCEABLE.test(word) || (endsRemark && mayBePlainSecret(word, kind))
    if (!quoted && !hasLetterAndDigit(word) && !(isNext && standsOut)) return []
    const value = quoted || matchAt(WORD, text, start)
    return { start, end: start + value.length, kind, values: valuesIn(value, value, kind) }
  })
}

function mayBePlainSecret(word: string, kind: string): boolean {
  return isChosenByPeople(kind) && !SAYS_SOMETHING_ELSE.test(word.replace(/[.,;:!?]$/, ''))
}

function hasLetterAndDigit(word: string): boolean {
  return word.length >= 6 && /\d/.test(word) && /[a-z]/i.test(word) && !TECHNICAL_TERM.test(word)
}

function isOddWord(word: string): boolean {
  return word.length >= 4 && !PLAIN_WORD.test(word) && !TECHNICAL_TERM.test(word)
}

function endOfBrackets(text: string, start: number): number {
  let depth = 0
  for (let position = start; position < text.length; position++) {
    const char = text.charAt(position)
    if (char === '\\') position++
    else if (char === '"' || char === "'") position += Math.max(matchAt(QUOTED, text, position).length - 1, 0)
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
function valuesIn(value: string, first: string, kind: string): string[] {
  const unquoted = /^(\\?["'`])(.*)\1$/.exec(first)?.[2]
  const words = value.split(/[\s"'`,;&]+/).filter(word => hasLetterAndDigit(word) && !CODE.test(word))
  if (unquoted !== undefined) return [unquoted, ...words]
  const isAlone = value.replace(/\s#.*/, '').trim() === first && !CODE.test(first)
  return isAlone && (!PLAIN_WORD.test(first) || mayBePlainSecret(first, kind)) ? [first, ...words] : words
}

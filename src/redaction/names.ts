// Trigger A: the names that announce a secret, and the values that are none.

const KINDS = [
  'client-secret',
  'secret',
  'password',
  'passwd',
  'passphrase',
  'pwd',
  'token',
  'api-key',
  'authorization',
  'auth',
  'credentials',
  'certificate',
  'cert',
  'private-key',
  'signing-key',
  'encryption-key',
  'master-key',
  'hmac-key',
  'secret-key',
  'access-key'
]

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '')
const KIND_BY_LETTERS = new Map(KINDS.map(kind => [lettersOf(kind), kind]))

const spellings = (kind: string): string =>
  kind
    .split('-')
    .map(word => [...word].join('[-_]?'))
    .join('[-_ .]?')
const ENDING = `(${KINDS.map(spellings).join('|')})[-_]{0,2}`
// In code, `password2` and `apiKeys` count too.
const ENDING_OF_NAME = new RegExp(`${ENDING}(?:\\d|(?<=secret|password|key)s)?$`, 'i')
const LONGEST_ENDING = 32
// Rules out most words of a file at a glance.
const LAST_LETTERS = new RegExp(`(?:${KINDS.map(kind => kind.slice(-3)).join('|')})$|[-_]|[\\ds]$`, 'i')

/** Finds the end of each secret name in a text. */
export const SECRET_NAMES = new RegExp(`${ENDING}(?![\\w$])`, 'gi')

/** The kind of secret that a key or variable of this name holds, if any. */
export function kindOfName(name: string): string | undefined {
  if (!LAST_LETTERS.test(name.slice(-3))) return undefined
  const ending = ENDING_OF_NAME.exec(name.slice(-LONGEST_ENDING))?.[1]
  return ending === undefined ? undefined : KIND_BY_LETTERS.get(lettersOf(ending))
}

/** Whether the text is one of the names itself, such as `Password`. */
export const isBareName = (text: string): boolean => /^[a-z_ -]+$/i.test(text) && KIND_BY_LETTERS.has(lettersOf(text))

/** Whether people choose secrets of this kind, so that a plain word may be one. */
export const isChosenByPeople = (kind: string): boolean => /^p(ass|wd)|secret$/.test(kind)

const AUTH_KIND = /^(?:(?:mocked|mock|dummy|basic|jwt|xsuaa|uaa|ias|custom|none)(?:-auth)?|true|false|null)$/i
const SCHEME = /^(?:Bearer|Basic) ?$/i
// Under a package's name, such as `jsonwebtoken`.
const VERSION_RANGE = /^(?:[~^]\d+(?:\.\d+){0,2}|\d{1,2}\.\d{1,2}\.\d{1,2})$/
const PUNCTUATION_ONLY = /^(?:\s|\\[nrt])*[^\p{L}\p{N}]{0,2}\s*$/u
const LONGEST_HARMLESS = 40

/** Whether a value under a name of this kind is known to be no secret. */
export function isHarmless(value: string, kind: string): boolean {
  if (value.length > LONGEST_HARMLESS) return false
  if (PUNCTUATION_ONLY.test(value) || SCHEME.test(value)) return true
  return (AUTH_KIND.test(value) || VERSION_RANGE.test(value)) && !isChosenByPeople(kind)
}

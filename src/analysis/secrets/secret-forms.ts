// Which written values are secrets beyond doubt. Redaction has its own, much wider, idea of that.

export type SecretForm = 'named' | 'private key' | 'JWT' | 'Authorization value' | 'URL with a password'

/** Stands in a text for a part that is only known at run time. It reads as a placeholder. */
export const UNKNOWN_PART = '${…}'

const SECRET_NAME = /(?:password|passwd|pwd|secret|token|(?:api|private|secret|signing|encryption|access)key)$/i
// In Kubernetes these hold the name of a secret.
const SECRET_REFERENCE = /(?:existing|imagepull)secret$/i

const SUBSTITUTION =
  /<[^<>]{1,80}>|\$\{|\{\{.*\}\}|\(\(.*\)\)|~\{|^[#%$]?\{.*\}[#%]?$|^\$\(.*\)$|^\$(?:[A-Z_][A-Z\d_]*|[a-z_]+)$|^%\w+%$|^(?:process\.)?env[.:]/
const STAND_IN_WORD =
  /example|dummy|sample|placeholder|change[-_]?me|replace[-_]?me|^(?:mock|fake)[-_]|xxxxxx|\*\*\*|\.\.\.|…/i
// A key of a thousand random characters holds one of these by chance.
const SHORT_STAND_IN_WORD = /your|xxx/i
const LONGEST_WRITTEN_BY_HAND = 100

const UPPER_CASE_NAME = /^_*[A-Z][A-Z\d]*(?:_+[A-Z\d]+)+_*$/
const URL_OR_PATH =
  /^(?:[a-z][\w+.-]*:\/\/|urn:|arn:|\.{1,2}[/\\]|~\/|[A-Za-z]:\\|\/[a-z\d_.-]+(?:[/?]|$)|[a-z\d_.-]+(?:\/[a-z\d_.-]+)+\/?$)|\.(?:pem|key|crt|p12|pfx|jks|json|txt|[cm]?[jt]s)$/
const HEADER_NAME_OR_PATTERN = /^[xX](?:-[A-Za-z]+\d?)+$|^\^.*\$$/

// Their digits do not make a key or a name look random: `i18n>newPassword`, `oauth2_access_token`, `aes-256-gcm`.
const TECHNICAL_TERM = /i18n|oauth-?2|saml-?2|x509|base64|(?:aes|sha|[her]s)-?(?:128|192|256|384|512)/gi

const PRIVATE_KEY =
  /-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----(?:\s|\\[nr]|[\w-]{1,20}: \S{1,80}\s){0,80}([A-Za-z\d+/]{16,9999})/g
const JWT = /(?<![\w-])eyJ[\w-]{8,9999}\.eyJ[\w-]{4,9999}\.[\w-]*/g
const AUTHORIZATION = /\b(?:Basic|Bearer) +([\w.~+/-]{16,9999}=*|[\w+/]{14,15}={1,2})/g
// "Basic authentication/authorization", "Basic internationalization", "Bearer OAuth2AccessToken"
const JOINED_WORDS = /^[A-Za-z][a-z]*(?:[-_/.][A-Za-z][a-z]*)+\.?$/
const LONG_WORD = /^[A-Za-z][a-z]{10,18}(?:ions?|ies|ity|ics|ings?|ents?|ly)\.?$/
const CAMEL_CASE_WORDS = /^[A-Z]{0,2}[a-z]{3,14}\d?(?:[A-Z][a-z]{2,14}\d?|V\d)+\.?$/
const URL_LOGIN = /:\/\/([^\s:/@]{0,200}):([^\s/]{1,500})@([^\s/@]*)/g
const SYNTAX_EXAMPLE = /^(?:user|username|login):(?:password|pass|passwd|pwd|pw)$|:(?:%s|\$\d|\[\w+\]|PASSWORD)$/
const LOCAL_ADDRESS = /^(?:[\w+.:-]{1,40}:\/\/)?(?:[^/@]*@)?(?:localhost|127\.0\.0\.1|\[::1\])(?:[:/?]|$)/i

export function isSecretName(name: string): boolean {
  const letters = name.replace(/[-_]/g, '')
  return SECRET_NAME.test(letters) && !SECRET_REFERENCE.test(letters)
}

export const isLocalAddress = (address: string): boolean => LOCAL_ADDRESS.test(address)

/** In which form the text holds a secret, if it does. `isNamed` says that it is given to a secret name. */
export function secretFormOf(text: string, isNamed: boolean): SecretForm | undefined {
  if (text.length < 8) return undefined
  return shapeIn(text) ?? (isNamed && isSecretValue(text.trim()) ? 'named' : undefined)
}

function shapeIn(text: string): SecretForm | undefined {
  const holds = (shape: RegExp, isReal: (match: RegExpExecArray) => boolean): boolean =>
    [...text.matchAll(shape)].some(isReal)
  if (holds(PRIVATE_KEY, ([, body = '']) => !STAND_IN_WORD.test(body))) return 'private key'
  if (holds(JWT, ([token]) => !isPlaceholder(token))) return 'JWT'
  if (holds(AUTHORIZATION, ([, value = '']) => isCredential(value))) return 'Authorization value'
  return holds(URL_LOGIN, isRealLogin) ? 'URL with a password' : undefined
}

function isCredential(value: string): boolean {
  return (
    !isPlaceholder(value) &&
    ![UPPER_CASE_NAME, JOINED_WORDS, LONG_WORD, CAMEL_CASE_WORDS].some(words => words.test(value))
  )
}

function isRealLogin([, user = '', password = '', host = '']: RegExpExecArray): boolean {
  if (isLocalAddress(host) || SYNTAX_EXAMPLE.test(`${user}:${password}`)) return false
  // In `https://host:443?mail=a@b` the colon belongs to the port.
  return !/^\d+[?#]/.test(password) && !isPlaceholder(password) && !UPPER_CASE_NAME.test(password)
}

const hasOwnDigit = (value: string): boolean => /\d/.test(value.replace(TECHNICAL_TERM, ''))

function isSecretValue(value: string): boolean {
  if (value.length < 8 || /\s/.test(value) || !/\p{L}/u.test(value) || !hasOwnDigit(value)) return false
  return (
    !isPlaceholder(value) &&
    !UPPER_CASE_NAME.test(value) &&
    !URL_OR_PATH.test(value) &&
    !HEADER_NAME_OR_PATTERN.test(value)
  )
}

function isPlaceholder(value: string): boolean {
  if (value.includes(UNKNOWN_PART) || STAND_IN_WORD.test(value)) return true
  return value.length <= LONGEST_WRITTEN_BY_HAND && (SUBSTITUTION.test(value) || SHORT_STAND_IN_WORD.test(value))
}

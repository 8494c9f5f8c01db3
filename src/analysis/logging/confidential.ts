// Values that must not be written to a log.
import { productionService } from '../config/production.js'
import { child } from '../data/data-node.js'
import type { Handler } from '../handlers/handler.js'
import { answersRequest } from '../handlers/payloads.js'
import { handles } from '../handlers/targets.js'
import { headerPathOf, httpRequestPathOf } from '../http/headers.js'
import { takesOutsideCalls } from '../input/input-types.js'
import { hasFlag } from '../model/annotations.js'
import { fieldOf } from '../rows/fields.js'
import { scriptOf, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf, requestPathOf, userPathOf } from '../values/inspect.js'

export type Confidential =
  'headers' | 'credential header' | 'token' | 'environment' | 'credentials' | 'secret' | 'personal'

const CREDENTIALS = /^cds\.(?:env\.)?requires\.(.+?)\.credentials((?:\.uaa)?(?:\.(?:password|clientsecret))?)$/i
const SECRET_NAME = /(password|secret|apikey)$/i
const FLAG_NAME = /^(is|has|use|needs|should|must|force|show|hide|keep|remember|reset|change|generate|require)[A-Z_]/
const ADDRESS_KEYS = new Set(['destination', 'path', 'url', 'database', 'requestTimeout', 'forwardAuthToken'])

/** What kind of confidential value an expression is, as a whole. */
export function confidentialKindOf(node: Node): Confidential | undefined {
  const header = headerPathOf(node)?.join('.')
  if (header === '') return isFromCaller(node) ? 'headers' : undefined
  if (header === 'authorization' || header === 'cookie') return 'credential header'
  if (/^authInfo\.(token|jwt|token\.jwt)$/.test(userPathOf(node)?.join('.') ?? '')) return 'token'
  const name = externalNameOf(node) ?? ''
  if (name === 'process.env' || name === 'process.env.VCAP_SERVICES') return 'environment'
  const [, service, part] = CREDENTIALS.exec(name) ?? []
  if (service !== undefined) return part || !isOnlyAddress(node, service) ? 'credentials' : undefined
  return kindOfField(node)
}

/** The headers of a message, or of a request to another system, do not hold the caller's credentials. */
function isFromCaller(headers: Node): boolean {
  const value = valueOf(headers)
  const servesCaller = (handler: Handler): boolean => {
    if (!takesOutsideCalls(handler)) return false
    return answersRequest(handler) || handles(handler, 'error') || handler.service.definitions.length === 0
  }
  return value.kind !== 'request' || value.handlers.length === 0 || value.handlers.some(servesCaller)
}

/** A remote service that is reached through a destination has nothing secret in its `credentials`. */
function isOnlyAddress(at: Node, service: string): boolean {
  const credentials = child(productionService(scriptOf(at).project, service), 'credentials')
  return (
    child(credentials, 'destination') !== undefined &&
    [...(credentials?.entries.keys() ?? [])].every(key => ADDRESS_KEYS.has(key))
  )
}

function kindOfField(node: Node): Confidential | undefined {
  const field = fieldOf(valueOf(node))
  if (field && hasFlag(field.element, '@PersonalData.IsPotentiallySensitive')) return 'personal'
  const [part = '', ...path] = requestPathOf(node) ?? httpRequestPathOf(node) ?? []
  const isSent = part === 'data' || (httpRequestPathOf(node) !== undefined && /^(body|query|params)$/.test(part))
  const name = field?.element.name ?? (isSent ? path.at(-1) : undefined) ?? ''
  const isText = field ? /String|Binary|UUID/.test(field.element.type ?? '') : !FLAG_NAME.test(name)
  return isText && SECRET_NAME.test(name.replace(/[-_]/g, '')) ? 'secret' : undefined
}

// A service that no model, import or caller leads to can still be told by its use.
import {
  keyOf,
  literalText,
  methodCalledOn,
  parentOf,
  scriptOf,
  type FunctionNode,
  type Node
} from '../syntax/nodes.js'
import type { ServiceValue } from '../values/value.js'
import { isMainExportOfServerModule } from './implementations.js'

const CAP_EVENT = /^(CREATE|READ|UPDATE|DELETE|SAVE|NEW)$/
const EMITTER_EVENT =
  /^(message|data|end|close|open|error|finish|connect(ion)?|disconnect|request|upgrade|exit|ready|event)$/
const USES_CAP = /\b(cds|SELECT|INSERT|UPSERT|UPDATE|DELETE)\b/

function eventRegisteredOn(use: Node): string | undefined {
  const call = methodCalledOn(use)
  if (!call || !['on', 'before', 'after'].includes(call.method) || call.args.length < 2) return undefined
  const [event] = call.args
  return literalText(event?.type === 'ArrayExpression' ? event.elements[0] : event) ?? ''
}

/** An application service, when these uses of a parameter or of `this` in `home` fit nothing else. */
export function usedAsService(uses: readonly Node[], home: FunctionNode): ServiceValue | undefined {
  const events = uses.flatMap(use => eventRegisteredOn(use) ?? [])
  if (events.length === 0) return undefined
  const takesEntities = uses.some(use => keyOf(parentOf(use) ?? use) === 'entities')
  const looksLikeImplementation = (): boolean =>
    events.every(event => event === 'error' || !EMITTER_EVENT.test(event)) &&
    USES_CAP.test(scriptOf(home).text) &&
    isMainExportOfServerModule(home)
  const isService = takesEntities || events.some(event => CAP_EVENT.test(event)) || looksLikeImplementation()
  return isService ? { kind: 'service', role: 'application', definitions: [], home } : undefined
}

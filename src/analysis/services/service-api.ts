// What the `cds` facade and a service give back.
import { requiredService } from '../config/requires.js'
import { modelOf } from '../model/model.js'
import type { Project } from '../project.js'
import { isQueryHead, startsAtOnce } from '../queries/clauses.js'
import { asMethodCall, isClass, scriptOf, type Node, type t } from '../syntax/nodes.js'
import { calleeOf, argumentsOf, functionsOf, resultOfCallback, type Invocation } from '../values/calls.js'
import { assignmentsToMember, classMember } from '../values/classes.js'
import { valueOf } from '../values/evaluate.js'
import { contextPathOf, externalNameOf, stringOf } from '../values/inspect.js'
import { join, mapValue } from '../values/join.js'
import { httpSideOf } from '../values/members.js'
import {
  isRequestQuery,
  CDS,
  constant,
  DATABASE,
  external,
  ITEM,
  promiseOf,
  UNKNOWN,
  type ExternalValue,
  type Path,
  type ServiceValue,
  type Transaction,
  type Value
} from '../values/value.js'
import { assignedValue } from '../values/variables.js'

export const QUERY_METHODS = new Set(['read', 'create', 'insert', 'upsert', 'update', 'delete'])
export const SENDING_METHODS = new Set(['run', 'send', 'emit', 'get', 'post', 'put', 'patch'])
const CHAINING_METHODS = new Set(['on', 'before', 'after', 'prepend'])
const UNKNOWN_SERVICE: ServiceValue = { kind: 'service', role: 'unknown', definitions: [] }

const isTransactionMethod = (name: string | undefined): boolean => name === 'tx' || name === 'transaction'

/** The service that `cds.connect.to(name)` and `cds.services[name]` give. */
function serviceNamed(project: Project, name: string): ServiceValue {
  const required = requiredService(project, name)
  if (name === 'db' || required?.role === 'database') return DATABASE
  const definition = modelOf(project).services.get(name)
  const service = { ...UNKNOWN_SERVICE, definitions: definition ? [definition] : [], queued: required?.queued }
  if (required?.role === 'remote' || definition?.external) return { ...service, role: 'remote' }
  if (required?.role === 'messaging' || name === 'messaging') return { ...service, role: 'messaging' }
  return definition ? { ...service, role: 'application' } : service
}

export function memberOfCds(member: ExternalValue, at: Node): Value {
  const [first, second, ...rest] = member.path
  const script = scriptOf(at)
  if (first === 'context') {
    const side = httpSideOf(member.path.slice(1))
    return side ? { kind: 'http', side, path: [] } : member
  }
  if (second === undefined) {
    if (first === 'db') return DATABASE
    if (first === 'entities') return { kind: 'namespace', prefixes: undefined, from: 'model', script }
    return /^(SELECT|INSERT|UPSERT|UPDATE|DELETE)$/.test(first ?? '') ? external(CDS, 'ql', ...member.path) : member
  }
  if (rest.length > 0) return member
  if (first === 'services') return second === ITEM ? UNKNOWN_SERVICE : serviceNamed(script.project, second)
  const isModelView = first === 'model' && (second === 'entities' || second === 'definitions')
  return isModelView ? { kind: 'namespace', prefixes: undefined, from: 'model', script } : member
}

export function memberOfService(service: ServiceValue, key: string, at: Node): Value {
  const { home, definitions } = service
  const own = isClass(home) ? classMember(home, key, false) : undefined
  if (own) return own
  const names = definitions.map(({ name }) => name)
  switch (key) {
    case 'entities': {
      const from = service.role === 'database' ? 'model' : 'service'
      return { kind: 'namespace', prefixes: names.length > 0 ? names : undefined, from, script: scriptOf(at) }
    }
    case 'actions':
    case 'operations':
    case 'functions':
    case 'events':
      return { kind: 'operation' }
    case 'name':
    case 'namespace':
      return join(names.map(constant))
    default:
      return home ? join(assignmentsToMember(home, key).map(assignedValue)) : UNKNOWN
  }
}

/** Undefined for a call that gives nothing special to CAP. */
export function resultOfCdsCall(path: Path, call: Invocation): Value | undefined {
  if (isQueryHead(path)) return { kind: 'query', head: call }
  const [first] = argumentsOf(call)
  const name = path.join('.')
  switch (name) {
    case 'connect':
      return promiseOf(DATABASE)
    case 'connect.to':
      return promiseOf(first ? connectedService(first) : UNKNOWN_SERVICE)
    case 'service.impl':
      return first && valueOf(first)
    case 'queued':
    case 'outboxed':
    case 'unqueued':
    case 'unboxed':
      return (
        first &&
        mapValue(valueOf(first), value =>
          value.kind === 'service' ? { ...value, queued: !name.startsWith('un') } : UNKNOWN
        )
      )
    default:
      return isDatabaseShortcut(name) ? resultOfServiceCall(DATABASE, name, call) : undefined
  }
}

function isDatabaseShortcut(method: string): boolean {
  return method === 'run' || QUERY_METHODS.has(method) || isTransactionMethod(method)
}

function connectedService(argument: Node): Value {
  return mapValue(valueOf(argument), value => {
    const name = value.kind === 'namespace' ? value.prefixes?.[0] : value.kind === 'constant' && value.value
    return typeof name === 'string' ? serviceNamed(scriptOf(argument).project, name) : UNKNOWN_SERVICE
  })
}

/** The service that a method is called on. `cds.run`, `cds.read` and `cds.tx` are calls on the database. */
export function serviceCalledBy(call: Invocation): { service: ServiceValue; method: string } | undefined {
  const callee = calleeOf(call)
  if (callee.type === 'MemberExpression' && callee.property.type === 'Identifier' && !callee.computed) {
    const receiver = valueOf(callee.object)
    const method = callee.property.name
    if (receiver.kind === 'service') return isOverridden(receiver, method) ? undefined : { service: receiver, method }
  }
  const method = externalNameOf(callee)?.replace(/^cds\./, '')
  const value = valueOf(callee)
  const isShortcut =
    value.kind === 'external' && value.module === CDS && method !== undefined && isDatabaseShortcut(method)
  return isShortcut ? { service: DATABASE, method } : undefined
}

function isOverridden({ home }: ServiceValue, method: string): boolean {
  return isClass(home) && classMember(home, method, false)?.kind === 'function'
}

/** Undefined for a method that is not CAP's. */
export function resultOfServiceCall(service: ServiceValue, method: string, call: Invocation): Value | undefined {
  if (isOverridden(service, method)) return undefined
  if (CHAINING_METHODS.has(method)) return service
  if (QUERY_METHODS.has(method) && !startsAtOnce(call)) return { kind: 'query', head: call }
  if (call.type !== 'CallExpression') return method === 'run' ? promiseOf(UNKNOWN) : undefined

  const callback = call.arguments.find(argument => functionsOf(argument).length > 0)
  if (isTransactionMethod(method) || (method === 'run' && callback === call.arguments[0] && callback)) {
    return callback ? promiseOf(resultOfCallback(callback)) : { ...service, transaction: transactionOf(call) }
  }
  if (!SENDING_METHODS.has(method) && !QUERY_METHODS.has(method)) return undefined
  const [first] = call.arguments
  return promiseOf(mapValue(first ? valueOf(first) : UNKNOWN, query => resultOfRunning(query, call)))
}

function resultOfRunning(query: Value, call: t.CallExpression): Value {
  if (query.kind === 'array') return { ...query, awaited: true }
  if (query.kind === 'query') return { kind: 'result', head: query.head, call, path: [] }
  const isOwnQuery = query.kind === 'request' && isRequestQuery(query)
  return { kind: 'result', call, handlers: isOwnQuery ? query.handlers : undefined, path: [] }
}

/** Which transaction a call of `tx` or `transaction` names or opens. */
export function transactionOf(call: t.CallExpression): Transaction {
  const [first] = call.arguments
  if (!first || functionsOf(first).length > 0 || valueOf(first).kind === 'object') return { kind: 'root', call }
  return { kind: contextPathOf(first)?.length === 0 ? 'request' : 'unknown', call }
}

/** The first argument that CAP gives to a callback of this call. */
export function callbackParameter(call: t.CallExpression): Value | undefined {
  const called = serviceCalledBy(call)
  if (called?.method === 'prepend') return called.service
  if (called?.method === 'run')
    return { ...called.service, transaction: called.service.transaction ?? { kind: 'unknown', call } }
  if (called && isTransactionMethod(called.method)) return { ...called.service, transaction: transactionOf(call) }

  const name = externalNameOf(call.callee)
  if (name === 'cds.spawn') return { ...DATABASE, transaction: { kind: 'root', call } }
  if (name?.startsWith('cds.serve.') && asMethodCall(call)?.method === 'with')
    return { ...UNKNOWN_SERVICE, role: 'application' }
  if (name !== 'cds.on' && name !== 'cds.once') return undefined
  switch (stringOf(call.arguments[0])) {
    case 'bootstrap':
      return external(CDS, 'app')
    case 'served':
      return external(CDS, 'services')
    case 'serving':
      return { ...UNKNOWN_SERVICE, role: 'application' }
    case 'connect':
      return UNKNOWN_SERVICE
    default:
      return undefined
  }
}

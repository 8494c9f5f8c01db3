// Whether the project's code may answer an action or function.
import { requiredEntries } from '../config/requires.js'
import { valuesInAnyProfile } from '../config/settings.js'
import { fact } from '../fact.js'
import { logCallAt } from '../logging/log-calls.js'
import type { Action, Service } from '../model/definitions.js'
import type { Project } from '../project.js'
import { implementationFileOf } from '../services/implementation-files.js'
import { implementationOf } from '../services/implementations.js'
import { serviceCalledBy } from '../services/service-api.js'
import { pathsLoadedBy } from '../syntax/importers.js'
import { asMethodCall, keyOf, nodesIn, type Node, type t } from '../syntax/nodes.js'
import { isScriptPath, pathsMentioning, scriptAt, scriptsMentioning, type Script } from '../syntax/scripts.js'
import { calleesOf } from '../values/calls.js'
import { assignedMembersIn, classMember, lineageOf } from '../values/classes.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf, serviceOf, stringsOf } from '../values/inspect.js'
import { CDS, type Value } from '../values/value.js'
import type { Handler } from './handler.js'
import { handlersForEvent } from './lookup.js'
import { handlerAt, handlersIn } from './registrations.js'
import { entitiesOf, eventsOf } from './targets.js'

/** False when a part of the service's implementation cannot be followed, and so may register anything. */
export function isFullyResolved(project: Project, service: Service): boolean {
  const settings = requiredEntries(project).get(service.name) ?? []
  if (valuesInAnyProfile(settings, 'impl').length > 0 || hasOpenRegistration(project)) return false
  const path = implementationFileOf(project, service)
  if (path === undefined) return !service.annotations.has('@impl')
  if (!isPlainImplementation(implementationOf(project, service))) return false
  const loaded = [...pathsLoadedBy(project, [path])].filter(isScriptPath).map(each => scriptAt(project, each))
  return loaded.every(script => script && !hidesRegistrations(script, service))
}

function isPlainImplementation(value: Value | undefined): boolean {
  if (value?.kind !== 'class') return value?.kind === 'function'
  const { base } = lineageOf(value.node)
  return base?.kind === 'external' && base.module === CDS && /^(Application)?Service$/.test(base.path.join('.'))
}

function hidesRegistrations(script: Script, service: Service): boolean {
  const isService = (node: Node): boolean => serviceOf(node)?.definitions.includes(service) ?? false
  const members = nodesIn(script, 'MemberExpression')
  const calls = [...nodesIn(script, 'CallExpression'), ...nodesIn(script, 'NewExpression')]
  const isClassPrototype = (member: t.MemberExpression): boolean =>
    keyOf(member) === 'prototype' && valueOf(member.object).kind === 'class'
  const isComputedOnService = (member: t.MemberExpression): boolean =>
    keyOf(member) === undefined && isService(member.object)
  const takesServiceOutOfSight = (call: t.CallExpression | t.NewExpression): boolean =>
    call.arguments.flatMap(withProperties).some(isService) && !isFollowed(call)
  return (
    nodesIn(script, 'Decorator').length > 0 ||
    members.some(isClassPrototype) ||
    members.some(isComputedOnService) ||
    calls.some(takesServiceOutOfSight) ||
    calls.some(call => isSpreadRegistration(call, isService))
  )
}

function withProperties(argument: Node): Node[] {
  if (argument.type !== 'ObjectExpression') return [argument]
  return argument.properties.flatMap(property => (property.type === 'ObjectProperty' ? [property.value] : []))
}

function isFollowed(call: t.CallExpression | t.NewExpression): boolean {
  if (call.type === 'NewExpression') return valueOf(call.callee).kind === 'class'
  const isHarmless = asMethodCall(call)?.method === 'bind' || externalNameOf(call.callee)?.startsWith('cds.')
  return Boolean(isHarmless || logCallAt(call) || serviceCalledBy(call)) || calleesOf(call).length > 0
}

function isSpreadRegistration(call: Node, isService: (node: Node) => boolean): boolean {
  const { method, receiver, args = [] } = asMethodCall(call) ?? {}
  return (
    method === 'on' &&
    receiver !== undefined &&
    isService(receiver) &&
    args.some(({ type }) => type === 'SpreadElement')
  )
}

// Such as `cds.on('serving', srv => srv.on('*', …))`.
const hasOpenRegistration = fact((project: Project): boolean =>
  ['serving', 'serve']
    .flatMap(word => scriptsMentioning(project, word))
    .flatMap(handlersIn)
    .some(
      handler =>
        handler.phase === 'on' &&
        handler.service.role === 'application' &&
        handler.service.definitions.length === 0 &&
        isOpen(handler)
    )
)

const isOpen = (handler: Handler): boolean => !handler.entity && (eventsOf(handler)?.includes('*') ?? true)

/** Whether an `on` handler, a method, or a registration on something that cannot be followed may answer the action. */
export function mayBeImplemented(project: Project, service: Service, action: Action): boolean {
  if (handlersForEvent(project, service, action.localName).some(handler => mayAnswer(handler, action))) return true
  const names = [action.localName, `${action.boundTo?.localName ?? ''}_${action.localName}`]
  const implementation = implementationOf(project, service)
  if (implementation?.kind === 'class' && names.some(name => classMember(implementation.node, name, false))) return true
  return pathsMentioning(project, action.localName).some(path => {
    const script = scriptAt(project, path)
    return !script || assignsMethod(script, action.localName) || registersElsewhere(script, action.localName)
  })
}

function mayAnswer(handler: Handler, { boundTo }: Action): boolean {
  const entities = entitiesOf(handler) ?? []
  // An entity that cannot be resolved is reported where it is named.
  const fitsEntity =
    entities.length === 0 || entities.some(({ entity }) => !entity || entity.localName === boundTo?.localName)
  return handler.phase === 'on' && fitsEntity
}

function assignsMethod(script: Script, name: string): boolean {
  return (
    assignedMembersIn(script)
      .get(name)
      ?.some(({ object }) => object.type === 'ThisExpression' || serviceOf(object)) ?? false
  )
}

function registersElsewhere(script: Script, name: string): boolean {
  if (script.area === 'test') return false
  return nodesIn(script, 'CallExpression').some(node => {
    const { method, args: [event] = [] } = asMethodCall(node) ?? {}
    const isUnresolved = method === 'on' && (handlerAt(node)?.service.definitions.length ?? 0) === 0
    if (!event || (!isUnresolved && method !== 'reject')) return false
    return stringsOf(event)?.includes(name) ?? isUnresolved
  })
}

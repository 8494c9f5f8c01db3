import type { Service } from '../model/definitions.js'
import { lastPart } from '../model/names.js'
import { isInWebapp, type Project } from '../project.js'
import { dependentPathsOf } from '../syntax/importers.js'
import {
  callTaking,
  functionOf,
  isClass,
  parentOf,
  scriptOf,
  type ClassNode,
  type FunctionNode,
  type Node
} from '../syntax/nodes.js'
import { scriptAt, type Script } from '../syntax/scripts.js'
import { lineageOf } from '../values/classes.js'
import { externalNameOf } from '../values/inspect.js'
import { defaultImport, exportOf } from '../values/modules.js'
import { recursiveFact } from '../values/recursive-fact.js'
import { usesOf } from '../values/uses.js'
import { CDS, type ServiceValue, type Value } from '../values/value.js'
import { hasSiblingModel, implementationFileOf, servicesByFile } from './implementation-files.js'

const BASE_CLASS_ROLES = new Map<string, ServiceValue['role']>([
  ['ApplicationService', 'application'],
  ['Service', 'unknown'],
  ['RemoteService', 'remote'],
  ['MessagingService', 'messaging'],
  ['DatabaseService', 'database']
])

/** What the implementation file exports for a service: a class, a function, or something that cannot be followed. */
export function implementationOf(project: Project, service: Service): Value | undefined {
  const path = implementationFileOf(project, service)
  const script = path === undefined ? undefined : scriptAt(project, path)
  if (!script) return undefined
  const named = [service.name, lastPart(service.name)].map(name => exportOf(script, name))
  return named.find(value => value?.kind === 'class' || value?.kind === 'function') ?? mainExportOf(script)
}

const mainExportOf = (script: Script): Value => defaultImport({ kind: 'module', script })

/** The services whose implementation file can reach this script through imports. */
export function servicesLoading(script: Script): Service[] {
  return [...dependentPathsOf(script)].flatMap(path => servicesByFile(script.project).get(path) ?? [])
}

const servicesByImplementation = recursiveFact((script: Script): ReadonlyMap<Node, Service[]> => {
  const services = new Map<Node, Service[]>()
  for (const service of servicesLoading(script)) {
    const value = implementationOf(script.project, service)
    const nodes =
      value?.kind === 'class' ? lineageOf(value.node).classes : [value?.kind === 'function' ? value.node : []].flat()
    for (const node of nodes) services.set(node, [...(services.get(node) ?? []), service])
  }
  return services
}, new Map())

function serviceValue(
  home: ClassNode | FunctionNode,
  role: ServiceValue['role'] | undefined
): ServiceValue | undefined {
  const definitions = servicesByImplementation(scriptOf(home)).get(home) ?? []
  if (definitions.length === 0) return role && { kind: 'service', role, definitions, home }
  const isServed = definitions.some(({ external }) => !external) && role !== 'remote'
  return { kind: 'service', role: isServed ? 'application' : 'remote', definitions, home }
}

/** The service that an instance of the class is, if it is one. */
export const serviceOfClass = recursiveFact((node: ClassNode): ServiceValue | undefined => {
  if (!node.superClass && !mayBeExported(node)) return undefined
  const { base } = lineageOf(node)
  return serviceValue(
    node,
    base?.kind === 'external' && base.module === CDS ? BASE_CLASS_ROLES.get(base.path.join('.')) : undefined
  )
}, undefined)

/** The service that CAP passes to an implementation function, if it is one. */
export const serviceOfFunction = recursiveFact((fn: FunctionNode): ServiceValue | undefined => {
  const isDeclaredImpl = usesOf(fn).some(use => externalNameOf(callTaking(use)?.callee) === 'cds.service.impl')
  if (!isDeclaredImpl && !mayBeExported(fn)) return undefined
  const script = scriptOf(fn)
  const main = hasSiblingModel(script.project, script.path) ? mainExportOf(script) : undefined
  return serviceValue(fn, isDeclaredImpl || (main?.kind === 'function' && main.node === fn) ? 'application' : undefined)
}, undefined)

// Spares the model for the many functions and classes that cannot be an implementation.
function mayBeExported(node: FunctionNode | ClassNode): boolean {
  if (isInWebapp(scriptOf(node).path)) return false
  if (!isClass(node) && isClass(parentOf(parentOf(node) ?? node))) return false
  return (
    !functionOf(node) ||
    parentOf(node)?.type === 'ReturnStatement' ||
    parentOf(node)?.type === 'ArrowFunctionExpression'
  )
}

/** Whether the function is all that a module under `srv/` exports, as an implementation is. */
export function isMainExportOfServerModule(fn: FunctionNode): boolean {
  const main = scriptOf(fn).area === 'srv' && mayBeExported(fn) ? mainExportOf(scriptOf(fn)) : undefined
  return main?.kind === 'function' && main.node === fn
}

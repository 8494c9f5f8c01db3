import { fact } from '../fact.js'
import { handlersIn } from '../handlers/registrations.js'
import { writtenEventsOf } from '../handlers/targets.js'
import { hasFlag } from '../model/annotations.js'
import type { Service } from '../model/definitions.js'
import { isOwnCode } from '../modules/own-code.js'
import { isImported, isInWebapp, type Project } from '../project.js'
import { servicesByFile } from '../services/implementation-files.js'
import { keyOf, nodesIn, type FunctionNode } from '../syntax/nodes.js'
import { scriptAt, scriptPaths, type Script } from '../syntax/scripts.js'
import { calleesOf } from '../values/calls.js'

/** Narrower than `external`: a service that `cds.requires` names may well be written, and served, by the project. */
export function isImportedService(project: Project, service: Service): boolean {
  return hasFlag(service, '@cds.external') || isImported(project, service.location.path)
}

/** Whether the project wrote the script for its server. */
export const mayHoldMessages = (script: Script): boolean => !isInWebapp(script.path) && isOwnCode(script)

/** False for UI code, for what the project did not write, and for the mock of an imported service. It compiles the model. */
export const speaksToUsers = fact((script: Script): boolean => {
  if (!mayHoldMessages(script)) return false
  const services = servicesByFile(script.project).get(script.path)
  return !services?.every(service => isImportedService(script.project, service))
})

/** Whether an `on('error')` handler assigns a `message`, so that the project may look keys up by itself. */
export const translatesErrorsItself = fact((project: Project): boolean =>
  scriptPaths(project)
    .filter(path => /\.on\s*\(\s*['"`]error\b/.test(project.files.text(path) ?? ''))
    .flatMap(path => scriptAt(project, path) ?? [])
    .filter(speaksToUsers)
    .flatMap(handlersIn)
    .some(handler => writtenEventsOf(handler)?.includes('error') && (!handler.fn || leadsToNewMessage(handler.fn)))
)

function leadsToNewMessage(start: FunctionNode): boolean {
  const functions = new Set([start])
  for (const fn of functions) {
    if (nodesIn(fn, 'AssignmentExpression').some(({ left }) => keyOf(left) === 'message')) return true
    for (const callee of nodesIn(fn, 'CallExpression').flatMap(calleesOf)) functions.add(callee)
  }
  return false
}

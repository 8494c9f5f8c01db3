// What code changes in the configuration while the server starts.
import { fact } from '../fact.js'
import { isTestPath } from '../modules/own-code.js'
import { namesSetBy } from '../modules/own-members.js'
import type { Project } from '../project.js'
import { keyOf, nodesIn, type Node, type t } from '../syntax/nodes.js'
import { scriptsMentioning, type Script } from '../syntax/scripts.js'
import { externalNameOf, propertyOf, stringOf } from '../values/inspect.js'
import { keyValueOf } from '../values/members.js'
import { ITEM } from '../values/value.js'

const SERVICE_TABLE = /^cds\.(requires|env\.requires|services)(\.kinds)?$/
const AUTH_SETTINGS = /^cds\.(env\.)?requires\.auth$/

/** The names that code adds to `cds.requires` or `cds.services`. Undefined stands for one that is computed. */
export const namesAddedByCode = fact((project: Project): ReadonlySet<string | undefined> => {
  const scripts = new Set([...scriptsMentioning(project, 'requires'), ...scriptsMentioning(project, 'services')])
  return new Set([...scripts].filter(({ area }) => area !== 'test').flatMap(namesAddedIn))
})

function namesAddedIn(script: Script): (string | undefined)[] {
  const assigned = nodesIn(script, 'AssignmentExpression').flatMap(({ left, right }) => {
    if (left.type !== 'MemberExpression') return []
    if (isServiceTable(left.object)) return [keyValueOf(left) === ITEM ? undefined : keyValueOf(left)]
    return keyOf(left) === 'requires' && isServiceTable(left) ? keysWithin(right) : []
  })
  const merged = nodesIn(script, 'CallExpression').flatMap(call => {
    if (keyOf(call.callee) === 'add' && externalNameOf(call.callee) === 'cds.env.add') return keysWithin(call)
    const names = namesSetBy(call)
    return names.length > 0 && isServiceTable(call.arguments[0]) ? names : []
  })
  return [...assigned, ...merged]
}

export const isServiceTable = (node: Node | undefined): boolean => SERVICE_TABLE.test(externalNameOf(node) ?? '')
const keysWithin = (node: Node): (string | undefined)[] => nodesIn(node, 'ObjectProperty').map(keyOf)

/** The authentication kinds that code assigns. Undefined stands for a computed one, or for a middleware of its own. */
export function authKindsSetByCode(project: Project): (string | undefined)[] {
  return scriptsMentioning(project, 'requires')
    .filter(({ path }) => !isTestPath(project, path))
    .flatMap(script => nodesIn(script, 'AssignmentExpression'))
    .flatMap(authKindSetBy)
}

function authKindSetBy({ left, right }: t.AssignmentExpression): (string | undefined)[] {
  if (left.type !== 'MemberExpression') return []
  const key = keyOf(left)
  if (key === 'auth' && isServiceTable(left.object)) {
    return [propertyOf(right, 'impl') ? undefined : stringOf(propertyOf(right, 'kind') ?? right)]
  }
  const isSetting = (key === 'kind' || key === 'impl') && AUTH_SETTINGS.test(externalNameOf(left.object) ?? '')
  return isSetting ? [key === 'kind' ? stringOf(right) : undefined] : []
}

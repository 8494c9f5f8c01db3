import { isOnInAnyProfile } from '../../analysis/config/settings.js'
import { isCaught } from '../../analysis/failures/caught.js'
import {
  callOf,
  isCdsMember,
  isProbed,
  isRequestPart,
  memberReadsIn,
  type MemberRead
} from '../../analysis/modules/member-reads.js'
import { isServerCode } from '../../analysis/modules/server-code.js'
import { isCapAtLeast } from '../../analysis/packages/cap-version.js'
import { serviceOfClass } from '../../analysis/services/implementations.js'
import { serviceCalledBy } from '../../analysis/services/service-api.js'
import { nameOf, nodesIn, startOf } from '../../analysis/syntax/nodes.js'
import { propertyReadsIn } from '../../analysis/syntax/property-reads.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { functionsOf } from '../../analysis/values/calls.js'
import type { ServiceValue } from '../../analysis/values/value.js'
import { unalias } from '../../analysis/values/writes.js'
import { defineRule, type Hit } from '../rule.js'

interface Removal {
  name: string
  since: number
  /** The flag under `cds.features` that brings it back. */
  unless?: string
  matches: (read: MemberRead) => boolean
  what: string
}

const REMOVALS: Removal[] = [
  { name: 'with', since: 9, matches: isCalledOnService, what: '`with()` of a service' },
  { name: 'impl', since: 9, matches: isCalledOnService, what: '`impl()` of a service' },
  { name: 'prepend', since: 9, matches: takesAsyncFunction, what: '`prepend()` with an `async` function' },
  { name: 'getUriInfo', since: 9, matches: isCalledOnRequest, what: '`getUriInfo()` of a request' },
  { name: 'getUrlObject', since: 9, matches: isCalledOnRequest, what: '`getUrlObject()` of a request' },
  { name: 'run', since: 9, matches: isCalledOnRequest, what: '`run()` of a request' },
  { name: 'stream', since: 9, matches: ({ holder }) => isCdsMember(holder), what: '`cds.stream()`' },
  { name: 'pool', since: 9, matches: ({ holder }) => isCdsMember(holder, 'utils'), what: '`cds.utils.pool`' },
  {
    name: 'entities',
    since: 10,
    unless: 'compat_srv_getters',
    matches: isCalledOnDatabase,
    what: '`entities()` of the database service'
  }
]

export const removedApi = defineRule({
  id: 'RTE-019',
  *script(script, project) {
    if (!isCapAtLeast(project, 9) || !isServerCode(script)) return
    for (const { name, since, unless, matches, what } of [...REMOVALS, ...textsEntitiesIn(script)]) {
      if (!isCapAtLeast(project, since) || (unless && isOnInAnyProfile(project, 'features', unless))) continue
      for (const read of memberReadsIn(script, name).filter(matches)) {
        if (isProbed(read, name) || isCaught(read.node)) continue
        yield { at: read.at, message: `CAP ${since} removed ${what}, so this fails when it runs.` }
      }
    }
    if (isCapAtLeast(project, 10)) yield* plainServiceClasses(script)
  }
})

function textsEntitiesIn(script: Script): Removal[] {
  return [...propertyReadsIn(script).keys()]
    .filter(name => name.endsWith('.texts'))
    .map(name => ({
      name,
      since: 10,
      unless: 'compat_texts_entities',
      matches: isTakenFromEntities,
      what: `\`${name}\` from \`entities\``
    }))
}

function* plainServiceClasses(script: Script): Generator<Hit> {
  for (const node of [...nodesIn(script, 'ClassDeclaration'), ...nodesIn(script, 'ClassExpression')]) {
    const service = node.superClass ? undefined : serviceOfClass(node)?.definitions[0]
    if (!service) continue
    yield {
      at: startOf(node),
      message: `The class that implements \`${service.name}\` extends nothing, and CAP 10 does not start with such a class.`,
      fix: `module.exports = class extends cds.ApplicationService { … }`
    }
  }
}

function calledService(read: MemberRead): ServiceValue | undefined {
  const call = callOf(read)
  return call && serviceCalledBy(call)?.service
}

function isCalledOnService(read: MemberRead): boolean {
  return calledService(read) !== undefined
}

function isCalledOnDatabase(read: MemberRead): boolean {
  return calledService(read)?.role === 'database'
}

function isCalledOnRequest(read: MemberRead): boolean {
  return isRequestPart(read.holder) && callOf(read) !== undefined
}

function takesAsyncFunction(read: MemberRead): boolean {
  return isCalledOnService(read) && (callOf(read)?.arguments ?? []).flatMap(functionsOf).some(fn => fn.async)
}

// `cds.model.definitions` still has them.
function isTakenFromEntities({ holder, object }: MemberRead): boolean {
  if (holder.kind !== 'namespace' || holder.from === 'typer' || !object) return false
  return /\bentities(\(…?\))?$/.test(nameOf(unalias(object)))
}

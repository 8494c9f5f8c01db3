import type { Handler } from '../handlers/handler.js'
import { handlersForEvent } from '../handlers/lookup.js'
import { entitiesOf } from '../handlers/targets.js'
import { hasFlag } from '../model/annotations.js'
import type { Entity } from '../model/definitions.js'
import type { Project } from '../project.js'
import { nodesIn } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { reachedFrom } from './reached.js'

/** Whether CAP's generic handler gets a DELETE of the entity, and refuses it as that of a singleton that is not nullable. */
export function refusesDelete(project: Project, entity: Entity): boolean {
  if (!entity.singleton || hasFlag(entity, '@odata.singleton.nullable') || !entity.service) return false
  return !handlersForEvent(project, entity.service, 'DELETE').some(handler => mayReplaceDelete(handler, entity))
}

function mayReplaceDelete(handler: Handler, entity: Entity): boolean {
  if (handler.phase !== 'on') return false
  const named = entitiesOf(handler) ?? []
  return (named.length === 0 || named.some(one => one.entity === entity)) && !callsNext(handler)
}

export function callsNext({ fn }: Handler): boolean {
  const calls = (fn ? reachedFrom(fn) : []).flatMap(reached => nodesIn(reached.fn, 'CallExpression'))
  return calls.some(call => valueOf(call.callee).kind === 'next')
}

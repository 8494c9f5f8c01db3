import { productionAuth } from '../config/production.js'
import type { Entity } from '../model/definitions.js'
import type { Project } from '../project.js'
import { admitsFreely, ANONYMOUS } from './admission.js'
import { isGuardedInCode } from './in-code.js'
import { changesOf, type Operation } from './operations.js'

const MOCK_KINDS = ['mocked', 'dummy', 'basic']

/** False under mock authentication and under a middleware of the project's own, which may never let such a caller in. */
function knowsAnonymousCallers(project: Project): boolean {
  const auth = productionAuth(project)
  return auth !== undefined && !auth.hasImpl && !MOCK_KINDS.includes(auth.kind)
}

/** The updates and deletions that anybody can carry out on the entity without signing in. */
export function anonymousChangesOf(project: Project, entity: Entity): Operation[] {
  const { service } = entity
  if (!service?.exposed || !service.intact || !knowsAnonymousCallers(project)) return []
  const open = changesOf(entity)
    .map(event => ({ service, entity, event }))
    .filter(operation => admitsFreely(project, ANONYMOUS, operation))
  return open.length === 0 || isGuardedInCode(project, { service, entity, events: ['UPDATE', 'DELETE'] }) ? [] : open
}

// Who is admitted. This mirrors the generic authorization of @sap/cds, and a proof holds it against the runtime.
import { productionAuth } from '../config/production.js'
import type { Definition, Service } from '../model/definitions.js'
import { conditionIn, isUserPath } from '../model/expressions.js'
import type { Project } from '../project.js'
import { guardsOf } from './deciding-definitions.js'
import type { Operation } from './operations.js'
import {
  grantsEvent,
  grantsReadOrWrite,
  grantValuesOf,
  OPEN_ROLES,
  privilegesOf,
  requiredRoles,
  REQUIRES,
  RESTRICT,
  type Privilege
} from './restrictions.js'

export interface Caller {
  signedIn: boolean
  roles: readonly string[]
}

export const ANONYMOUS: Caller = { signedIn: false, roles: [] }
export const WITHOUT_ROLE: Caller = { signedIn: true, roles: [] }

/** A way through a check: for any of these roles, perhaps only to the rows that a `where` selects. */
export interface Pass {
  roles: readonly string[]
  filtered: boolean
  /** What carries the annotation, as its own or an inherited one. */
  holder: Definition
}

/** A request must get through every check of its operation, by any one of the check's passes. */
export interface Check {
  /** Undefined for the sign-in that production asks for by default. */
  annotation?: typeof REQUIRES | typeof RESTRICT
  holders: readonly Definition[]
  passes: readonly Pass[]
}

export type Verdict = 'refused' | 'filtered' | 'free'

export function hasRole({ signedIn, roles }: Caller, role: string): boolean {
  return role === 'any' || (signedIn && (OPEN_ROLES.includes(role) || roles.includes(role)))
}

export function passesFor(caller: Caller, check: Check): Pass[] {
  return check.passes.filter(pass => pass.roles.some(role => hasRole(caller, role)))
}

export function verdictOf(caller: Caller, checks: readonly Check[]): Verdict {
  const taken = checks.map(check => passesFor(caller, check))
  if (taken.some(passes => passes.length === 0)) return 'refused'
  return taken.some(passes => passes.every(pass => pass.filtered)) ? 'filtered' : 'free'
}

export function admitsFreely(project: Project, caller: Caller, operation: Operation): boolean {
  return verdictOf(caller, checksOf(project, operation)) === 'free'
}

/** The checks in production, under this project's configuration. */
export function checksOf(project: Project, operation: Operation): Check[] {
  return [...serviceChecks(project, operation.service), ...memberChecks(project, operation)]
}

function rolesCheck(holder: Definition, roles: readonly string[], annotation: Check['annotation']): Check {
  return { annotation, holders: [holder], passes: [{ roles, filtered: false, holder }] }
}

// On a service, the runtime reads nothing of a privilege but its `to`.
function serviceChecks(project: Project, service: Service): Check[] {
  const required = requiredRoles(service)
  const roles = required ?? (privilegesOf(service) ?? []).flatMap(privilege => privilege.roles ?? [])
  if (roles.length > 0) return [rolesCheck(service, roles, required ? REQUIRES : RESTRICT)]
  // Mock authentication lets anyone sign in, so whether it asks for that makes no difference.
  const auth = productionAuth(project)
  const isPublic = auth?.restrictsAllServices === false && auth.kind !== 'mocked'
  return isPublic ? [] : [rolesCheck(service, ['authenticated-user'], undefined)]
}

function memberChecks(project: Project, operation: Operation): Check[] {
  const guards = guardsOf(operation).slice(1)
  // A bound action's `@requires` replaces that of its entity, and its privileges add to the entity's.
  const requiring = guards.findLast(guard => requiredRoles(guard))
  const checks = requiring ? [rolesCheck(requiring, requiredRoles(requiring) ?? [], REQUIRES)] : []
  const holders = guards.filter(guard => restricts(guard, operation))
  const passes = holders.flatMap(holder => passesOf(project, holder, operation))
  return holders.length > 0 ? [...checks, { annotation: RESTRICT, holders, passes }] : checks
}

const DRAFT_GRANTS = ['NEW', 'PATCH', 'CANCEL', 'EDIT']

/** A `@restrict` that is only about actions leaves reading and writing alone. */
export function restrictsReadingAndWriting(privileges: readonly Privilege[]): boolean {
  const isRelevant = (privilege: Privilege): boolean =>
    grantsReadOrWrite(privilege) || privilege.grants.some(grant => DRAFT_GRANTS.includes(grant))
  return privileges.flatMap(grantValuesOf).length === 0 || privileges.some(isRelevant)
}

function restricts(guard: Definition, { action }: Operation): boolean {
  const privileges = privilegesOf(guard)
  return privileges !== undefined && (action !== undefined || restrictsReadingAndWriting(privileges))
}

function passesOf(project: Project, holder: Definition, operation: Operation): Pass[] {
  return (privilegesOf(holder) ?? [])
    .filter(privilege => holder === operation.action || grantsEvent(privilege, operation.event))
    .map(privilege => ({
      roles: privilege.roles ?? ['any'],
      filtered: filters(project, privilege, holder, operation),
      holder
    }))
}

function filters(
  project: Project,
  privilege: Privilege,
  holder: Definition,
  { entity, action, event }: Operation
): boolean {
  if (!privilege.where || (entity && holder === action)) return false
  const hasRows = entity !== undefined && event !== 'CREATE'
  return hasRows || namesBesideUser(project, privilege).length === 0
}

/** What its `where` names other than `$user`. Without rows to look at, the runtime cannot apply such a condition. */
export function namesBesideUser(project: Project, { where }: Privilege): string[] {
  const tokens = (where && conditionIn(project, where.written)) ?? []
  return tokens.filter(token => token.kind === 'path' && !isUserPath(token)).map(token => token.text)
}

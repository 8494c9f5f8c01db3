// Compares who is admitted before and after a change.
import { changesModel } from '../model/change.js'
import type { Definition, Service } from '../model/definitions.js'
import { compiles } from '../model/errors.js'
import { cdsPaths } from '../model/files.js'
import { modelOf } from '../model/model.js'
import type { Project } from '../project.js'
import {
  ANONYMOUS,
  checksOf,
  hasRole,
  passesFor,
  verdictOf,
  WITHOUT_ROLE,
  type Caller,
  type Check,
  type Verdict
} from './admission.js'
import { culpritOf, differs, inheritanceOf, ownAnnotation, type Culprit, type Versions } from './culprits.js'
import { guardsOf } from './deciding-definitions.js'
import { operationsOf, selectsByUser, type Operation } from './operations.js'
import { mentionsRestriction, OPEN_ROLES, REQUIRES, RESTRICT, rolesNamedOn } from './restrictions.js'

/** A caller who was refused, or held to a `where`, and is now admitted freely. */
export interface Weakening {
  culprit: Culprit
  operation: Operation
  caller: Caller
  wasFiltered: boolean
}

export function weakeningsOf(project: Project): Weakening[] {
  const base = project.change?.base
  if (!base || !changesModel(project) || ![base, project].some(hasRestrictions)) return []
  if (!compiles(project) || !compiles(base)) return []
  return [...modelOf(project).services.values()].flatMap(service => {
    const before = modelOf(base).services.get(service.name)
    if (!before?.exposed || !service.exposed) return []
    return sharedOperations({ base: before, head: service }).flatMap(operation =>
      weakeningsOfOperation(project, operation)
    )
  })
}

function hasRestrictions(project: Project): boolean {
  return cdsPaths(project).some(path => mentionsRestriction(project.files.text(path)))
}

function sharedOperations(service: Versions<Service>): Versions<Operation>[] {
  const keyOf = ({ entity, event, action }: Operation): string => [entity?.name, event, action?.kind].join()
  const before = new Map(operationsOf(service.base).map(operation => [keyOf(operation), operation]))
  return operationsOf(service.head).flatMap(head => {
    const base = before.get(keyOf(head))
    return base ? [{ base, head }] : []
  })
}

function weakeningsOfOperation(project: Project, operation: Versions<Operation>): Weakening[] {
  const guards = { base: guardsOf(operation.base), head: guardsOf(operation.head) }
  const pairs = pairGuards(operation, guards)
  // What takes a source or an aspect from a missing package may take a restriction from there too.
  if (!pairs.some(differs) || !guards.head.every(guard => guard.intact)) return []
  const checks = { base: checksOf(project, operation.base), head: checksOf(project, operation.head) }
  const newRoles = newlyNamedRoles(pairs)

  return leastCallers(checks.head).flatMap(caller =>
    checks.base.flatMap(check => {
      const verdict = verdictOf(caller, [check])
      const suspects = pairs.filter(pair => decides(pair.base, check, operation.base))
      const culprit = verdict === 'free' ? undefined : culpritOf(suspects, check.annotation)
      if (!culprit || isMovedElsewhere(operation, culprit, verdict)) return []
      const isRoleGranted = caller.roles.some(role => newRoles.has(role))
      const isRemoved = culprit.isRemoved && !isRoleGranted
      const isOpened = caller.roles.length === 0
      if (!isRemoved && !isOpened && !lostItsFilter(caller, check, checks.head)) return []
      return [{ culprit, operation: operation.head, caller, wasFiltered: verdict === 'filtered' }]
    })
  )
}

/** What is left open when a role moves from a service to its entities, or a row filter into the projection, is no loss. */
function isMovedElsewhere({ base, head }: Versions<Operation>, culprit: Culprit, verdict: Verdict): boolean {
  const isAddedByCompiler = head.entity && (head.entity.autoExposed || head.entity.name.endsWith('.texts'))
  if (culprit.definition === head.service && isAddedByCompiler) return true
  return verdict === 'filtered' && selectsByUser(head.entity) && !selectsByUser(base.entity)
}

// An action's annotations bear on the checks of its entity too.
function decides(guard: Definition, check: Check, { action, service }: Operation): boolean {
  return check.holders.includes(guard) || (guard === action && !check.holders.includes(service))
}

// A part that loses its own restriction falls under its parent's, and is then compared with itself.
function pairGuards(operation: Versions<Operation>, guards: Versions<Definition[]>): Versions<Definition>[] {
  return guards.base.flatMap((base, level) => {
    const head = guards.head[level]
    const entity = operation.head.service.entities.get(base.name.slice(operation.base.service.name.length + 1))
    const counterpart = head?.name === base.name ? head : entity
    return counterpart ? [{ base, head: counterpart }] : []
  })
}

/** Those admitted freely with as few roles as possible. More roles open no door that these do not. */
function leastCallers(checks: readonly Check[]): Caller[] {
  let callers = [WITHOUT_ROLE]
  for (const check of checks) {
    const roles = [...new Set(check.passes.flatMap(pass => (pass.filtered ? [] : pass.roles)))]
    callers = callers.flatMap(caller =>
      roles.some(role => hasRole(caller, role))
        ? [caller]
        : roles.map(role => ({ ...caller, roles: [...caller.roles, role] }))
    )
  }
  return verdictOf(ANONYMOUS, checks) === 'free' ? [ANONYMOUS, ...callers] : callers
}

/** Naming a role is a decision to let it in, also when another restriction goes in the same change. */
function newlyNamedRoles(guards: readonly Versions<Definition>[]): Set<string> {
  const writtenOn = (definition: Definition): string[] =>
    [REQUIRES, RESTRICT].some(name => ownAnnotation(definition, name)) ? rolesNamedOn(definition) : []
  const named = (version: keyof Versions<Definition>): string[] =>
    guards.flatMap(pair => inheritanceOf(pair[version])).flatMap(writtenOn)
  const before = new Set([...named('base'), ...OPEN_ROLES])
  return new Set(named('head').filter(role => !before.has(role)))
}

function lostItsFilter(caller: Caller, before: Check, after: readonly Check[]): boolean {
  const filteredRoles = passesFor(caller, before).flatMap(pass => pass.roles)
  const restriction = after.find(
    check => check.annotation === RESTRICT && check.holders.every(holder => !('exposed' in holder))
  )
  if (!restriction) return filteredRoles.length > 0
  return passesFor(caller, restriction).some(
    pass => !pass.filtered && pass.roles.some(role => hasRole(caller, role) && filteredRoles.includes(role))
  )
}

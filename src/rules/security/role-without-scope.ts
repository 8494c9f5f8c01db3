import { assignsRoles } from '../../analysis/authorization/own-enforcement.js'
import { PSEUDO_ROLES, restrictables, roleValuesOf } from '../../analysis/authorization/restrictions.js'
import { scopesOf } from '../../analysis/authorization/scopes.js'
import { productionAuth } from '../../analysis/config/production.js'
import { itemsOf } from '../../analysis/model/annotations.js'
import { didYouMean } from '../../analysis/nearest.js'
import { dependencyNamed } from '../../analysis/packages/dependencies.js'
import type { Project } from '../../analysis/project.js'
import { defineRule } from '../rule.js'

export const roleWithoutScope = defineRule({
  id: 'SEC-017',
  strict: true,
  givesWayTo: ['SEC-016'],
  *project(project) {
    const scopes = scopesOf(project)
    if (!scopes || !takesRolesFromScopes(project)) return
    const roles = restrictables(project).flatMap(({ definition }) => roleValuesOf(definition).flatMap(itemsOf))
    for (const role of roles) {
      if (role.kind !== 'string' || !needsScope(role.text) || scopes.has(role.text) || assignsRoles(project)) continue
      yield {
        at: role.location,
        message: `\`xs-security.json\` defines no scope for the role \`${role.text}\`, so no user can be given it${didYouMean(role.text, scopes)}`
      }
    }
  }
})

function takesRolesFromScopes(project: Project): boolean {
  const auth = productionAuth(project)
  return (
    auth !== undefined && ['xsuaa', 'jwt'].includes(auth.kind) && !auth.hasImpl && !dependencyNamed(project, '@sap/ams')
  )
}

// A name with `!` is the scope of another application.
function needsScope(role: string): boolean {
  return role !== '' && !PSEUDO_ROLES.includes(role) && !role.startsWith('cds.') && !role.includes('!')
}

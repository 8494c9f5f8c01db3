import { REMOTE_KINDS } from '../../analysis/config/kinds.js'
import { productionService, productionServiceNames } from '../../analysis/config/production.js'
import { dataAt } from '../../analysis/data/data-files.js'
import {
  child,
  dataStringOf,
  isTruthy,
  keyLocation,
  valueLocation,
  type DataNode
} from '../../analysis/data/data-node.js'
import type { Location } from '../../analysis/location.js'
import { isCapAtLeast } from '../../analysis/packages/cap-version.js'
import { hasCloudSdk, isDeployed, mayGetPackagesFromReuse } from '../../analysis/packages/deployed.js'
import {
  PACKAGE_BY_AUTH_KIND,
  PACKAGE_BY_KIND,
  PACKAGE_FOR_DESTINATIONS,
  type KindPackage
} from '../../analysis/packages/tables.js'
import type { Project } from '../../analysis/project.js'
import { defineRule } from '../rule.js'

interface Need {
  needed: KindPackage
  cause: DataNode
  /** How the message names the cause. */
  what: string
}

export const missingKindPackage = defineRule({
  id: 'DEP-009',
  *project(project) {
    for (const name of productionServiceNames(project)) {
      const need = needOf(name, productionService(project, name))
      const at = need && placeInScope(project, need.cause, `cds.requires.${name}`)
      if (!need || !at || isMet(project, need.needed) || mayGetPackagesFromReuse(project)) continue
      yield {
        at,
        message: `In production \`${name}\` has ${need.what}, which needs \`${need.needed.name}\`, but \`dependencies\` lacks it.`,
        fix: need.needed.command
      }
    }
  }
})

function needOf(name: string, service: DataNode | undefined): Need | undefined {
  const kindAt = child(service, 'kind')
  const kind = dataStringOf(kindAt)
  if (!kindAt || kind === undefined || isTruthy(child(service, 'impl'))) return undefined
  const needed = name === 'auth' ? PACKAGE_BY_AUTH_KIND.get(kind.replace(/-auth$/, '')) : PACKAGE_BY_KIND.get(kind)
  if (needed) return { needed, cause: kindAt, what: `the kind \`${kind}\`` }

  const destination = child(service, 'credentials', 'destination')
  // With a URL, CAP makes the call itself.
  const usesDestination = isTruthy(destination) && !isTruthy(child(service, 'credentials', 'url'))
  if (!destination || !usesDestination || !REMOTE_KINDS.has(kind)) return undefined
  return { needed: PACKAGE_FOR_DESTINATIONS, cause: destination, what: 'a destination' }
}

function isMet(project: Project, { name, comesWithCloudSdk, formerly = [] }: KindPackage): boolean {
  const candidates = isCapAtLeast(project, 9) ? [name] : [name, ...formerly]
  return candidates.some(each => isDeployed(project, each)) || (comesWithCloudSdk === true && hasCloudSdk(project))
}

// A change that removes the package touches only `package.json`.
function placeInScope(project: Project, cause: DataNode, symbol: string): Location | undefined {
  if (project.reviewed.has(cause.path)) return valueLocation(cause, symbol)
  const dependencies = child(dataAt(project, 'package.json'), 'dependencies')
  return dependencies && project.reviewed.has('package.json') ? keyLocation(dependencies) : undefined
}

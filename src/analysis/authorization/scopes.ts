import { deploymentDescriptors } from '../config/environment.js'
import { dataAt, soundDataAt } from '../data/data-files.js'
import { child, dataStringOf, descendants, type DataNode } from '../data/data-node.js'
import type { Project } from '../project.js'

/** The roles that a token can carry. Undefined unless the root's `xs-security.json` defines scopes. */
export function scopesOf(project: Project): Set<string> | undefined {
  const descriptor = soundDataAt(project, 'xs-security.json')
  const defined = namesIn(child(descriptor, 'scopes'))
  if (defined.length === 0) return undefined
  const settings = deploymentDescriptors(project).flatMap(path => [...descendants(dataAt(project, path))])
  const deployed = settings.filter(({ key }) => key === 'scopes').flatMap(namesIn)
  const prefixes = ['$XSAPPNAME', dataStringOf(child(descriptor, 'xsappname'))]
  return new Set(
    [...defined, ...deployed].map(scope => {
      const prefix = prefixes.find(each => each !== undefined && scope.startsWith(`${each}.`))
      return prefix === undefined ? scope : scope.slice(prefix.length + 1)
    })
  )
}

function namesIn(scopes: DataNode | undefined): string[] {
  return (scopes?.items ?? []).flatMap(scope => dataStringOf(child(scope, 'name') ?? scope) ?? [])
}

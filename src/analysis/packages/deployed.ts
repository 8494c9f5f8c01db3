// Which packages a production install puts in place.
import { fact } from '../fact.js'
import { usingsOf } from '../model/files.js'
import type { Project } from '../project.js'
import { dependenciesIn, dependenciesOf, DEPLOYED } from './dependencies.js'
import { lockfileOf } from './lockfile.js'

const CLOUD_SDK = '@sap-cloud-sdk/'
const SAP_PACKAGE = /^@(sap|cap-js)\//
const LOCAL_RANGE = /^(\*$|file:|workspace:)/

// Older projects deploy `srv/` with a `package.json` of its own.
const declaredNames = fact((project: Project): ReadonlySet<string> => {
  const entries = ['package.json', `${project.folders.srv}/package.json`].flatMap(path => dependenciesIn(project, path))
  return new Set(entries.filter(({ section }) => DEPLOYED.includes(section)).map(({ name }) => name))
})

/** Whether the project depends on the package, or the lockfile shows that one of its dependencies does. */
export function isDeployed(project: Project, name: string): boolean {
  return declaredNames(project).has(name) || lockfileOf(project)?.get(name)?.dev === false
}

export function hasCloudSdk(project: Project): boolean {
  const isDeclared = [...declaredNames(project)].some(name => name.startsWith(CLOUD_SDK))
  return isDeclared || ['http-client', 'connectivity', 'core'].some(name => isDeployed(project, CLOUD_SDK + name))
}

/** Whether the project builds on another CAP project, with no lockfile to show what that one brings. */
export const mayGetPackagesFromReuse = fact((project: Project): boolean => {
  if (lockfileOf(project)) return false
  return dependenciesOf(project, ['dependencies']).some(
    ({ name, range }) => !SAP_PACKAGE.test(name) && (LOCAL_RANGE.test(range) || isUsedInModel(project, name))
  )
})

const packagesInModel = fact((project: Project) => new Set(usingsOf(project).map(({ packageName }) => packageName)))

/** Whether a `using` names the package. */
export function isUsedInModel(project: Project, name: string): boolean {
  return packagesInModel(project).has(name)
}

import { fact } from '../fact.js'
import type { Project } from '../project.js'
import { dependenciesOf } from './dependencies.js'
import { BRINGS_NO_SERVICE } from './tables.js'

const CAP_SCOPES = /^(@cap-js\/|@cap-js-community\/|@sap\/cds-)/

/** Whether a dependency may add services and definitions that nothing in the project imports. */
export const hasPlugins = fact((project: Project): boolean =>
  dependenciesOf(project).some(({ name }) => isPlugin(project, name))
)

function isPlugin({ files }: Project, name: string): boolean {
  const folder = files.packageFolder(name)
  if (folder !== undefined && files.has(`${folder}/cds-plugin.js`)) return true
  return CAP_SCOPES.test(name) && !BRINGS_NO_SERVICE.has(name)
}

import { fact } from '../fact.js'
import type { Project } from '../project.js'
import { importsIn, isRelative, packageOf, type Import } from '../syntax/imports.js'
import { nodesIn } from '../syntax/nodes.js'
import { pathsMentioning, scriptAt, type Script } from '../syntax/scripts.js'

export interface PackageImport extends Import {
  packageName: string
  /** What follows the package's name and a `/`. Empty for its root. */
  subpath: string
}

/** The imports that are not relative, `import('x').Type` included. */
export const packageImportsIn = fact((script: Script): readonly PackageImport[] => {
  const inTypes = nodesIn(script, 'TSImportType').map(node => ({
    specifier: node.argument.value,
    literal: node.argument,
    node
  }))
  return [...importsIn(script), ...inTypes]
    .filter(({ specifier }) => !isRelative(specifier) && !specifier.startsWith('/'))
    .map(found => {
      const packageName = packageOf(found.specifier)
      return { ...found, packageName, subpath: found.specifier.slice(packageName.length + 1) }
    })
})

/** Whether any file imports the package. One that names it and does not parse may. */
export function isImportedAnywhere(project: Project, name: string): boolean {
  return pathsMentioning(project, name).some(path => {
    const script = scriptAt(project, path)
    return !script || packageImportsIn(script).some(({ packageName }) => packageName === name)
  })
}

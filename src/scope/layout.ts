import type { Folders } from '../analysis/project.js'
import { objectOf, type JsonObject } from '../source/manifest.js'
import { joinPaths } from '../source/paths.js'
import type { ProjectTree } from '../source/project-tree.js'

/** The files that say what a project is and where its parts lie. */
export const MANIFESTS = ['package.json', '.cdsrc.json']

/** The folders that `cds.folders` names, else CAP's defaults. */
export function foldersOf(tree: ProjectTree): Folders {
  const folderOf = (area: keyof Folders): string => {
    const named = cdsSections(tree).map(section => objectOf(section.folders)[area])
    const folder = named.find(value => typeof value === 'string') ?? area
    return joinPaths(folder.replaceAll('\\', '/')) || '.'
  }
  return { srv: folderOf('srv'), db: folderOf('db'), app: folderOf('app') }
}

/** The project's `cds` settings, the overriding ones first. */
export function cdsSections(tree: ProjectTree): JsonObject[] {
  const cdsrc = tree.json('.cdsrc.json')
  return [objectOf(tree.json('package.json').cds), objectOf(cdsrc.cds ?? cdsrc)]
}

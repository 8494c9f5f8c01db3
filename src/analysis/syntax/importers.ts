import { addTo, fact } from '../fact.js'
import type { Project } from '../project.js'
import { areaOf } from '../project.js'
import { resolveImport } from './imports.js'
import { scriptPaths, type Script } from './scripts.js'

const RELATIVE_PATH = /['"`](\.\.?(?:\/[^'"`\n]{0,300})?)['"`]/g

// Read from the text, so that no file is parsed for it. A path in a comment adds a file that then turns out to use nothing.
const importersByPath = fact((project: Project) => {
  const importers = new Map<string, string[]>()
  for (const path of scriptPaths(project)) {
    if (areaOf(project, path) === 'test' || /\.(test|spec)\.\w+$/.test(path)) continue
    for (const [, specifier = ''] of project.files.text(path)?.matchAll(RELATIVE_PATH) ?? []) {
      const target = resolveImport({ project, path }, specifier)
      if (target !== undefined) addTo(importers, target, path)
    }
  }
  return importers
})

/** The paths of the scripts, tests aside, that may import this one directly. */
export function importerPathsOf({ project, path }: Script): readonly string[] {
  return importersByPath(project).get(path) ?? []
}

/** The script's own path, and those of all that may import it, directly or not: the only ones that can use its exports. */
export const dependentPathsOf = fact((script: Script): ReadonlySet<string> => {
  const paths = new Set([script.path])
  for (const path of paths) for (const importer of importersByPath(script.project).get(path) ?? []) paths.add(importer)
  return paths
})

import { addTo, fact, keyedFact } from '../fact.js'
import { isTestPath } from '../modules/own-code.js'
import type { Project } from '../project.js'
import { resolveImport } from './imports.js'
import { isScriptPath, scriptPaths, type Script } from './scripts.js'

const RELATIVE_PATH = /['"`](\.\.?(?:\/[^'"`\n]{0,300})?)['"`]/g
const BARE_SPECIFIER = /\b(?:from|import|require)\s{0,20}\(?\s{0,20}['"`]([^.'"`\s][^'"`\s]{0,300})['"`]/g

// Read from the text, so that no file is parsed for it. A path in a comment adds a file that then turns out to use nothing.
const importedPathsOf = keyedFact((project: Project, path: string): readonly string[] => {
  const text = project.files.text(path) ?? ''
  return [...text.matchAll(RELATIVE_PATH), ...text.matchAll(BARE_SPECIFIER)].flatMap(
    ([, specifier = '']) => resolveImport({ project, path }, specifier) ?? []
  )
})

const importersByPath = fact((project: Project) => {
  const importers = new Map<string, string[]>()
  for (const path of scriptPaths(project)) {
    if (isTestPath(project, path)) continue
    for (const target of importedPathsOf(project, path)) addTo(importers, target, path)
  }
  return importers
})

/** These paths, and those of all that they may import, directly or not. */
export function pathsLoadedBy(project: Project, entries: Iterable<string>): ReadonlySet<string> {
  const paths = new Set(entries)
  for (const path of paths)
    if (isScriptPath(path)) for (const imported of importedPathsOf(project, path)) paths.add(imported)
  return paths
}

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

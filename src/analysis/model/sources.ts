import { posix } from 'node:path'
import type { Project } from '../project.js'
import { modelFileAt, resolveUsing, type Resolution } from './compiler/resolve.js'
import { cdsPaths, entryPaths, isCdsPath, modelFile, type ModelFile, type Using } from './files.js'
import { requiredModels } from './required.js'

/** The files of the model, and what is missing from it. */
export interface Sources {
  /** Those that parse. */
  sound: readonly ModelFile[]
  /** The paths of those that do not parse or cannot be read. */
  broken: readonly string[]
  /** The server's entry files and what they import. The others are here because of their folder, or of `cds.requires`. */
  loaded: ReadonlySet<string>
  /** Imports, and models named in `cds.requires`, that lead to no file. */
  unresolved: readonly Pick<Using, 'specifier' | 'packageName' | 'names' | 'leadsTo'>[]
}

export function gatherSources(project: Project): Sources {
  const required = requiredModels(project).flatMap(specifier =>
    resolveRequired(project, specifier).map(leadsTo => ({ specifier, leadsTo }))
  )
  const loaded = withImports(project, entryPaths(project), new Set())
  const paths = withFurtherFiles(project, loaded, [...filesBehind(required), ...cdsPaths(project)])
  const sound = paths.flatMap(path => modelFile(project, path) ?? []).filter(file => file.syntaxErrors.length === 0)
  const soundPaths = new Set(sound.map(file => file.path))
  const imports = [...sound.flatMap(file => file.usings), ...required.map(model => ({ ...model, names: [] }))]
  return {
    sound,
    broken: paths.filter(path => !soundPaths.has(path)),
    loaded,
    unresolved: imports.filter(({ leadsTo }) => leadsTo.kind !== 'file')
  }
}

// A `model` is a file or a folder below the project's root, or a package.
function resolveRequired({ files }: Project, specifier: string): Resolution[] {
  const target = posix.join(specifier, '.')
  const path = files.has(`${target}.csn`) ? `${target}.csn` : modelFileAt(files, target)
  if (path !== undefined) return [{ kind: 'file', path }]
  const inFolder = files.paths.filter(
    each => each.startsWith(target) && isCdsPath(each) && posix.dirname(each) === target
  )
  return inFolder.length > 0
    ? inFolder.map(each => ({ kind: 'file', path: each }))
    : [resolveUsing(files, 'package.json', specifier)]
}

function filesBehind(imports: readonly { leadsTo: Resolution }[]): string[] {
  return imports.flatMap(({ leadsTo }) => (leadsTo.kind === 'file' ? [leadsTo.path] : []))
}

function withImports(project: Project, start: readonly string[], taken: ReadonlySet<string>): Set<string> {
  const paths = new Set(start)
  for (const path of paths) {
    for (const imported of filesBehind(modelFile(project, path)?.usings ?? [])) {
      if (!taken.has(imported)) paths.add(imported)
    }
  }
  return paths
}

// A file that nothing imports may be a variant or an old copy of one that is loaded. It must not displace that one.
function withFurtherFiles(project: Project, loaded: ReadonlySet<string>, candidates: readonly string[]): string[] {
  const definedBy = (paths: Iterable<string>): string[] =>
    [...paths].flatMap(path => modelFile(project, path)?.defines ?? [])
  const taken = new Set(loaded)
  const defined = new Set(definedBy(loaded))
  for (const path of candidates) {
    if (taken.has(path)) continue
    const added = withImports(project, [path], taken)
    const names = definedBy(added)
    if (names.some(name => defined.has(name))) continue
    for (const name of names) defined.add(name)
    for (const addedPath of added) taken.add(addedPath)
  }
  return [...taken]
}

import { posix } from 'node:path'
import { ReviewError } from '../../review-error.js'
import { fact, keyedFact } from '../fact.js'
import type { Location } from '../location.js'
import { areaOf, type Project } from '../project.js'
import { modelProviderOf } from './change.js'
import { COMMON_PATH, COMMON_TEXT } from './compiler/common.js'
import { parse } from './compiler/compiler.js'
import { modelPackageOf, resolveUsing, staysInProject, type Resolution } from './compiler/resolve.js'
import { locate, pathText, type Dependency, type Message, type Source } from './compiler/xsn.js'
import { isErrorFor } from './leniency.js'

export interface Using {
  specifier: string
  /** Undefined for a relative path. */
  packageName?: string
  /** The full names that it imports. */
  names: readonly string[]
  leadsTo: Resolution
  location: Location
}

export interface ModelFile {
  path: string
  source: Source
  /** In the order of the file. */
  syntaxErrors: readonly Message[]
  usings: readonly Using[]
  /** The full names of its top-level definitions. */
  defines: readonly string[]
}

export const isCdsPath = (path: string): boolean => path.endsWith('.cds')

const ROOT_FILES = new Set(['schema.cds', 'services.cds'])

/** The `.cds` files under `db/`, `srv/`, `app/` and `fts/`. Asking for them loads no compiler. */
export const cdsPaths = fact((project: Project): string[] =>
  project.files.paths.filter(path => {
    if (!isCdsPath(path)) return false
    const area = areaOf(project, path)
    return area === 'other' ? path.startsWith('fts/') || ROOT_FILES.has(path) : area !== 'test'
  })
)

/** Rules whose findings lie in the model ask this first, so that a change to code alone costs no compilation. */
export const reviewsModel = fact((project: Project): boolean => [...project.reviewed].some(isCdsPath))

/** Undefined when the file cannot be read. */
export const modelFile = keyedFact((project: Project, path: string): ModelFile | undefined => {
  const provider = modelProviderOf(project)
  if (provider !== project) return modelFile(provider, path)
  const text = path === COMMON_PATH ? COMMON_TEXT : project.files.text(path)
  if (text === undefined) return undefined
  const { source, errors } = parse(project.compilerPath, path, text)
  if (project.reviewed.has(path) && errors.some(error => error.messageId === 'syntax-invalid-source')) {
    throw new ReviewError(
      `${path} is nested too deeply to parse. To leave it out, list it under "exclude" in .cap-review.yml.`
    )
  }
  const namespace = source.namespace?.name && pathText(source.namespace.name)
  const { definitions = {} } = source as { definitions?: object }
  const declared = Object.keys(source.artifacts ?? {}).map(name => (namespace ? `${namespace}.${name}` : name))
  return {
    path,
    source,
    syntaxErrors: errors
      .filter(error => isErrorFor(project, error))
      .sort((a, b) => (a.$location.line ?? 0) - (b.$location.line ?? 0)),
    usings: (source.dependencies ?? []).map(dependency => usingOf(project, path, source, dependency)),
    defines: [...declared, ...Object.keys(definitions)]
  }
})

function usingOf(project: Project, path: string, source: Source, dependency: Dependency): Using {
  const specifier = dependency.val
  const leadsTo = resolveUsing(project.files, path, specifier)
  // The compiler orders `annotate` statements by the files' dependencies, and finds those by this name.
  if (leadsTo.kind === 'file') dependency.realname = leadsTo.path
  const statement = source.usings?.find(using => using.fileDep === dependency)
  const imports = statement?.usings ?? (statement ? [statement] : [])
  return {
    specifier,
    ...(!staysInProject(specifier) && { packageName: modelPackageOf(specifier) }),
    names: imports.flatMap(({ extern }) => (extern ? [pathText(extern)] : [])),
    leadsTo,
    location: { ...locate(dependency), path }
  }
}

/** Every `using … from` in the project's `.cds` files. */
export const usingsOf = fact((project: Project): Using[] =>
  cdsPaths(project).flatMap(path => modelFile(project, path)?.usings ?? [])
)

/** The files that `cds serve` starts from: a folder's index, or else the files directly in it. */
export const entryPaths = fact((project: Project): string[] =>
  cdsPaths(project).filter(path => {
    const folder = posix.dirname(path)
    const index = posix.join(folder, 'index.cds')
    const isRoot = Object.values<string>({ ...project.folders }).includes(folder)
    const isBelowRoot = [project.folders.app, 'fts'].includes(posix.dirname(folder))
    return ROOT_FILES.has(path) || ((isRoot || isBelowRoot) && (path === index || !project.files.has(index)))
  })
)

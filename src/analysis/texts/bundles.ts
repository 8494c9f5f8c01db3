// Where CAP looks for texts, and what it finds there.
import { posix } from 'node:path'
import { addTo, fact, groupBy } from '../fact.js'
import { COMMON_PATH } from '../model/compiler/common.js'
import { gatherSources } from '../model/sources.js'
import { dependenciesOf } from '../packages/dependencies.js'
import type { Project } from '../project.js'
import { BUILT_IN_KEYS } from './built-in-keys.js'
import { localeOfFile, propertiesIn, translationsIn, type Texts } from './bundle-files.js'
import { areI18nSettingsFixed, hasOldLookup, i18nSettingsOf } from './settings.js'

export type BundleKind = 'messages' | 'labels'

/** The project's own part of one of CAP's two bundles. */
export interface Bundle {
  /** The files that CAP reads, in all languages. */
  paths: readonly string[]
  /** The default text of each key. It has several when folders compete for it. */
  texts: ReadonlyMap<string, readonly string[]>
}

const PLUGIN_WITH_TEXTS = /^@cap-js\/(?!(sqlite|hana|postgres|db-service|cds-test|cds-typer|cds-types)$)/

const nameOfBundle = (project: Project, kind: BundleKind): string =>
  kind === 'messages' ? kind : i18nSettingsOf(project).file

const bundleSourcesOf = fact(gatherSources)
const pathsByFolder = fact((project: Project) => groupBy(project.files.paths, path => posix.dirname(path)))

const modelFoldersOf = fact((project: Project): ReadonlySet<string> => {
  const { sound, broken } = bundleSourcesOf(project)
  const paths = [...sound.map(({ path }) => path), ...broken].filter(path => path !== COMMON_PATH)
  return new Set(paths.map(path => posix.dirname(path)))
})

/** Every file that is named like one of the bundle, whether CAP reads it or not. */
export function filesNamedLike(project: Project, kind: BundleKind): string[] {
  const name = nameOfBundle(project, kind)
  return project.files.paths.filter(path => path.includes(name) && localeOfFile(path, name) !== undefined)
}

/** The folders that CAP tries for a bundle, up to and including the first on each way up that has a file of it. */
function foldersTried(project: Project, kind: BundleKind): Set<string> {
  const name = nameOfBundle(project, kind)
  const isMatch = (path: string): boolean => ['.', '_'].some(next => posix.basename(path).includes(name + next))
  const { folders } = i18nSettingsOf(project)
  const relative = folders.filter(folder => !folder.startsWith('/'))
  const tried = new Set(folders.filter(folder => folder.startsWith('/')).map(folder => posix.join('.', folder, '.')))
  const places = new Set([...modelFoldersOf(project), ...(kind === 'messages' && hasOldLookup(project) ? ['.'] : [])])
  for (const place of places) {
    const candidates = relative.map(folder => posix.join(place, folder, '.'))
    const first = candidates.findIndex(folder => pathsByFolder(project).get(folder)?.some(isMatch))
    for (const folder of first < 0 ? candidates : candidates.slice(0, first + 1)) tried.add(folder)
    if (first < 0 && !project.files.has(posix.join(place, 'package.json'))) places.add(posix.dirname(place))
  }
  return tried
}

/** Of the bundle's files in one folder: a `.json` file hides a `.csv` file, and either hides the others. */
function filesInForce(paths: readonly string[]): readonly string[] {
  const table = paths.find(path => path.endsWith('.json')) ?? paths.find(path => path.endsWith('.csv'))
  return table ? [table] : paths
}

function readBundle(project: Project, kind: BundleKind): Bundle {
  const candidates = groupBy(filesNamedLike(project, kind), path => posix.dirname(path))
  const folders = candidates.size > 0 ? [...foldersTried(project, kind)] : []
  const paths = folders.flatMap(folder => filesInForce(candidates.get(folder) ?? []))
  const textsFor = (locale: string): Map<string, string[]> => {
    const texts = new Map<string, string[]>()
    for (const path of paths) for (const [key, text] of textsIn(path, locale) ?? []) addTo(texts, key, text)
    return texts
  }
  const textsIn = (path: string, locale: string): Texts | undefined => {
    if (!path.endsWith('.properties')) return translationsIn(project, path).get(locale)
    const isWanted = localeOfFile(path, nameOfBundle(project, kind)) === locale.replaceAll('-', '_')
    return isWanted ? propertiesIn(project, path) : undefined
  }
  return { paths, texts: new Map([...textsFor(''), ...textsFor(i18nSettingsOf(project).defaultLanguage)]) }
}

const BUNDLES = {
  messages: fact((project: Project) => readBundle(project, 'messages')),
  labels: fact((project: Project) => readBundle(project, 'labels'))
}

export const bundleOf = (project: Project, kind: BundleKind): Bundle => BUNDLES[kind](project)

/** Whether the project or CAP itself has a default text for the key. */
export function isDefined(project: Project, kind: BundleKind, key: string): boolean {
  return BUILT_IN_KEYS[kind].has(key) || bundleOf(project, kind).texts.has(key)
}

/** False when keys may come from a place that cannot be read. */
export const areBundlesKnown = fact((project: Project): boolean => {
  if (dependenciesOf(project).some(({ name }) => PLUGIN_WITH_TEXTS.test(name))) return false
  if (importsForeignModel(project) || !areI18nSettingsFixed(project)) return false
  const folders = [...foldersTried(project, 'labels'), ...foldersTried(project, 'messages')]
  return !folders.some(folder => folder.startsWith('../') || project.files.isOpaque(folder))
})

function importsForeignModel(project: Project): boolean {
  const { sound, unresolved } = bundleSourcesOf(project)
  const imports = [...sound.flatMap(({ usings }) => usings), ...unresolved]
  return imports.some(({ specifier, packageName, leadsTo }) => {
    if (leadsTo.kind === 'file' && leadsTo.path.startsWith('../')) return true
    const isPackage = packageName !== undefined || specifier.startsWith('@')
    return isPackage && !/^@sap\/cds(\/|$)/.test(packageName ?? specifier)
  })
}

import { dataAt } from '../data/data-files.js'
import { child, dataStringsOf, isTruthy, type DataNode } from '../data/data-node.js'
import { fact, keyedFact } from '../fact.js'
import type { Project } from '../project.js'
import { isProfileKey, mergeSettings, withKindsSpelledOut } from './merge.js'

/** The files whose settings are deployed. The later one wins. */
export const SETTINGS_FILES = ['.cdsrc.json', 'package.json']
const ALL_SETTINGS_FILES = ['.cdsrc.yaml', ...SETTINGS_FILES, '.cdsrc-private.json']

/** The `cds` settings of one file, profiles and all. */
const settingsIn = keyedFact((project: Project, path: string): DataNode | undefined => {
  const root = dataAt(project, path)
  const settings = child(root, 'cds') ?? (path === 'package.json' ? undefined : root)
  return settings && withKindsSpelledOut(settings)
})

/** What every configuration file says, with no profile applied. */
export const writtenSettings = fact((project: Project): readonly DataNode[] =>
  ALL_SETTINGS_FILES.flatMap(path => settingsIn(project, path) ?? [])
)

/** The profiles that apply beside this one, weakest first: `cds.profiles` switches further ones on for good. */
function profilesWith(project: Project, profile: string): string[] {
  const declared = SETTINGS_FILES.toReversed()
    .map(path => settingsIn(project, path))
    .map(settings => child(settings, 'profiles') ?? child(settings, 'profile'))
    .find(isTruthy)
  const profiles = [profile, ...dataStringsOf(declared)]
  if (!profiles.includes('production')) profiles.push('development')
  return [...new Set(profiles.reverse())]
}

/** The project's own settings under a profile, without CAP's defaults. Each node is where the winning value stands. */
export const settingsUnder = keyedFact((project: Project, profile: string): DataNode | undefined => {
  const sources = SETTINGS_FILES.flatMap(path => settingsIn(project, path) ?? [])
  return mergeSettings(sources, profilesWith(project, profile))
})

function withProfileSections(node: DataNode): DataNode[] {
  return [node, ...[...node.entries].flatMap(([key, value]) => (isProfileKey(key) ? withProfileSections(value) : []))]
}

/** The values under a key of these objects, or of their profile sections. */
export function valuesInAnyProfile(objects: readonly DataNode[], key: string): DataNode[] {
  return objects.flatMap(withProfileSections).flatMap(object => child(object, key) ?? [])
}

/** Every value that any profile of any configuration file gives a setting, such as `'requires', 'multitenancy'`. */
export function inAnyProfile(project: Project, ...keys: string[]): readonly DataNode[] {
  return keys.reduce(valuesInAnyProfile, writtenSettings(project))
}

export function isOnInAnyProfile(project: Project, ...keys: string[]): boolean {
  return inAnyProfile(project, ...keys).some(isTruthy)
}

/** The entries of a setting in all profiles together. A key can occur several times. */
export function entriesInAnyProfile(project: Project, ...keys: string[]): DataNode[] {
  return inAnyProfile(project, ...keys)
    .flatMap(withProfileSections)
    .flatMap(object => [...object.entries].flatMap(([key, value]) => (isProfileKey(key) ? [] : value)))
}

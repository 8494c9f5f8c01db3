import { inAnyProfile } from '../config/settings.js'
import { dataStringsOf } from '../data/data-node.js'
import { fact } from '../fact.js'
import { capMajorOf } from '../packages/cap-version.js'
import type { Project } from '../project.js'
import { scriptPaths } from '../syntax/scripts.js'

export interface I18nSettings {
  /** The name of the label bundle's files. */
  file: string
  folders: readonly string[]
  defaultLanguage: string
}

const CHANGES_SETTINGS = /\benv\s*\.i18n\b[\w.]*\s*(=[^=]|\.(push|unshift)\b)|\bi18n\.folders\.(push|unshift)\b/

/** Before version 8, CAP also knew `assets/i18n`, and always looked for messages at the project's root. */
export const hasOldLookup = (project: Project): boolean => (capMajorOf(project) ?? Infinity) < 8

export const i18nSettingsOf = fact((project: Project): I18nSettings => {
  const setting = (name: string): string[] => dataStringsOf(inAnyProfile(project, 'i18n', name).at(-1))
  const folders = setting('folders')
  const defaultFolders = ['_i18n', 'i18n', ...(hasOldLookup(project) ? ['assets/i18n'] : [])]
  return {
    file: setting('file')[0] ?? 'i18n',
    folders: folders.length > 0 ? folders : defaultFolders,
    defaultLanguage: setting('default_language')[0] ?? 'en'
  }
})

/** False when the settings differ between profiles, or when code has a say in them. */
export function areI18nSettingsFixed(project: Project): boolean {
  const { files } = project
  const varies = (name: string): boolean =>
    new Set(inAnyProfile(project, 'i18n', name).map(value => dataStringsOf(value).join())).size > 1
  if (['file', 'folders', 'default_language'].some(varies) || files.text('.cdsrc.js')?.includes('i18n')) return false
  return !scriptPaths(project).some(path => CHANGES_SETTINGS.test(files.text(path) ?? ''))
}

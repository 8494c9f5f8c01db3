import { REPORT_FILE } from '../report/plain-text.js'

export const MAX_FILE_BYTES = 10 * 1024 * 1024

const EXCLUDED_FOLDER = /(^|\/)(node_modules|gen|coverage|dist|build|\.cds-build)\//
const CONTEXT_FILE = [
  /\.([cm]?[jt]sx?|cds|csn|json|ya?ml|mtaext|properties|lock|env)$/,
  /(^|\/)(\.env[^/]*|\.gitignore|\.npmrc|\.nvmrc)$/,
  /(^|\/)(_?i18n\/[^/]+|i18n|messages)\.csv$/
]

/** Whether the folder's own name marks it as installed or built. */
export function isExcludedFolder(folder: string): boolean {
  return EXCLUDED_FOLDER.test(`${folder.slice(folder.lastIndexOf('/') + 1)}/`)
}

export function isInExcludedFolder(path: string): boolean {
  return EXCLUDED_FOLDER.test(path)
}

/** Whether the analysis may want to read the file although it is not under review. */
export function isContextFile(path: string): boolean {
  return CONTEXT_FILE.some(pattern => pattern.test(path))
}

export function isScript(path: string): boolean {
  return /\.[cm]?[jt]s$/.test(path)
}

/** Git's own files and our report, which are never listed or counted. */
export function isUnlisted(path: string): boolean {
  return /(^|\/)\.git(\/|$)/.test(path) || path === REPORT_FILE || path.endsWith(`/${REPORT_FILE}`)
}

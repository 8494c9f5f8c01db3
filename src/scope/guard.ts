import { posix } from 'node:path'
import type { Folders } from '../analysis/project.js'
import { Refusal } from '../review-error.js'
import { isScript } from '../source/kinds.js'
import { objectOf } from '../source/manifest.js'
import { joinPaths } from '../source/paths.js'
import type { ProjectTree } from '../source/project-tree.js'
import { cdsSections, foldersOf, MANIFESTS } from './layout.js'
import { oversized } from './limits.js'

export const NO_PROJECT = 'This skill only analyzes existing SAP CAP Node.js projects. Aborting.'
const JAVA_ONLY = 'This skill only analyzes CAP Node.js. Detected Java CAP project. Aborting.'
const CAP_PACKAGES = ['@sap/cds', '@sap/cds-dk']
const MAX_HINTS = 10

export interface Admission {
  folders: Folders
  hasJava: boolean
}

/** Lets a CAP Node.js project pass, and refuses anything else. */
export async function guard(tree: ProjectTree): Promise<Admission> {
  if (tree.own.size === 0) throw new Refusal(NO_PROJECT)
  await tree.load(MANIFESTS)
  if (tree.isOversized('package.json')) throw oversized('package.json')
  const folders = foldersOf(tree)
  const files = [...tree.own.keys()].filter(path => tree.isFile(path))
  const javaFolder = joinPaths(folders.srv, 'src/main/java')
  const hasJava = tree.isFile('pom.xml') || tree.own.has(javaFolder) || files.some(path => isIn(javaFolder, path))

  if (hasJava && !hasNodeService(tree, folders, files)) throw await refusal(tree, files, JAVA_ONLY)
  const missing = missingSignal(tree, folders, files)
  if (missing === undefined) return { folders, hasJava }
  throw await refusal(tree, files, `Not a SAP CAP Node.js project (missing ${missing}). Aborting.\n${NO_PROJECT}`)
}

function hasNodeService(tree: ProjectTree, { srv }: Folders, files: readonly string[]): boolean {
  if ('@sap/cds' in objectOf(tree.json('package.json').dependencies)) return true
  // Scripts in Maven's folders are web resources.
  const mavenFolders = ['src/main', 'src/test', 'target'].map(folder => joinPaths(srv, folder))
  return files.some(path => isScript(path) && isIn(srv, path) && !mavenFolders.some(folder => isIn(folder, path)))
}

function missingSignal(tree: ProjectTree, { srv, db }: Folders, files: readonly string[]): string | undefined {
  if (!tree.isFile('package.json')) return 'package.json'
  if (!dependsOnCap(tree, 'package.json')) return '@sap/cds or @sap/cds-dk in the dependencies of package.json'
  if (files.some(path => path.endsWith('.cds') && (isIn(srv, path) || isIn(db, path)))) return undefined
  if (cdsSections(tree).some(section => section.requires !== undefined)) return undefined
  return `a .cds file under ${srv}/ or ${db}/, or cds.requires`
}

function dependsOnCap(tree: ProjectTree, manifest: string): boolean {
  const { dependencies, devDependencies } = tree.json(manifest)
  const declared = { ...objectOf(dependencies), ...objectOf(devDependencies) }
  if (CAP_PACKAGES.some(name => name in declared)) return true
  // A syntax error can hide the entry. The file then deserves its finding, not a refusal.
  const text = tree.text(manifest) ?? ''
  return /@sap\/cds(-dk)?['"]/.test(text) && !isJson(text)
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

async function refusal(tree: ProjectTree, files: readonly string[], message: string): Promise<Refusal> {
  const manifests = files.filter(path => path.endsWith('/package.json')).sort()
  await tree.load(manifests)
  const projects = manifests.filter(path => dependsOnCap(tree, path)).map(path => posix.dirname(path))
  const hints = projects
    .slice(0, MAX_HINTS)
    .map(folder => `Found a CAP project in ${folder}/: pass -C ${folder} (in the action: working-directory).`)
  const more = projects.length > MAX_HINTS ? [`There are ${projects.length - MAX_HINTS} more.`] : []
  return new Refusal([message, ...hints, ...more].join('\n'))
}

function isIn(folder: string, path: string): boolean {
  return folder === '.' || path.startsWith(`${folder}/`)
}

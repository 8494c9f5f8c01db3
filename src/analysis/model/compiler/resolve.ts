import { posix } from 'node:path'
import type { Files } from '../../project.js'
import { COMMON_PATH } from './common.js'

const SUFFIXES = ['.cds', '.csn', '.json']
const MODEL_FILE = /\.(cds|csn|json)$/
const THROUGH_NODE_MODULES = /^.*node_modules\//

/** Where a `using` leads: to a file, to something that cannot be seen, such as a package that is not installed, or nowhere. */
export type Resolution = { kind: 'file'; path: string } | { kind: 'unseen' } | { kind: 'nowhere' }

export const staysInProject = (specifier: string): boolean =>
  /^\.\.?(\/|$)/.test(specifier) && !THROUGH_NODE_MODULES.test(specifier)

export function modelPackageOf(specifier: string): string {
  const segments = specifier.replace(THROUGH_NODE_MODULES, '').split('/')
  return segments.slice(0, segments[0]?.startsWith('@') ? 2 : 1).join('/')
}

export function resolveUsing(files: Files, from: string, specifier: string): Resolution {
  if (!staysInProject(specifier)) return resolveInPackage(files, specifier.replace(THROUGH_NODE_MODULES, ''))
  const target = posix.join(posix.dirname(from), specifier)
  const path = modelFileAt(files, target)
  if (path !== undefined) return { kind: 'file', path }
  const candidates = [target, `${target}.cds`, `${target}.csn`, posix.join(target, 'index.cds')]
  return { kind: candidates.some(candidate => files.isOpaque(candidate)) ? 'unseen' : 'nowhere' }
}

function resolveInPackage(files: Files, specifier: string): Resolution {
  if (specifier === COMMON_PATH || `${specifier}.cds` === COMMON_PATH) return { kind: 'file', path: COMMON_PATH }
  const name = modelPackageOf(specifier)
  const folder = files.packageFolder(name)
  const path = folder === undefined ? undefined : modelFileAt(files, posix.join(folder, specifier.slice(name.length)))
  return path === undefined ? { kind: 'unseen' } : { kind: 'file', path }
}

/** The file that the compiler takes for a path: the file itself, with a suffix, a package's `cds.main`, or an index. */
export function modelFileAt(files: Files, target: string): string | undefined {
  const main = mainOf(files, target)
  const stems = [target, ...(main === undefined ? [] : [main, posix.join(main, 'index')]), posix.join(target, 'index')]
  return stems
    .flatMap(stem => [stem, ...SUFFIXES.map(suffix => stem + suffix)])
    .find(path => MODEL_FILE.test(path) && files.has(path))
}

function mainOf(files: Files, folder: string): string | undefined {
  const path = posix.join(folder, 'package.json')
  if (!files.has(path)) return undefined
  try {
    const main = (JSON.parse(files.text(path) ?? '') as { cds?: { main?: unknown } }).cds?.main
    return typeof main === 'string' ? posix.join(folder, main) : undefined
  } catch {
    return undefined
  }
}

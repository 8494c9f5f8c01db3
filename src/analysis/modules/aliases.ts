import { posix } from 'node:path'
import { dataAt } from '../data/data-files.js'
import { child, stringOf, stringsOf } from '../data/data-node.js'
import type { Project } from '../project.js'
import { isRelative, resolveModulePath } from '../syntax/imports.js'
import type { Script } from '../syntax/scripts.js'

/** The files of this name in the script's folder and in each one above it, up to the project's root. */
export function filesAbove({ project, path }: Script, name: string): string[] {
  const folders = posix.dirname(path).split('/')
  const candidates = folders.map((_, index) => posix.join(...folders.slice(0, folders.length - index), name))
  return [...new Set([...candidates, name])].filter(candidate => project.files.has(candidate))
}

/** Whether `paths` or `baseUrl` in a `tsconfig.json` or `jsconfig.json` makes the specifier a path. */
export function isAlias(script: Script, specifier: string): boolean {
  const configs = new Set([...filesAbove(script, 'tsconfig.json'), ...filesAbove(script, 'jsconfig.json')])
  for (const config of configs) {
    if (mapsSpecifier(script.project, config, specifier)) return true
    for (const base of stringsOf(child(dataAt(script.project, config), 'extends')).filter(isRelative)) {
      configs.add(posix.join(posix.dirname(config), base.replace(/(\.json)?$/, '.json')))
    }
  }
  return false
}

function mapsSpecifier(project: Project, config: string, specifier: string): boolean {
  const options = child(dataAt(project, config), 'compilerOptions')
  const baseUrl = stringOf(child(options, 'baseUrl'))
  const leadsToFile = (path: string): boolean =>
    resolveModulePath(project, posix.join(posix.dirname(config), baseUrl ?? '.', path)) !== undefined
  if (baseUrl !== undefined && leadsToFile(specifier)) return true
  return [...(child(options, 'paths')?.entries ?? [])].some(([pattern, targets]) => {
    // This pattern takes every package as well, so only the file can tell.
    if (pattern === '*') return stringsOf(targets).some(target => leadsToFile(target.replace('*', () => specifier)))
    const [prefix = '', suffix] = pattern.split('*')
    return suffix === undefined ? specifier === prefix : specifier.startsWith(prefix) && specifier.endsWith(suffix)
  })
}

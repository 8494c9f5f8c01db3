import { posix } from 'node:path'
import { inAnyProfile } from '../config/settings.js'
import { dataStringOf } from '../data/data-node.js'
import { fact, groupBy } from '../fact.js'
import type { Service } from '../model/definitions.js'
import { modelOf } from '../model/model.js'
import type { Project } from '../project.js'
import { resolveModulePath } from '../syntax/imports.js'
import { scriptPaths } from '../syntax/scripts.js'

const IN_HANDLER_FOLDER = /\/(lib|handlers)(\/[^/]+)$/

const withoutExtension = (path: string): string => path.replace(/\.[cm]?[jt]s$|\.(cds|csn)$/, '')
const scriptsByName = fact((project: Project) =>
  groupBy(scriptPaths(project), path => posix.basename(withoutExtension(path)))
)

/** The file that CAP loads for a service: the one that `@impl` names, else the one named like its `.cds` file, else the configured one. */
export function implementationFileOf(project: Project, service: Service): string | undefined {
  const impl = service.annotations.get('@impl')
  if (typeof impl?.value !== 'string')
    return siblingScriptOf(project, service.location.path) ?? configuredFor(project, service)
  const specifier = impl.value
  const modelFolders = [service.location.path, impl.location.path].map(path => posix.dirname(path))
  const folders = specifier.startsWith('.') ? modelFolders : ['.']
  const exact = folders.map(folder => resolveModulePath(project, posix.join(folder, specifier))).find(Boolean)
  return exact ?? builtFrom(project, specifier)
}

function configuredFor(project: Project, { name }: Service): string | undefined {
  const paths = inAnyProfile(project, 'requires', name, 'impl').flatMap(setting => dataStringOf(setting) ?? [])
  return paths.map(path => resolveModulePath(project, path)).find(Boolean)
}

export function siblingScriptOf({ files }: Project, modelPath: string): string | undefined {
  const { dir, name } = posix.parse(modelPath)
  const candidates = ['', 'lib', 'handlers'].flatMap(folder =>
    ['.ts', '.js', '.mjs', '.cjs'].map(extension => posix.join(dir, folder, name + extension))
  )
  return candidates.find(path => files.has(path))
}

// An `@impl` may name the place that the file has after the build. The one source file that ends the same way is it.
function builtFrom(project: Project, specifier: string): string | undefined {
  if (specifier.startsWith('@')) return undefined
  const wanted = withoutExtension(posix.normalize(specifier))
  const sameName = scriptsByName(project).get(posix.basename(wanted)) ?? []
  const sameEnding = sameName.filter(path => withoutExtension(path).endsWith(`/${wanted}`))
  return [sameEnding, sameName].find(paths => paths.length === 1)?.[0]
}

/** The model's services by the path of their implementation file. */
export const servicesByFile = fact((project: Project) =>
  groupBy(modelOf(project).services.values(), service => implementationFileOf(project, service))
)

/** Whether a `.cds` file of the same name makes CAP load this script, even if the model cannot be read just now. */
export function hasSiblingModel(project: Project, path: string): boolean {
  const model = `${withoutExtension(path)}.cds`
  const inFolderAbove = model.replace(IN_HANDLER_FOLDER, '$2')
  const candidates = [model, inFolderAbove]
  return candidates.some(candidate => /\bservice\b/i.test(project.files.text(candidate) ?? ''))
}

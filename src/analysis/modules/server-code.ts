import { posix } from 'node:path'
import { settingsUnder, writtenSettings } from '../config/settings.js'
import { dataStringOf, descendants, type DataNode } from '../data/data-node.js'
import { fact, groupBy } from '../fact.js'
import { cdsPaths, modelFile } from '../model/files.js'
import { areaOf, isImported, type Project } from '../project.js'
import { hasSiblingModel, servicesByFile, siblingScriptOf } from '../services/implementation-files.js'
import { importerPathsOf } from '../syntax/importers.js'
import { importsIn, resolveImport, resolveModulePath, type Import } from '../syntax/imports.js'
import { isGenerated, scriptAt, type Script } from '../syntax/scripts.js'
import { isOptionalImport, isTypeOnly } from './import-usage.js'

function filesNamedByImpl(project: Project, settings: readonly (DataNode | undefined)[]): Set<string | undefined> {
  const impls = settings.flatMap(root => [...descendants(root)]).filter(({ key }) => key === 'impl')
  return new Set(impls.flatMap(impl => dataStringOf(impl) ?? []).map(path => resolveModulePath(project, path)))
}

const implsInProduction = fact((project: Project) => filesNamedByImpl(project, [settingsUnder(project, 'production')]))
const implsInAnyProfile = fact((project: Project) => filesNamedByImpl(project, writtenSettings(project)))

// The model lacks the services of a file that does not parse.
const siblingsOfBrokenModels = fact((project: Project) => {
  const broken = cdsPaths(project).filter(path => modelFile(project, path)?.syntaxErrors.length)
  return new Set(broken.map(path => siblingScriptOf(project, path)))
})

export function isServerScript({ folders }: Project, path: string): boolean {
  // Where `srv/` is deployed as a project of its own, it has a `srv/` again.
  const places = ['.', folders.srv, `${folders.srv}/srv`]
  return /^server\.[cm]?[jt]s$/.test(posix.basename(path)) && places.includes(posix.dirname(path))
}

const stemOf = (path: string): string => posix.parse(path).name

/** The file names, without extension, that an `@impl` may name: those in any string of a model file that has one. */
const stemsBesideImpl = fact((project: Project): ReadonlySet<string> => {
  const texts = cdsPaths(project).map(path => project.files.text(path) ?? '')
  const strings = texts.filter(text => /\bimpl\b/.test(text)).flatMap(text => text.match(/(?<=')[^'\n]+(?=')/g) ?? [])
  return new Set(strings.flatMap(string => [stemOf(string), posix.basename(string)]))
})

// Told from the text, so that a change to a UI alone compiles no model.
function isPlainlyUiCode(project: Project, path: string): boolean {
  if (areaOf(project, path) !== 'app' || hasSiblingModel(project, path)) return false
  const names = stemOf(path) === 'index' ? ['index', posix.basename(posix.dirname(path))] : [stemOf(path)]
  return !names.some(name => stemsBesideImpl(project).has(name))
}

function isEntry(project: Project, path: string): boolean {
  if (isServerScript(project, path) || implsInProduction(project).has(path)) return true
  if (isImported(project, path) || isPlainlyUiCode(project, path)) return false
  const services = servicesByFile(project).get(path) ?? []
  return services.some(({ external }) => !external) || siblingsOfBrokenModels(project).has(path)
}

/** Whether CAP itself loads the file under some profile. Mocks count. */
export function isLoadedByCap(project: Project, path: string): boolean {
  return implsInAnyProfile(project).has(path) || isEntry(project, path) || servicesByFile(project).has(path)
}

/** The scripts that import this one in a way that `counts`. Tests are left out. */
export function importersOf(script: Script, counts: (found: Import) => boolean = () => true): Script[] {
  return importerPathsOf(script)
    .flatMap(path => scriptAt(script.project, path) ?? [])
    .filter(importer => importsByTarget(importer).get(script.path)?.some(counts))
}

const importsByTarget = fact((script: Script) =>
  groupBy(importsIn(script), ({ specifier }) => resolveImport(script, specifier))
)

/** Makes a test of whether imports that count lead from a file that CAP loads to a script. It parses only that way. */
function reachedThrough(counts?: (found: Import) => boolean): (script: Script) => boolean {
  const verdicts = new WeakMap<Script, boolean>()
  return script => {
    // Each script on the way up, with the one that it imports.
    const ways = new Map<Script, Script | undefined>([[script, undefined]])
    for (const current of ways.keys()) {
      if (verdicts.get(current) === false) continue
      if (verdicts.get(current) ?? isEntry(current.project, current.path)) {
        for (let step: Script | undefined = current; step; step = ways.get(step)) verdicts.set(step, true)
        return true
      }
      for (const importer of importersOf(current, counts)) if (!ways.has(importer)) ways.set(importer, current)
    }
    for (const unreached of ways.keys()) verdicts.set(unreached, false)
    return false
  }
}

const isReached = reachedThrough()

/** Whether every start of the server loads the script: no import on the way is conditional, caught or for types. */
export const isAlwaysLoaded = reachedThrough(found => !isOptionalImport(found) && !isTypeOnly(found))

/**
 * The files that CAP loads and all that they import, without generated code and imported services.
 * It may compile the model, so ask it last.
 */
export function isServerCode(script: Script): boolean {
  return !isGenerated(script) && !isImported(script.project, script.path) && isReached(script)
}

// Whether something may load a module without importing it.
import { posix } from 'node:path'
import { deploymentDescriptors } from '../config/environment.js'
import { SETTINGS_FILES } from '../config/settings.js'
import { dataFileAt } from '../data/data-files.js'
import { stringsWithin } from '../data/data-node.js'
import { fact } from '../fact.js'
import { cdsPaths } from '../model/files.js'
import { annotationsWrittenIn } from '../model/written.js'
import { areaOf, type Project } from '../project.js'
import { nodesIn } from '../syntax/nodes.js'
import { pathsMentioning, scriptAt, scriptPaths, type Script } from '../syntax/scripts.js'
import { computedImportsIn } from './import-usage.js'
import { isServerScript } from './server-code.js'

const MAY_LOAD_BY_PATTERN = /\b(require|import)\s*\((?!\s*['"][^'"\n]*['"]\s*\))|\*[\w.-]*\.\{?[jt]s\b/
const SCRIPT_GLOB = /\*[\w.-]*\.\{?[jt]s\b/

/** The words and path segments of the texts, each with and without its extensions. */
function wordsOf(texts: readonly string[]): Set<string> {
  const words = new Set<string>()
  for (const [word] of texts.join('\n').matchAll(/[\p{L}\d_$-][\p{L}\d_$.-]{0,255}/gu)) {
    words.add(word)
    for (const dot of word.matchAll(/\./g)) words.add(word.slice(0, dot.index))
  }
  return words
}

function stringsIn(script: Script): string[] {
  return [
    ...nodesIn(script, 'StringLiteral').map(({ value }) => value),
    ...nodesIn(script, 'TemplateElement').map(({ value }) => value.raw)
  ]
}

const wordsInStrings = fact((script: Script) => wordsOf(stringsIn(script)))

const wordsOutsideCode = fact((project: Project) => {
  const dataPaths = [...SETTINGS_FILES, `${project.folders.srv}/package.json`, ...deploymentDescriptors(project)]
  const documents = dataPaths.flatMap(path => dataFileAt(project, path)?.documents ?? [])
  const annotations = cdsPaths(project).flatMap(path => annotationsWrittenIn(project, path))
  return wordsOf([
    ...documents.flatMap(stringsWithin),
    ...annotations.flatMap(({ annotation: { value } }) => (typeof value === 'string' ? value : []))
  ])
})

/** Whether a string in the code, the annotations or the configuration has the file's name; for an index, its folder's. */
export function isNamedInString(project: Project, path: string): boolean {
  const { dir, name } = posix.parse(path)
  const names = name === 'index' && dir !== project.folders.srv ? [name, posix.basename(dir)] : [name]
  return names.some(word => {
    // A file that does not parse may well import it.
    const hasWord = (script: Script | undefined): boolean => !script || wordsInStrings(script).has(word)
    const isInCode = pathsMentioning(project, word).some(other => hasWord(scriptAt(project, other)))
    return isInCode || wordsOutsideCode(project).has(word)
  })
}

/** Whether the server picks modules at run time, by a computed path or a pattern such as `handlers/*.js`. */
export const loadsModulesByPattern = fact((project: Project): boolean =>
  scriptPaths(project)
    .filter(path => areaOf(project, path) === 'srv' || isServerScript(project, path))
    .filter(path => MAY_LOAD_BY_PATTERN.test(project.files.text(path) ?? ''))
    .flatMap(path => scriptAt(project, path) ?? [])
    .some(script => computedImportsIn(script).length > 0 || stringsIn(script).some(text => SCRIPT_GLOB.test(text)))
)

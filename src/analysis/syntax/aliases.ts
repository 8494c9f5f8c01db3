// Specifiers that look like a package and stand for a file of the project.
import { posix } from 'node:path'
import { dataAt } from '../data/data-files.js'
import { child, dataStringOf, dataStringsOf, descendants, type DataNode } from '../data/data-node.js'
import { keyedFact } from '../fact.js'
import type { Project } from '../project.js'

export interface Alias {
  /** A `*` in it stands for any text. */
  pattern: string
  /** Paths from the project's root, where a `*` takes that text. */
  targets: readonly string[]
}

/** The files of this name in the folder and in each one above it, up to the project's root. The nearest is first. */
export function filesAbove({ files }: Project, folder: string, name: string): string[] {
  const steps = folder.split('/')
  const candidates = steps.map((_, index) => posix.join(...steps.slice(0, steps.length - index), name))
  return [...new Set([...candidates, name])].filter(candidate => files.has(candidate))
}

/** The aliases that a script in this folder may mean by the specifier, each with its `*` filled in. The best is first. */
export function aliasesFor(project: Project, folder: string, specifier: string): Alias[] {
  return aliasesIn(project, folder).flatMap(({ pattern, targets }) => {
    const rest = wildcardIn(specifier, pattern)
    return rest === undefined ? [] : { pattern, targets: targets.map(target => target.replaceAll('*', () => rest)) }
  })
}

function wildcardIn(specifier: string, pattern: string): string | undefined {
  const [prefix = '', suffix] = pattern.split('*')
  if (suffix === undefined) return specifier === prefix ? '' : undefined
  const rest = specifier.slice(prefix.length)
  return specifier.startsWith(prefix) && rest.endsWith(suffix) ? rest.slice(0, rest.length - suffix.length) : undefined
}

// Node.js and TypeScript both prefer the pattern with the longest fixed start.
const aliasesIn = keyedFact((project: Project, folder: string): readonly Alias[] => {
  const configs = ['tsconfig.json', 'jsconfig.json'].flatMap(name => filesAbove(project, folder, name))
  const fixedLength = ({ pattern }: Alias): number => pattern.replace(/\*.*/, '').length
  return [
    ...filesAbove(project, folder, 'package.json').flatMap(manifest => aliasesOfManifest(project, manifest)),
    ...configs.flatMap(config => aliasesOfCompiler(project, config))
  ].sort((a, b) => fixedLength(b) - fixedLength(a))
})

const entriesOf = (node: DataNode | undefined): [string, DataNode][] => [...(node?.entries ?? [])]

/** Node's `imports`, under any condition, and the `_moduleAliases` of the package module-alias. */
function aliasesOfManifest(project: Project, manifest: string): Alias[] {
  const fromRoot = (path: string): string => posix.join(posix.dirname(manifest), path)
  const subpaths = entriesOf(child(dataAt(project, manifest), 'imports')).map(([pattern, choices]) => {
    const paths = [...descendants(choices)].flatMap(choice => dataStringOf(choice) ?? [])
    return { pattern, targets: paths.filter(path => path.startsWith('./')).map(fromRoot) }
  })
  const prefixes = entriesOf(child(dataAt(project, manifest), '_moduleAliases')).flatMap(([name, place]) =>
    ['', '/*'].map(ending => ({
      pattern: name + ending,
      targets: dataStringsOf(place).map(path => fromRoot(path + ending))
    }))
  )
  return [...subpaths, ...prefixes]
}

/** `paths` and `baseUrl`. */
function aliasesOfCompiler(project: Project, config: string): Alias[] {
  const baseUrl = compilerOption(project, config, 'baseUrl')
  const base = baseUrl && posix.join(posix.dirname(baseUrl.path), dataStringOf(baseUrl) ?? '.')
  const mapped = entriesOf(compilerOption(project, config, 'paths')).map(([pattern, targets]) => ({
    pattern,
    targets: dataStringsOf(targets).map(target => posix.join(base ?? posix.dirname(targets.path), target))
  }))
  return base === undefined ? mapped : [...mapped, { pattern: '*', targets: [posix.join(base, '*')] }]
}

/** The option as the file sets it, or else a file of the tree that it extends. */
function compilerOption(project: Project, config: string, name: string): DataNode | undefined {
  const configs = new Set([config])
  for (const path of configs) {
    const option = child(dataAt(project, path), 'compilerOptions', name)
    if (option) return option
    const bases = dataStringsOf(child(dataAt(project, path), 'extends')).filter(base => base.startsWith('.'))
    for (const base of bases.toReversed())
      configs.add(posix.join(posix.dirname(path), base.replace(/(\.json)?$/, '.json')))
  }
  return undefined
}

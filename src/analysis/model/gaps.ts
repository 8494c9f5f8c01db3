import { fact } from '../fact.js'
import { hasPlugins } from '../packages/plugins.js'
import type { Compilation } from './compilation.js'
import { COMMON_PATH } from './compiler/common.js'
import { artifactNameOf, artifactOriginOf, entityBehind, querySourcesOf, type Artifact } from './compiler/xsn.js'
import { lastPart } from './names.js'

// Plugins and SAP's own packages define names in `sap` and `cds`, and never in a project's namespace.
const VENDOR_NAME = /^(sap|cds)(?!\.common\.)(\.|$)/
const VENDOR_PACKAGE = /^@(sap|cap-js|cap-js-community)\//

export const parentName = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')))

export const hasGaps = ({ sources }: Compilation): boolean => sources.broken.length + sources.unresolved.length > 0

const wordsOfBrokenFiles = fact(({ project, sources }: Compilation): Set<string> => {
  return new Set(sources.broken.flatMap(path => project.files.text(path)?.match(/[\p{L}\p{N}_$]+/gu) ?? []))
})

// To define, extend or annotate something, a file must spell out the last part of its name.
function isNamedInBrokenFile(compilation: Compilation, name: string): boolean {
  return wordsOfBrokenFiles(compilation).has(lastPart(name))
}

const missingImports = fact(({ project, sources }: Compilation) => {
  const names = sources.unresolved.flatMap(using => using.names)
  const importsBlindly = sources.unresolved.some(
    using => using.names.length === 0 && !VENDOR_PACKAGE.test(using.specifier)
  )
  return {
    namespaces: new Set([...names, ...names.map(parentName).filter(Boolean)]),
    mayDefineForeignNames: sources.unresolved.some(
      using => using.names.length === 0 || !VENDOR_PACKAGE.test(using.specifier)
    ),
    mayDefineAnything: importsBlindly || sources.broken.some(path => project.files.text(path) === undefined)
  }
})

const ownNamespaces = fact(({ sources }: Compilation): Set<string> => {
  const names = sources.sound.filter(file => file.path !== COMMON_PATH).flatMap(file => file.defines)
  return new Set([...names, ...names.map(parentName).filter(Boolean)])
})

/** The name itself, then each shorter prefix. */
export function prefixesOf(name: string): string[] {
  return name === '' ? [] : [name, ...prefixesOf(parentName(name))]
}

/** Whether a missing package, a plugin or a broken file may define this full name. */
export function mayHide(compilation: Compilation, name: string): boolean {
  const isOwn = ownNamespaces(compilation).has(parentName(name))
  if (!isOwn && VENDOR_NAME.test(name) && (name.startsWith('cds.') || hasPlugins(compilation.project))) return true
  if (!hasGaps(compilation)) return false
  const missing = missingImports(compilation)
  if (missing.mayDefineAnything || prefixesOf(name).some(prefix => missing.namespaces.has(prefix))) return true
  if (isNamedInBrokenFile(compilation, name)) return true
  const parent = compilation.definitions[parentName(name)]
  // Texts, composition targets and auto-exposed entities are generated below their parent's name.
  if (parent && parent.kind !== 'namespace' && !isWhole(compilation, parent)) return true
  return !isOwn && (missing.mayDefineForeignNames || VENDOR_NAME.test(name))
}

/** What a definition takes members and annotations from. An entry is undefined where that could not be resolved. */
function artifactsBehind(artifact: Artifact): (Artifact | undefined)[] {
  const included = (artifact.includes ?? []).map(include => include._artifact ?? undefined)
  const aspect = artifact.$inferred === 'composition-entity' ? artifactOriginOf(artifact) : undefined
  return [...included, ...querySourcesOf(artifact.query).map(entityBehind), ...(aspect ? [aspect] : [])]
}

/** Makes a test that holds when `holds` does for a definition and for all its ancestors. A cycle fails it. */
export function throughAncestors(
  holds: (compilation: Compilation, artifact: Artifact) => boolean
): (compilation: Compilation, artifact: Artifact) => boolean {
  const answers = new WeakMap<Artifact, boolean>()
  return function test(compilation, artifact): boolean {
    const known = answers.get(artifact)
    if (known !== undefined) return known
    answers.set(artifact, false)
    const answer =
      holds(compilation, artifact) &&
      artifactsBehind(artifact).every(ancestor => ancestor && test(compilation, ancestor))
    answers.set(artifact, answer)
    return answer
  }
}

/** No missing package and no broken file may add members or annotations to it. */
export const isWhole = throughAncestors((compilation, artifact) => {
  if (artifact.location?.file !== COMMON_PATH) return !isNamedInBrokenFile(compilation, artifactNameOf(artifact))
  // Reuse packages extend the code lists. A broken file that merely imports `cuid` or `managed` does not change them.
  return artifact.kind !== 'entity' || !hasGaps(compilation)
})

/** Its type, and the target of an association, could be resolved. */
export function isResolved(member: Artifact): boolean {
  if (member.items) return isResolved(member.items)
  if (member.target) return Boolean(member.target._artifact)
  if (member.elements) return Object.values(member.elements).every(isResolved)
  return builtinTypeOf(member) !== undefined
}

/** Such as `String`, behind any number of named types. */
export function builtinTypeOf(member: Artifact): string | undefined {
  const seen = new Set<Artifact>()
  let type = member.type?._artifact
  while (type && !type.builtin && !seen.has(type)) {
    seen.add(type)
    type = type.type?._artifact
  }
  return type?.builtin ? artifactNameOf(type).replace(/^cds\./, '') : undefined
}

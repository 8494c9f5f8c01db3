import { fact } from '../fact.js'
import type { Project } from '../project.js'
import { propertiesIn, translationsIn } from './bundle-files.js'
import { areBundlesKnown, bundleOf, filesNamedLike, isDefined, type BundleKind } from './bundles.js'

const BUNDLE_NAMES = { messages: 'message bundle', labels: 'label bundle' }

export function isMissing(project: Project, kind: BundleKind, key: string): boolean {
  return !isDefined(project, kind, key) && areBundlesKnown(project)
}

function keysIn(project: Project, path: string): string[] {
  const tables = path.endsWith('.properties') ? [propertiesIn(project, path)] : translationsIn(project, path).values()
  return [...tables].flatMap(texts => [...texts.keys()])
}

/** For each key in the files, the first file that has it. */
function placesOfKeys(project: Project, paths: readonly string[]): Map<string, string> {
  return new Map(paths.toReversed().flatMap(path => keysIn(project, path).map(key => [key, path] as const)))
}

function nearMissesFor(
  project: Project,
  kind: BundleKind
): Record<'translated' | 'unread' | 'cased', Map<string, string>> {
  const { paths, texts } = bundleOf(project, kind)
  return {
    translated: placesOfKeys(project, paths),
    unread: placesOfKeys(project, filesNamedLike(project, kind)),
    cased: new Map([...texts.keys()].map(key => [key.toLowerCase(), key]))
  }
}

const NEAR_MISSES = {
  messages: fact((project: Project) => nearMissesFor(project, 'messages')),
  labels: fact((project: Project) => nearMissesFor(project, 'labels'))
}

function hintFor(project: Project, kind: BundleKind, key: string): string | undefined {
  const other = kind === 'messages' ? 'labels' : 'messages'
  const { translated, unread, cased } = NEAR_MISSES[kind](project)
  const [translation, spelling, stray] = [translated.get(key), cased.get(key.toLowerCase()), unread.get(key)]
  if (translation) return `only a translation in \`${translation}\` has it`
  if (spelling) return `the bundle spells it \`${spelling}\``
  if (bundleOf(project, other).texts.has(key)) return `it is in the ${BUNDLE_NAMES[other]}, which is a different one`
  return stray && `it is in \`${stray}\`, which CAP does not read`
}

/** The sentence for a missing key: what follows from it, and where the key is instead. */
export function describeMissing(project: Project, kind: BundleKind, key: string, consequence: string): string {
  const subject = /^[^`\n]{1,80}$/.test(key) ? `\`${key}\`` : 'this key'
  const hint = hintFor(project, kind, key)
  return `The ${BUNDLE_NAMES[kind]} does not define ${subject}, so ${consequence}${hint ? `; ${hint}` : ''}.`
}

import { posix } from 'node:path'
import { dependencyRangesOf, objectOf } from './manifest.js'
import { joinPaths } from './paths.js'
import { matcherOf } from './patterns.js'
import type { ProjectTree } from './project-tree.js'

const LOCAL_RANGE = /^(?:file:|link:|(?=\.\.?\/))(.+)$/

/** The packages that lie in the tree, each with its folder: workspace members, `file:` dependencies and the project. */
export async function localPackages(tree: ProjectTree, files: readonly string[]): Promise<Map<string, string>> {
  const manifests = files.filter(path => posix.basename(path) === 'package.json')
  const members: string[] = []
  for (const root of tree.enclosingFolders()) members.push(...(await membersOf(tree, root, manifests)))
  await tree.load(members)

  const packages = new Map<string, string>()
  const unread = new Set(['package.json', ...members])
  for (const manifest of unread) {
    await tree.load([manifest])
    const content = tree.json(manifest)
    const folder = posix.dirname(manifest)
    if (typeof content.name === 'string' && !packages.has(content.name)) packages.set(content.name, folder)
    for (const [name, range] of Object.entries(dependencyRangesOf(content))) {
      const linked = LOCAL_RANGE.exec(String(range))?.[1]
      const linkedManifest = linked && tree.normalize(joinPaths(folder, linked, 'package.json'))
      if (!linkedManifest || !tree.isFile(linkedManifest)) continue
      if (!packages.has(name)) packages.set(name, posix.dirname(linkedManifest))
      unread.add(linkedManifest)
    }
  }
  return packages
}

async function membersOf(tree: ProjectTree, root: string, manifests: readonly string[]): Promise<string[]> {
  const patterns = (await workspacesOf(tree, root)).map(glob => {
    const negation = glob.startsWith('!') ? '!' : ''
    return `${negation}/${joinPaths(tree.fromRoot(root), glob.slice(negation.length), 'package.json')}`
  })
  const isMember = matcherOf(patterns)
  return manifests.filter(path => isMember(tree.fromRoot(path)))
}

async function workspacesOf(tree: ProjectTree, root: string): Promise<string[]> {
  const { workspaces } = tree.json(joinPaths(root, 'package.json'))
  const pnpm = tree.text(joinPaths(root, 'pnpm-workspace.yaml'))
  const declared: unknown = pnpm === undefined ? workspaces : (await import('./yaml.js')).readYamlLeniently(pnpm)
  const globs = Array.isArray(declared) ? declared : objectOf(declared).packages
  return Array.isArray(globs) ? globs.filter(glob => typeof glob === 'string') : []
}

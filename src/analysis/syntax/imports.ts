import { isBuiltin } from 'node:module'
import { posix } from 'node:path'
import { fact, keyedFact } from '../fact.js'
import { aliasesFor } from './aliases.js'
import { bindingOf } from './bindings.js'
import { literalText, nodesIn, startOffset, type Node } from './nodes.js'
import type { Script } from './scripts.js'

/** A `require`, `import` or `export … from` with a literal specifier. */
export interface Import {
  specifier: string
  /** The literal. */
  literal: Node
  /** The call or declaration. */
  node: Node
}

export function isRequireCall(node: Node): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== 'require')
    return false
  const binding = bindingOf(node.callee)
  // A module may make its own with `createRequire`.
  return binding?.kind === 'undeclared' || binding?.kind === 'const'
}

export const importsIn = fact((script: Script): readonly Import[] => {
  const candidates: [Node, Node | null | undefined][] = [
    ...(['ImportDeclaration', 'ExportNamedDeclaration', 'ExportAllDeclaration', 'ImportExpression'] as const)
      .flatMap(type => nodesIn(script, type))
      .map((node): [Node, Node | null | undefined] => [node, node.source]),
    ...nodesIn(script, 'TSExternalModuleReference').map((node): [Node, Node] => [node, node.expression]),
    ...nodesIn(script, 'CallExpression')
      .filter(isRequireCall)
      .map((node): [Node, Node | undefined] => [node, node.arguments[0]])
  ]
  return candidates
    .flatMap(([node, literal]) => {
      const specifier = literalText(literal)
      return literal && specifier !== undefined ? [{ specifier, literal, node }] : []
    })
    .sort((a, b) => startOffset(a.node) - startOffset(b.node))
})

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier)

/** `@scope/name` or `name` of a specifier. */
export function packageOf(specifier: string): string {
  return specifier
    .split('/')
    .slice(0, specifier.startsWith('@') ? 2 : 1)
    .join('/')
}

const EXTENSIONS = ['.js', '.ts', '.mjs', '.cjs', '.mts', '.cts', '.json', '.d.ts', '.jsx', '.tsx', '.node']

/** The file that Node.js or TypeScript loads for a path from the project's root, which may lack its extension. */
export const resolveModulePath = keyedFact(({ files }: Script['project'], path: string): string | undefined => {
  const plain = posix.normalize(path).replace(/\/$/, '')
  const direct = [
    plain,
    ...EXTENSIONS.map(extension => plain + extension),
    plain.replace(/\.([cm]?)js$/, '.$1ts'),
    plain.replace(/\.js$/, '.d.ts')
  ]
  const file = path.endsWith('/') ? undefined : direct.find(candidate => files.has(candidate))
  if (file !== undefined) return file
  const main = /"main"\s*:\s*"([^"]+)"/.exec(files.text(posix.join(plain, 'package.json')) ?? '')?.[1]
  const inFolder = [
    ...(main ? [main, `${main}.js`, `${main}/index.js`] : []),
    ...EXTENSIONS.map(extension => `index${extension}`)
  ]
  return inFolder.map(name => posix.join(plain, name)).find(candidate => files.has(candidate))
})

/** The file in the tree that a specifier names: a relative one, an alias, or one of a sibling package. */
export function resolveImport(
  { project, path }: Pick<Script, 'project' | 'path'>,
  specifier: string
): string | undefined {
  if (isRelative(specifier)) return resolveModulePath(project, posix.join(posix.dirname(path), specifier))
  const aliased = resolveAlias(project, posix.dirname(path), specifier)
  if (aliased !== undefined) return aliased
  const name = packageOf(specifier)
  const folder = project.files.packageFolder(name)
  return folder === undefined ? undefined : resolveModulePath(project, posix.join(folder, specifier.slice(name.length)))
}

function resolveAlias(project: Script['project'], folder: string, specifier: string): string | undefined {
  if (isBuiltin(specifier)) return undefined
  return (
    aliasesFor(project, folder, specifier)
      .flatMap(({ targets }) => targets)
      .flatMap(target => resolveModulePath(project, target) ?? [])
      // `paths` also serves to give a package its types.
      .find(file => !/\.d\.[cm]?ts$|(^|\/)node_modules\//.test(file))
  )
}

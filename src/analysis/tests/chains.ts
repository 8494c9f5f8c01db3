import { keyOf, parentOf, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'

/** A run of members and calls, such as `expect(x).to.be.ok` or `it.only.each(rows)(title, fn)`. */
export interface Chain {
  node: Node
  root: Node
  /** The members and calls from the root outwards. */
  links: Node[]
  /** The name of the root and of each member. Arguments are not part of it. */
  names: string[]
}

function innerLinkOf(node: Node): Node | undefined {
  switch (node.type) {
    case 'MemberExpression':
      return node.object
    case 'CallExpression':
      return node.callee
    case 'TaggedTemplateExpression':
      return node.tag
    default:
      return undefined
  }
}

export function endsChain(node: Node): boolean {
  const parent = parentOf(node)
  return !parent || innerLinkOf(parent) !== node
}

export function chainOf(node: Node): Chain {
  const links: Node[] = []
  let root = node
  for (let inner = innerLinkOf(root); inner; root = inner, inner = innerLinkOf(root)) links.push(root)
  links.reverse()
  const members = links.flatMap(link => (link.type === 'MemberExpression' ? (keyOf(link) ?? '') : []))
  return { node, root, links, names: [root.type === 'Identifier' ? root.name : '', ...members] }
}

/** The name under which a call or tag is made: `f` of `f()` and of `a.f()`. */
export function calledName(link: Node): string | undefined {
  const callee = link.type === 'MemberExpression' ? undefined : innerLinkOf(link)
  if (callee?.type === 'Identifier') return callee.name
  return callee && keyOf(callee)
}

/** For a chain that starts at a global or an import: its module, and the names from there on. */
export function importedPathOf({ root, names }: Chain): { module: string; path: string[] } | undefined {
  const value = root.type === 'Identifier' ? valueOf(root) : undefined
  return value?.kind === 'external' ? { module: value.module, path: [...value.path, ...names.slice(1)] } : undefined
}

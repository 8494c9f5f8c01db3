import { commentsIn } from '../comments/comments.js'
import { fact } from '../fact.js'
import { bindingsIn, type Binding } from '../syntax/bindings.js'
import { contains, isClass, isFunction, nodesIn, parentOf, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'

const DECLARED_KINDS = new Set(['const', 'let', 'var', 'function', 'class', 'import'])
const TYPES_IN_JSDOC = /\{[^@]{0,2000}\}|@(?:extends|augments|implements|see|this|type)\s+[\w$.]+|\{@link\w*\s+[\w$.]+/g

/** The imports, variables, functions and classes that a script neither reads nor exports. */
export function unreadBindingsIn(script: Script): Binding[] {
  return bindingsIn(script).filter(
    binding =>
      DECLARED_KINDS.has(binding.kind) &&
      binding.reads.every(read => isSelfReference(binding, read)) &&
      !isExported(binding) &&
      !namesUsedOutsideCode(script).has(binding.name)
  )
}

function isSelfReference({ declaration }: Binding, read: Node): boolean {
  const value = declaration.type === 'VariableDeclarator' ? declaration.init : declaration
  return (isFunction(value) || isClass(value)) && contains(value, read)
}

/** The statement that holds the declaration. */
export function declaringStatement({ declaration }: Binding): Node {
  return declaration.type === 'VariableDeclarator' ? (parentOf(declaration) ?? declaration) : declaration
}

function isExported(binding: Binding): boolean {
  const statement = declaringStatement(binding)
  if (statement.type === 'TSImportEqualsDeclaration' && statement.isExport) return true
  return parentOf(statement)?.type.startsWith('Export') ?? false
}

/** The names in JSDoc types, JSX tags and ESLint's `exported` comments. */
const namesUsedOutsideCode = fact((script: Script): ReadonlySet<string> => {
  const inComments = commentsIn(script).flatMap(({ isBlock, text }) => {
    if (!isBlock) return []
    if (/^\s*exported\s/.test(text)) return text
    return text.startsWith('*') ? typesIn(text) : []
  })
  const tags = nodesIn(script, 'JSXIdentifier').map(({ name }) => name)
  return new Set([
    ...(inComments.join(' ').match(/[\p{L}\d_$]+/gu) ?? []),
    ...tags,
    ...(tags.length > 0 ? ['React'] : [])
  ])
})

function typesIn(jsdoc: string): string[] {
  return jsdoc.replaceAll(/(['"])@/g, '$1').match(TYPES_IN_JSDOC) ?? []
}

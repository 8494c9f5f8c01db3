import { ancestorsOf, isClass, isFunction, keyOf, parentOf, type Node } from '../syntax/nodes.js'

/** The function, method or class around a node, as its author would name it. */
export function symbolAt(node: Node): string {
  for (const candidate of [node, ...ancestorsOf(node)]) {
    const name = isFunction(candidate) || isClass(candidate) ? declaredName(candidate) : undefined
    if (name !== undefined) return name
  }
  return '<module>'
}

export function declaredName(node: Node): string | undefined {
  if ('id' in node && node.id?.type === 'Identifier') return node.id.name
  const parent = parentOf(node)
  if (parent?.type === 'VariableDeclarator') return declaredName(parent)
  return keyOf(node) ?? (parent && keyOf(parent.type === 'AssignmentExpression' ? parent.left : parent))
}

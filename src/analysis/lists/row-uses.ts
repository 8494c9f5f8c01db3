// Which properties code takes from the rows of a result.
import { usesOfResult } from '../queries/destinations.js'
import { bindingOf } from '../syntax/bindings.js'
import { externalNameOf } from '../values/inspect.js'
import { keyOf, methodCalledOn, parametersOf, parentOf, type MethodCall, type Node } from '../syntax/nodes.js'
import { functionsOf } from '../values/calls.js'

/** Undefined stands for a use that may need every property. */
type Names = (string | undefined)[]

/** The names of the properties that code reads from a result; undefined if it also uses rows as a whole. */
export function propertiesReadFrom(start: Node, isList: boolean): string[] | undefined {
  const names = usesOfResult(start).flatMap(isList ? namesFromList : namesFromRow)
  return names.every(name => name !== undefined) ? names : undefined
}

function isTested(node: Node): boolean {
  const parent = parentOf(node)
  if (parent?.type === 'UnaryExpression') return parent.operator === '!'
  if (parent?.type === 'LogicalExpression') return parent.operator === '&&' && parent.left === node
  if (parent?.type === 'BinaryExpression') return /^[=!]==?$/.test(parent.operator)
  if (parent?.type === 'CallExpression') return /^(Boolean|Array\.isArray)$/.test(externalNameOf(parent.callee) ?? '')
  return parent !== undefined && 'test' in parent && parent.test === node
}

function namesFromRow(use: Node): Names {
  const parent = parentOf(use)
  if (parent?.type === 'MemberExpression' && parent.object === use) return [keyOf(parent)]
  if (parent?.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern') return namesFromPattern(parent.id)
  return isTested(use) ? [] : [undefined]
}

function namesFromPattern(pattern: Node | null | undefined): Names {
  if (!pattern) return []
  if (pattern.type === 'ObjectPattern') return pattern.properties.map(keyOf)
  return (
    bindingOf(pattern)
      ?.reads.flatMap(read => usesOfResult(read))
      .flatMap(namesFromRow) ?? [undefined]
  )
}

function namesFromList(use: Node): Names {
  const parent = parentOf(use)
  const call = methodCalledOn(use)
  if (call) return namesThroughMethod(call)
  if (parent?.type === 'MemberExpression' && parent.object === use)
    return keyOf(parent) === 'length' ? [] : usesOfResult(parent).flatMap(namesFromRow)
  if (parent?.type === 'VariableDeclarator' && parent.id.type === 'ArrayPattern')
    return parent.id.elements.flatMap(namesFromPattern)
  if (parent?.type === 'ForOfStatement' && parent.left.type === 'VariableDeclaration')
    return namesFromPattern(parent.left.declarations[0]?.id)
  return isTested(use) ? [] : [undefined]
}

function namesThroughMethod({ node, method, args }: MethodCall): Names {
  const [callback] = args.slice(0, 1).flatMap(functionsOf)
  if (!callback || !/^(map|flatMap|forEach|some|every|reduce|filter|find)$/.test(method)) return [undefined]
  const inCallback = namesFromPattern(parametersOf(callback)[method === 'reduce' ? 1 : 0])
  if (method === 'filter') return [...inCallback, ...usesOfResult(node).flatMap(namesFromList)]
  return method === 'find' ? [...inCallback, ...usesOfResult(node).flatMap(namesFromRow)] : inCallback
}

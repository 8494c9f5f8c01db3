import { assignmentTo } from '../syntax/declarations.js'
import { callTaking, functionOf, isFunction, keyOf, scriptOf, type FunctionNode, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { functionsOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { exportsIn } from '../values/modules.js'

export interface ExportedFunction {
  fn: FunctionNode
  /** The name under which it is exported, unless it is the module's main export. */
  name?: string
}

/** The functions that a script both defines and exports, methods of classes aside. */
export function functionsExportedBy(script: Script): ExportedFunction[] {
  const { whole, named, merged } = exportsIn(script)
  const found = [
    ...[...whole, ...merged, ...(named.get('default') ?? [])].flatMap(node => [...asExport(node), ...membersOf(node)]),
    ...[...named].flatMap(([name, nodes]) => (name === 'default' ? [] : nodes.flatMap(node => asExport(node, name))))
  ]
  const own = found.filter(({ fn }) => scriptOf(fn) === script && isWrittenOnItsOwn(fn))
  return [...new Map(own.map(each => [each.fn, each])).values()]
}

// What a factory returns or a call takes is not itself the export.
function isWrittenOnItsOwn(fn: FunctionNode): boolean {
  return !fn.type.startsWith('Class') && !functionOf(fn) && !callTaking(fn)
}

function asExport(node: Node, name?: string): ExportedFunction[] {
  const assignment = node.type === 'MemberExpression' ? assignmentTo(node) : undefined
  const assigned = assignment?.type === 'AssignmentExpression' ? assignment.right : node
  return functionsOf(node.type === 'ExportSpecifier' ? node.local : assigned).map(fn => ({ fn, name }))
}

function membersOf(node: Node): ExportedFunction[] {
  const value = valueOf(node)
  if (value.kind !== 'object' || value.node.type !== 'ObjectExpression') return []
  return value.node.properties.flatMap(property => {
    if (property.type === 'ObjectProperty') return asExport(property.value, keyOf(property))
    return isFunction(property) ? asExport(property, keyOf(property)) : []
  })
}

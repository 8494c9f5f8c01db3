import { conditionsAt } from '../flow/conditions.js'
import { assignmentTo } from '../syntax/declarations.js'
import {
  keyOf,
  literalText,
  nodesIn,
  parentOf,
  startOf,
  type Node,
  type NodeLocation,
  type t
} from '../syntax/nodes.js'
import { propertyReadsIn } from '../syntax/property-reads.js'
import type { Script } from '../syntax/scripts.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf } from '../values/inspect.js'
import { namespaceImport } from '../values/modules.js'
import { CDS, samePath, type Value } from '../values/value.js'
import { assignedValue } from '../values/variables.js'
import { originOf, unalias } from '../values/writes.js'

/** A property that code takes from an object: as a member, by destructuring or by a named import. */
export interface MemberRead {
  node: Node
  /** The object. */
  holder: Value
  /** The expression that gives the object, where there is one. */
  object?: Node
  /** The line of the property's name. */
  at: NodeLocation
}

export function memberReadsIn(script: Script, name: string): MemberRead[] {
  return (propertyReadsIn(script).get(name) ?? [])
    .filter(node => node.type !== 'MemberExpression' || !assignmentTo(node))
    .map(node => ({
      node,
      holder: holderOf(script, node),
      object: objectOf(node),
      at: startOf(node.type === 'MemberExpression' ? node.property : node)
    }))
}

function holderOf(script: Script, read: Node): Value {
  if (read.type === 'MemberExpression') return valueOf(read.object)
  const parent = parentOf(read) as t.ObjectPattern | t.ImportDeclaration
  return parent.type === 'ImportDeclaration' ? namespaceImport(script, parent.source.value) : assignedValue(parent)
}

function objectOf(read: Node): Node | undefined {
  if (read.type === 'MemberExpression') return read.object
  const origin = originOf(parentOf(read) ?? read)
  return origin.from === 'expression' && origin.path.length === 0 ? origin.node : undefined
}

/** Whether the value is this member of the `cds` facade; with no path, the facade itself. */
export function isCdsMember(value: Value, ...path: string[]): boolean {
  return value.kind === 'external' && value.module === CDS && samePath(value.path, path)
}

/** Whether the value is this part of a request; with no path, the request itself. */
export function isRequestPart(value: Value, ...path: string[]): boolean {
  return value.kind === 'request' && samePath(value.path, path)
}

/** The call that is made of a member. */
export function callOf({ node }: MemberRead): t.CallExpression | undefined {
  const parent = parentOf(node)
  return parent?.type === 'CallExpression' && parent.callee === node ? parent : undefined
}

/** Whether the code reckons with the member's absence: by `?.`, a fallback, or a test of it or of CAP's version. */
export function isProbed({ node }: MemberRead, name: string): boolean {
  if (node.type === 'ObjectProperty' && node.value.type === 'AssignmentPattern') return true
  const asksForIt = (member: Node): boolean => keyOf(member) === name || externalNameOf(member) === 'cds.version'
  const isAbout = (test: Node): boolean =>
    nodesIn(test, 'MemberExpression').some(asksForIt) ||
    nodesIn(test, 'BinaryExpression').some(({ operator, left }) => operator === 'in' && literalText(left) === name)
  return isTested(node) || conditionsAt(node).some(({ test }) => isAbout(unalias(test)))
}

function isTested(node: Node): boolean {
  const parent = parentOf(node)
  switch (parent?.type) {
    case 'CallExpression':
    case 'MemberExpression':
      return parent.optional === true
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === node
    default:
      return (
        parent?.type === 'LogicalExpression' ||
        parent?.type === 'UnaryExpression' ||
        parent?.type === 'BinaryExpression'
      )
  }
}

import type { Condition } from '../flow/conditions.js'
import { nodesIn, type Node } from '../syntax/nodes.js'
import { externalNameOf, userPathOf } from '../values/inspect.js'
import { unalias } from '../values/writes.js'
import { simpleConditionsOf } from './role-tests.js'

/** The name of the user attribute that an expression is, or is a part of. `attr.x ?? []` counts as `attr.x`. */
function attributeOf(node: Node): string | undefined {
  const source = unalias(node)
  if (source.type === 'LogicalExpression' && source.operator !== '&&') return attributeOf(source.left)
  const [first, name] = userPathOf(node) ?? []
  if (first === 'attr') return name
  return source.type === 'MemberExpression' ? attributeOf(source.object) : undefined
}

/** The expressions inside a node that read the attribute. */
export function readsOfAttribute(where: Node, name: string): Node[] {
  return [...nodesIn(where, 'MemberExpression'), ...nodesIn(where, 'Identifier')].filter(
    read => attributeOf(read) === name
  )
}

/** The attribute whose presence is all that the condition asks for. */
export function attributeRequiredBy(condition: Condition): string | undefined {
  const subjects = simpleConditionsOf(condition).map(presentUnder)
  // `req.user && req.user.attr && …` only leads up to the attribute.
  const isLeadIn = (subject: Node | undefined): boolean => /^(attr)?$/.test(userPathOf(subject)?.join() ?? '-')
  const [name, ...others] = subjects
    .filter(subject => !isLeadIn(subject))
    .map(subject => subject && attributeOf(subject))
  return others.every(other => other === name) ? name : undefined
}

/** The value that is there, or has a length, when the condition is met. */
function presentUnder({ test, holds }: Condition): Node | undefined {
  if (!holds) return undefined
  if (test.type === 'CallExpression')
    return externalNameOf(test.callee) === 'Array.isArray' ? test.arguments[0] : undefined
  if (test.type !== 'BinaryExpression') return test
  const { operator, left, right } = test
  const isNothing = right.type === 'NullLiteral' || (right.type === 'Identifier' && right.name === 'undefined')
  const isZero = right.type === 'NumericLiteral' && right.value === 0
  return (operator.startsWith('!=') && (isNothing || isZero)) || (operator === '>' && isZero) ? left : undefined
}

// What code does about a user who lacks a role.
import { expressionOf, requestMethodOf, statementsOf, type Condition } from '../flow/conditions.js'
import { logCallAt } from '../logging/log-calls.js'
import { bindingOf } from '../syntax/bindings.js'
import { contains, nodesIn, parentOf, type Node } from '../syntax/nodes.js'
import { lineageOf } from '../values/classes.js'
import { valueOf } from '../values/evaluate.js'
import { constantOf, externalNameOf } from '../values/inspect.js'
import { unalias } from '../values/writes.js'

/** Code that runs only under one condition, with nothing in its place otherwise. */
export interface Guard {
  /** An `if` without `else`, or `test || action` and `test && action`. */
  node: Node
  condition: Condition
  /** Statements, or the one expression. */
  steps: readonly Node[]
}

/** The guard that a statement, or the body of an arrow function, is. */
export function guardAt(node: Node): Guard | undefined {
  if (node.type === 'ExpressionStatement') return guardAt(node.expression)
  if (node.type === 'ReturnStatement') return node.argument ? guardAt(node.argument) : undefined
  if (node.type === 'LogicalExpression' && node.operator !== '??')
    return { node, condition: { test: node.left, holds: node.operator === '&&' }, steps: [node.right] }
  if (node.type !== 'IfStatement' || node.alternate) return undefined
  return {
    node,
    condition: { test: node.test, holds: true },
    steps: statementsOf(node.consequent) ?? [node.consequent]
  }
}

/** The guards that stand as statements, or as the body of an arrow function, inside a node. */
export function guardsIn(where: Node): Guard[] {
  const bodies = nodesIn(where, 'ArrowFunctionExpression').map(({ body }) => body)
  const statements = [...nodesIn(where, 'IfStatement'), ...nodesIn(where, 'ExpressionStatement')]
  return [...statements, ...bodies].flatMap(node => guardAt(node) ?? [])
}

export type Gesture = 'dropped error' | 'notice' | 'returned value'

/** The step that is meant to refuse, when no step of the guard has any effect on the request. */
export function emptyGestureOf({ node, steps }: Guard, returnIsIgnored: boolean): Gesture | undefined {
  const isReturned = (step: Node): boolean =>
    step.type === 'ReturnStatement' ||
    (node.type === 'LogicalExpression' && parentOf(node)?.type !== 'ExpressionStatement')
  const effects = steps.map(step => {
    if (!isReturned(step)) return effectOf(step, node)
    return returnIsIgnored ? effectOfReturn(expressionOf(step), node) : 'unknown'
  })
  if (effects.includes('unknown')) return undefined
  return effects.findLast((effect): effect is Gesture => effect !== 'none')
}

type Effect = Gesture | 'none' | 'unknown'

function effectOf(step: Node, guard: Node): Effect {
  if (step.type === 'VariableDeclaration') {
    const staysHere = (id: Node): boolean => bindingOf(id)?.reads.every(read => contains(guard, read)) ?? false
    return step.declarations.every(({ id, init }) => init && isNewError(init) && staysHere(id))
      ? 'dropped error'
      : 'unknown'
  }
  const expression = expressionOf(step) ?? step
  if (isNewError(expression)) return 'dropped error'
  if (isNotice(expression)) return 'notice'
  const fillsError =
    expression.type === 'AssignmentExpression' &&
    expression.left.type === 'MemberExpression' &&
    isNewError(unalias(expression.left.object))
  return fillsError || logCallAt(expression) ? 'none' : 'unknown'
}

function effectOfReturn(value: Node | undefined, guard: Node): Effect {
  if (!value) return statementsOf(parentOf(guard) ?? guard)?.at(-1) === guard ? 'none' : 'unknown'
  if (isNotice(value)) return 'notice'
  const source = unalias(value)
  const isFalse = source.type === 'BooleanLiteral' && !source.value
  return isFalse || isNewError(source) || namesRefusal(source) ? 'returned value' : 'unknown'
}

function isNewError(node: Node): boolean {
  if (node.type !== 'NewExpression' && node.type !== 'CallExpression') return false
  const callee = valueOf(node.callee)
  if (callee.kind !== 'class') return /^(Type|Range|Syntax|Reference)?Error$/.test(externalNameOf(node.callee) ?? '')
  const { base } = lineageOf(callee.node)
  return base?.kind === 'external' && base.module === 'global' && base.path.join().endsWith('Error')
}

function isNotice(node: Node): boolean {
  if (node.type !== 'CallExpression' || !/^(warn|info|notify)$/.test(requestMethodOf(node) ?? '')) return false
  return node.arguments.slice(0, 1).some(argument => namesRefusal(unalias(argument)))
}

/** 401 or 403, alone or in an object. */
function namesRefusal(node: Node): boolean {
  if (node.type !== 'ObjectExpression') return /^40[13]$/.test(String(constantOf(node)))
  return node.properties.some(property => property.type === 'ObjectProperty' && namesRefusal(property.value))
}

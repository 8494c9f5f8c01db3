// What is known to hold where a piece of code runs.
import { fact } from '../fact.js'
import {
  asMethodCall,
  callsAndTagsIn,
  isFunction,
  isLoop,
  keyOf,
  ownNodes,
  parentOf,
  type FunctionNode,
  type Node,
  type t
} from '../syntax/nodes.js'
import { calleesOf } from '../values/calls.js'
import { contextPathOf, externalNameOf } from '../values/inspect.js'
import { recursiveFact } from '../values/recursive-fact.js'

/** The test was truthy (`holds`) or falsy on the way here. For the `case` of a `switch`, `test` is the discriminant. */
export interface Condition {
  test: Node
  holds: boolean
  case?: t.SwitchCase
}

/** For `req.reject(…)`, ``req.error`…` `` and their kin: the method that is called on a CAP request. */
export function requestMethodOf(node: Node): string | undefined {
  const member = calledMemberOf(node)
  return member && contextPathOf(member.object)?.length === 0 ? keyOf(member) : undefined
}

/** Looks at the name first, which spares following the receiver of every other call. */
export function callsRequestMethod(node: Node, method: string): boolean {
  const member = calledMemberOf(node)
  return member !== undefined && keyOf(member) === method && requestMethodOf(node) === method
}

function calledMemberOf(node: Node): t.MemberExpression | undefined {
  const callee = node.type === 'TaggedTemplateExpression' ? node.tag : node.type === 'CallExpression' && node.callee
  return callee && callee.type === 'MemberExpression' ? callee : undefined
}

/** Whether evaluating the expression always throws: `req.reject()`, `cds.error()`, or a function that does nothing else. */
export function alwaysThrows(expression: Node): boolean {
  const node = expression.type === 'AwaitExpression' ? expression.argument : expression
  if (node.type !== 'CallExpression' && node.type !== 'TaggedTemplateExpression') return false
  if (callsRequestMethod(node, 'reject')) return true
  const callee = node.type === 'CallExpression' ? node.callee : node.tag
  if (/^(cds\.error(\.expected)?|process\.exit|assert\.fail)$/.test(externalNameOf(callee) ?? '')) return true
  // A request that reaches a helper in a way that cannot be followed still rejects.
  const call = asMethodCall(node)
  if (
    call?.method === 'reject' &&
    call.args[0]?.type === 'NumericLiteral' &&
    externalNameOf(call.receiver) !== 'Promise'
  )
    return true
  const callees = calleesOf(node)
  return callees.length > 0 && callees.every(fn => (!fn.async || node !== expression) && onlyThrows(fn))
}

const onlyThrows = recursiveFact((fn: FunctionNode): boolean => {
  if (fn.body.type !== 'BlockStatement') return alwaysThrows(fn.body)
  return leaves(fn.body) && ownNodes(fn, 'ReturnStatement').every(({ argument }) => argument && alwaysThrows(argument))
}, false)

/** Whether a statement never goes on to the next one: it returns, throws, rejects, breaks or continues on every path. */
export function leaves(statement: Node | null | undefined): boolean {
  switch (statement?.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
      return true
    case 'ExpressionStatement':
      return alwaysThrows(statement.expression)
    case 'BlockStatement':
      return statement.body.some(leaves)
    case 'IfStatement':
      return leaves(statement.consequent) && leaves(statement.alternate)
    case 'TryStatement':
      return (
        leaves(statement.finalizer) ||
        (leaves(statement.block) && (!statement.handler || leaves(statement.handler.body)))
      )
    default:
      return false
  }
}

/** What a statement has established once the code after it runs. `exits` says which branches do not get there. */
export function conditionsAfter(
  statement: Node,
  exits: (branch: Node | null | undefined) => boolean = leaves
): Condition[] {
  switch (statement.type) {
    case 'IfStatement': {
      const { test, consequent, alternate } = statement
      if (exits(consequent)) return [{ test, holds: false }, ...(alternate ? conditionsAfter(alternate, exits) : [])]
      return exits(alternate) ? [{ test, holds: true }, ...conditionsAfter(consequent, exits)] : []
    }
    case 'BlockStatement':
      return statement.body.flatMap(inner => conditionsAfter(inner, exits))
    case 'TryStatement':
      return !statement.handler || exits(statement.handler.body) ? conditionsAfter(statement.block, exits) : []
    case 'ExpressionStatement':
      return assertedBy(statement.expression)
    default:
      return []
  }
}

function assertedBy(expression: Node): Condition[] {
  if (expression.type === 'LogicalExpression' && alwaysThrows(expression.right)) {
    return [{ test: expression.left, holds: expression.operator !== '&&' }]
  }
  const [test] = expression.type === 'CallExpression' ? expression.arguments : []
  const isAssertion =
    expression.type === 'CallExpression' &&
    /^assert(\/strict)?(\.strict)?(\.ok)?$/.test(externalNameOf(expression.callee) ?? '')
  return test && isAssertion ? [{ test, holds: true }] : []
}

/** The statements of a block, a `case` or a file. */
export function statementsOf(node: Node): readonly Node[] | undefined {
  if (node.type === 'SwitchCase') return node.consequent
  return node.type === 'BlockStatement' || node.type === 'Program' ? node.body : undefined
}

// For each statement of a block, what the statements before it have established.
const conditionsBefore = fact((block: Node): Map<Node, readonly Condition[]> => {
  const before = new Map<Node, readonly Condition[]>()
  let established: readonly Condition[] = []
  for (const statement of statementsOf(block) ?? []) {
    before.set(statement, established)
    const added = conditionsAfter(statement)
    if (added.length > 0) established = [...established, ...added]
  }
  return before
})

const NO_CONDITIONS: readonly Condition[] = []

// Each condition is one object for all the code under it, so that answers about it can be kept.
const conditionsAbove = fact((child: Node): readonly Condition[] => {
  const parent = parentOf(child)
  const own = parent ? conditionsBetween(child, parent) : NO_CONDITIONS
  return own.length > 0 ? own : NO_CONDITIONS
})

function conditionsBetween(child: Node, parent: Node): readonly Condition[] {
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return child === parent.test ? [] : [{ test: parent.test, holds: child === parent.consequent }]
    case 'LogicalExpression':
      return child === parent.right ? [{ test: parent.left, holds: parent.operator === '&&' }] : []
    case 'SwitchCase': {
      const { discriminant } = parentOf(parent) as t.SwitchStatement
      const own = parent.test && child !== parent.test ? [{ test: discriminant, holds: true, case: parent }] : []
      return [...own, ...(conditionsBefore(parent).get(child) ?? [])]
    }
    case 'BlockStatement':
    case 'Program':
      return conditionsBefore(parent).get(child) ?? []
    default:
      return isLoop(parent) &&
        parent.type !== 'DoWhileStatement' &&
        'test' in parent &&
        parent.test &&
        child === parent.body
        ? [{ test: parent.test, holds: true }]
        : []
  }
}

/**
 * The tests that enclose a node, and the earlier ones whose other branch has left; innermost first.
 * Those around an enclosing function count too, unless `ownFunctionOnly` is set.
 */
export function conditionsAt(node: Node, ownFunctionOnly = false): Condition[] {
  const conditions: Condition[] = []
  for (let child = node, parent = parentOf(node); parent; child = parent, parent = parentOf(parent)) {
    if (ownFunctionOnly && isFunction(parent)) break
    conditions.push(...conditionsAbove(child))
  }
  return conditions
}

/** Takes a condition apart into the simple ones that it implies: `!(a || !b)` gives `a` falsy and `b` truthy. */
export function impliedBy(condition: Condition): Condition[] {
  const { test, holds } = condition
  if (condition.case) return [condition]
  if (test.type === 'UnaryExpression' && test.operator === '!') return impliedBy({ test: test.argument, holds: !holds })
  if (test.type !== 'LogicalExpression' || (test.operator === '&&') !== holds) return [condition]
  return [test.left, test.right].flatMap(part => impliedBy({ test: part, holds }))
}

/** The expression that a step evaluates or returns. */
export function expressionOf(step: Node): Node | undefined {
  if (step.type === 'ExpressionStatement') return step.expression
  return step.type === 'ReturnStatement' ? (step.argument ?? undefined) : step
}

/** Whether the step makes the request fail. */
export function rejects(step: Node): boolean {
  const expression = expressionOf(step)
  if (step.type === 'ThrowStatement') return true
  return expression !== undefined && (alwaysThrows(expression) || callsRequestMethod(expression, 'error'))
}

/** Whether the code calls `req.error()` anywhere. */
export function reportsError(code: Node): boolean {
  return callsAndTagsIn(code).some(call => callsRequestMethod(call, 'error'))
}

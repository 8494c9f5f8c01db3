// What a statement has checked or replaced when the code after it runs.
import { fact } from '../fact.js'
import { alwaysThrows, conditionsAfter, conditionsAt, leaves, reportsError } from '../flow/conditions.js'
import { enter, type Frame } from '../input/position.js'
import { bindingOf } from '../syntax/bindings.js'
import {
  asMethodCall,
  callsAndTagsIn,
  functionOf,
  isLoop,
  keyOf,
  nodesIn,
  ownNodes,
  parentOf,
  returnedBy,
  type FunctionNode,
  type Node,
  type t
} from '../syntax/nodes.js'
import { calleesOf, functionsOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { externalNameOf } from '../values/inspect.js'
import { keyValueOf } from '../values/members.js'
import { callSiteOf } from '../values/uses.js'
import { ITEM } from '../values/value.js'
import { isAmong, sourcesAt, type Checked, type Context } from './examined-input.js'
import { checkedBy, checkedByCondition } from './passed-tests.js'
import { argumentsChecked, soundsLikeCheck } from './predicates.js'

type Branch = Node | null | undefined
type Exits = (branch: Branch) => boolean

const THROWING_VALIDATOR =
  /^(BigInt|assert\b.*\.(match|doesNotMatch)|(zod|valibot|(@hapi\/)?joi|yup|superstruct)\b.*\.(parse(Async)?|attempt|assert|validate(Sync|Async)))$/
const MAX_CALL_DEPTH = 4

/** An error that a `before` handler collects keeps the later phases from running. A bare `return` does not. */
function failsTheRequest(branch: Branch): boolean {
  if (!branch) return false
  if (reportsError(branch) || alwaysThrows(branch)) return true
  return leaves(branch) && (nodesIn(branch, 'ThrowStatement').length > 0 || callsAndTagsIn(branch).some(alwaysThrows))
}

/** The branch leaves, notes an error for a later test, or only puts fallbacks in place of the value. */
function stopsTheValue(branch: Branch): boolean {
  if (!branch) return false
  if (leaves(branch) || alwaysThrows(branch)) return true
  const fn = functionOf(branch)
  const notesError = reportsError(branch) || callsAndTagsIn(branch).some(call => asMethodCall(call)?.method === 'push')
  return (
    (notesError && fn && asksForErrors(fn)) ||
    nodesIn(branch, 'AssignmentExpression').some(({ operator, right }) => operator === '=' && !isBuiltText(right))
  )
}

const asksForErrors = fact((fn: Node) => nodesIn(fn, 'Identifier').some(({ name }) => /^errors$|Errors$/.test(name)))

const isBuiltText = (node: Node): boolean =>
  node.type === 'BinaryExpression' || (node.type === 'TemplateLiteral' && node.expressions.length > 0)

export function checkedByStatement(statement: Node, context: Context, exits: Exits = stopsTheValue): Checked[] {
  const inner = (node: Branch): Checked[] => (node ? checkedByStatement(node, context, exits) : [])
  const established = (): Checked[] =>
    conditionsAfter(statement, exits).flatMap(condition => checkedByCondition(condition, context))
  if (isLoop(statement)) return inner(statement.body)
  switch (statement.type) {
    case 'BlockStatement':
      return statement.body.flatMap(inner)
    case 'TryStatement':
      return !statement.handler || exits(statement.handler.body) ? inner(statement.block) : []
    case 'IfStatement': {
      const branches = [statement.consequent, statement.alternate].filter(branch => !leaves(branch))
      return [...withoutOthersFallback(statement, established(), context), ...branches.flatMap(inner)]
    }
    case 'SwitchStatement':
      return statement.cases.some(({ test, consequent }) => !test && consequent.some(exits))
        ? sourcesAt(statement.discriminant, context)
        : []
    case 'VariableDeclaration':
      return statement.declarations.flatMap(({ init }) => inner(init))
    case 'ExpressionStatement':
      return [...established(), ...inner(statement.expression)]
    case 'ReturnStatement':
    case 'AwaitExpression':
      return inner(statement.argument)
    case 'LogicalExpression':
      return exits(statement.right) ? checkedBy(statement.left, statement.operator !== '&&', context) : []
    case 'ConditionalExpression':
      return exits(statement.consequent) === exits(statement.alternate)
        ? []
        : checkedBy(statement.test, exits(statement.alternate), context)
    case 'AssignmentExpression':
      return [...replacedBy(statement, context), ...inner(statement.right)]
    case 'CallExpression':
      return checkedByCalling(statement, context)
    default:
      return []
  }
}

/** `if (!ok(x)) x = 'a'` makes `x` safe; `if (!ok(x)) y = 'a'` does not. */
function withoutOthersFallback(
  { consequent, alternate }: t.IfStatement,
  checked: Checked[],
  context: Context
): Checked[] {
  if (checked.length === 0) return checked
  const branches = [consequent, alternate].flatMap(branch => branch ?? [])
  const assignments = branches.flatMap(branch => nodesIn(branch, 'AssignmentExpression'))
  if (assignments.length === 0 || branches.some(branch => leaves(branch) || reportsError(branch))) return checked
  const replaced = assignments.flatMap(({ left }) => sourcesAt(left, context))
  const kept = assignments.flatMap(({ right }) => sourcesAt(right, context))
  return checked.filter(source => isAmong(source, replaced) && !(source.isSpecialCase && isAmong(source, kept)))
}

/** `req.data.x = Number(req.data.x)` takes the caller's text away. */
function replacedBy({ operator, left, right }: t.AssignmentExpression, context: Context): Checked[] {
  const variable = bindingOf(left)
  const isRewritten = variable && nodesIn(right, 'Identifier').some(read => bindingOf(read) === variable)
  if (!/^(&&)?=$/.test(operator) || !(left.type === 'MemberExpression' || isRewritten)) return []
  // `data[key] = escape(data[key])` is about every member, whatever its type.
  if (
    left.type === 'MemberExpression' &&
    keyValueOf(left) === ITEM &&
    right.type === 'CallExpression' &&
    calleesOf(right).length > 0
  )
    return sourcesAt(left, context)
  const kept = sourcesAt(right, context)
  return sourcesAt(left, context)
    .filter(source => !isAmong(source, kept))
    .map(source => ({ ...source, onlyItself: variable !== undefined }))
}

function overwrittenBy({ arguments: [target, changes] }: t.CallExpression, context: Context): Checked[] {
  if (!target || changes?.type !== 'ObjectExpression') return []
  const keys = changes.properties.flatMap(property => keyOf(property) ?? [])
  return keys.flatMap(key => {
    const kept = sourcesAt(changes, context, [key])
    return sourcesAt(target, context, [key]).filter(source => !isAmong(source, kept))
  })
}

function checkedByCalling(call: t.CallExpression, context: Context): Checked[] {
  if (externalNameOf(call.callee) === 'Object.assign') return overwrittenBy(call, context)
  const method = asMethodCall(call)
  const [callback] = method?.method === 'forEach' ? method.args : []
  const called = callback ? functionsOf(callback) : calleesOf(call)
  if (called.length === 0) return isThrowingValidator(call) ? argumentsChecked(call, context) : []
  return called.flatMap(fn => {
    const frame = enter(fn, call, context.frame, callback ? undefined : callSiteOf(call, call.callee))
    const isFollowed = frame && call.arguments.length > 0 && depthOf(frame) <= MAX_CALL_DEPTH
    return isFollowed ? checkedUnlessFailing(fn, { ...context, frame }) : []
  })
}

/** A function that we cannot see into throws, unless its verdict is kept for a test. */
function isThrowingValidator(call: t.CallExpression): boolean {
  const name = externalNameOf(call.callee) ?? ''
  const method = asMethodCall(call)
  const isSchema = method?.receiver.type === 'Identifier' && /schema/i.test(method.receiver.name)
  if (THROWING_VALIDATOR.test(name) || (isSchema && /^parse(Async)?$/.test(method.method))) return true
  const parent = parentOf(call)
  const statement = parent?.type === 'AwaitExpression' ? parentOf(parent) : parent
  return statement?.type === 'ExpressionStatement' && soundsLikeCheck(call) && !/^assert(\/strict)?$/.test(name)
}

/** What a function has checked when it neither throws nor fails the request. */
export function checkedUnlessFailing(fn: FunctionNode, context: Context): Checked[] {
  const last = fn.body.type === 'BlockStatement' ? fn.body.body.at(-1) : undefined
  const failsAtEnd = /^(Throw|Expression|Return)Statement$/.test(last?.type ?? '') && failsTheRequest(last)
  const earlyReturns = failsAtEnd ? ownNodes(fn, 'ReturnStatement').filter(node => !failsTheRequest(node)) : []
  return [
    ...checkedByStatement(fn.body, context, failsTheRequest),
    ...earlyReturns.flatMap(node => checkedAround(node, context))
  ]
}

/** What the project's own function has checked when its answer is truthy (`holds`) or falsy. */
export function checkedInside(frame: Frame, holds: boolean, outer: Context): Checked[] {
  if (depthOf(frame) > MAX_CALL_DEPTH) return []
  const context = { ...outer, frame }
  const answers = returnedBy(frame.fn).filter(answer => {
    const value = valueOf(answer)
    return value.kind !== 'constant' || Boolean(value.value) === holds
  })
  const byAnswers = answers.flatMap(answer => [...checkedBy(answer, holds, context), ...checkedAround(answer, context)])
  // With several ways out, one special case says nothing of the others.
  const isSure = ({ isSpecialCase }: Checked): boolean => !isSpecialCase || answers.length === 1
  const onTheWay = checkedByStatement(frame.fn.body, context).filter(({ isSpecialCase }) => !isSpecialCase)
  return [...byAnswers.filter(isSure), ...onTheWay]
}

const checkedAround = (node: Node, context: Context): Checked[] =>
  conditionsAt(node, true).flatMap(condition => checkedByCondition(condition, context))

const depthOf = (frame: Frame | undefined): number => (frame ? 1 + depthOf(frame.outer) : 0)

// Whether input was checked or replaced before it is used.
import { fact, keyedFact } from '../fact.js'
import type { Handler } from '../handlers/handler.js'
import { handlersServedBy } from '../handlers/registrations.js'
import { siblingsOf } from '../handlers/targets.js'
import {
  asMethodCall,
  functionOf,
  isFunction,
  isLoop,
  nodesIn,
  parentOf,
  returnedBy,
  type Node,
  type t
} from '../syntax/nodes.js'
import { calleesOf, functionsOf } from '../values/calls.js'
import { callSiteOf } from '../values/uses.js'
import {
  alwaysThrows,
  conditionsAfter,
  conditionsAt,
  leaves,
  requestMethodOf,
  statementsOf,
  type Condition
} from './conditions.js'
import { argumentsChecked, checkedBy, covers, soundsLikeCheck, sourcesAt, type Context } from './passed-tests.js'
import { enter, type Frame, type Position, type Sink } from './position.js'
import type { Source } from './trace.js'

type Exits = (branch: Node | null | undefined) => boolean

export function isChecked(source: Source, sink: Sink): boolean {
  const safeAmong = (checked: readonly Source[]): boolean => checked.some(one => covers(one, source))
  const statementsSeen = new Set<Node>()
  for (let stop: Position | undefined = source.position; stop; stop = stop.next) {
    const context = { frame: stop.frame, sink }
    if (conditionsAt(stop.node).some(condition => safeAmong(checkedByEnclosing(condition, context)))) return true
    for (const statement of statementsBefore(stop.node)) {
      if (statementsSeen.has(statement)) continue
      statementsSeen.add(statement)
      if (safeAmong(checkedByEarlier(statement, context))) return true
    }
    if (handlersAround(stop.node).some(handler => safeAmong(checkedBeforeHandler(handler, sink)))) return true
  }
  return false
}

// Many uses stand behind the same tests. Outside a followed call, the answer is the same for all of them.
const earlierAnswers = keyedFact((statement: Node, sink: string) =>
  checkedByStatement(statement, { frame: undefined, sink: sink as Sink }, stopsTheValue)
)
const enclosingAnswers = keyedFact((condition: Condition, sink: string) =>
  checkedByCondition(condition, { frame: undefined, sink: sink as Sink })
)

function checkedByEarlier(statement: Node, context: Context): Source[] {
  return context.frame ? checkedByStatement(statement, context, stopsTheValue) : earlierAnswers(statement, context.sink)
}

function checkedByEnclosing(condition: Condition, context: Context): Source[] {
  return context.frame ? checkedByCondition(condition, context) : enclosingAnswers(condition, context.sink)
}

function checkedByCondition({ test, holds, case: chosen }: Condition, context: Context): Source[] {
  if (!chosen?.test) return checkedBy(test, holds, context)
  return test.type === 'BooleanLiteral' ? checkedBy(chosen.test, test.value, context) : sourcesAt(test, context)
}

/** The statements that have run before a node, back to the start of its handler or outermost function. */
function* statementsBefore(node: Node): Generator<Node> {
  for (
    let child = node, parent = parentOf(node);
    parent && functionOf(child);
    child = parent, parent = parentOf(parent)
  ) {
    if (isFunction(parent) && handlersServedBy(parent).length > 0) return
    const statements = statementsOf(parent) ?? []
    yield* statements.slice(0, Math.max(0, statements.indexOf(child)))
  }
}

function handlersAround(node: Node): readonly Handler[] {
  const fn = functionOf(node)
  return fn ? handlersServedBy(fn) : []
}

const checkedBeforeHandler = keyedFact((handler: Handler, sink: string): Source[] => {
  const earlier = handler.phase === 'before' ? [] : siblingsOf(handler).filter(({ phase }) => phase === 'before')
  const context = { frame: undefined, sink: sink as Sink }
  return earlier.flatMap(({ fn }) => (fn ? checkedByStatement(fn.body, context, failsTheRequest) : []))
})

const callsIn = (node: Node): Node[] => [
  ...nodesIn(node, 'CallExpression'),
  ...nodesIn(node, 'TaggedTemplateExpression')
]
const reportsError = (branch: Node): boolean => callsIn(branch).some(call => requestMethodOf(call) === 'error')

/** An error that a `before` handler collects keeps the later phases from running. A bare `return` does not. */
function failsTheRequest(branch: Node | null | undefined): boolean {
  if (!branch) return false
  return (
    reportsError(branch) ||
    (leaves(branch) && (nodesIn(branch, 'ThrowStatement').length > 0 || callsIn(branch).some(alwaysThrows)))
  )
}

/** The branch leaves, notes an error for a later test, or only puts fallbacks in place of the value. */
function stopsTheValue(branch: Node | null | undefined): boolean {
  if (!branch) return false
  if (leaves(branch)) return true
  const fn = functionOf(branch)
  const notesError = reportsError(branch) || callsIn(branch).some(call => asMethodCall(call)?.method === 'push')
  return (
    (notesError && fn && asksForErrors(fn)) ||
    nodesIn(branch, 'AssignmentExpression').some(({ operator, right }) => operator === '=' && !isBuiltText(right))
  )
}

const asksForErrors = fact((fn: Node) =>
  nodesIn(fn, 'Identifier').some(({ name }) => /^(errors|problems|messages)$/.test(name))
)

const isBuiltText = (node: Node): boolean =>
  node.type === 'BinaryExpression' || (node.type === 'TemplateLiteral' && node.expressions.length > 0)

function checkedByStatement(statement: Node, context: Context, exits: Exits): Source[] {
  const inner = (node: Node | null | undefined): Source[] => (node ? checkedByStatement(node, context, exits) : [])
  const established = (): Source[] =>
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
      return exits(statement.right) || alwaysThrows(statement.right)
        ? checkedBy(statement.left, statement.operator !== '&&', context)
        : []
    case 'AssignmentExpression':
      return [...replacedBy(statement, context), ...inner(statement.right)]
    case 'CallExpression':
      return checkedByCalling(statement, context, exits)
    default:
      return []
  }
}

/** `if (!ok(x)) x = 'a'` makes `x` safe; `if (!ok(x)) y = 'a'` does not. */
function withoutOthersFallback(
  { consequent, alternate }: t.IfStatement,
  checked: Source[],
  context: Context
): Source[] {
  const branches = [consequent, alternate].flatMap(branch => branch ?? [])
  if (checked.length === 0) return checked
  const assignments = branches.flatMap(branch => nodesIn(branch, 'AssignmentExpression'))
  if (assignments.length === 0 || branches.some(branch => leaves(branch) || reportsError(branch))) return checked
  const replaced = assignments.flatMap(({ left }) => sourcesAt(left, context))
  return checked.filter(source => replaced.some(one => covers(one, source)))
}

/** `req.data.x = Number(req.data.x)` takes the caller's text away. */
function replacedBy({ operator, left, right }: t.AssignmentExpression, context: Context): Source[] {
  if (operator !== '=' || left.type !== 'MemberExpression') return []
  const kept = sourcesAt(right, context)
  return sourcesAt(left, context).filter(source => !kept.some(one => covers(one, source)))
}

function checkedByCalling(call: t.CallExpression, context: Context, exits: Exits): Source[] {
  const method = asMethodCall(call)
  const [callback] = method?.method === 'forEach' && method.args[0] ? functionsOf(method.args[0]) : []
  const frame = callback && enter(callback, call, context.frame)
  if (callback && frame)
    return checkedByStatement(callback.body, { ...context, frame }, exits === stopsTheValue ? failsTheRequest : exits)
  if (calleesOf(call).length > 0) return checkedInside(call, context, 'assertion')
  // A validation library throws, unless its verdict is kept for a test.
  const isStatement = [parentOf(call), parentOf(parentOf(call) ?? call)].some(
    node => node?.type === 'ExpressionStatement'
  )
  const isSchemaParse =
    /^parse(Async)?$/.test(method?.method ?? '') &&
    /schema/i.test(method?.receiver.type === 'Identifier' ? method.receiver.name : '')
  return (isStatement && soundsLikeCheck(call)) || isSchemaParse ? argumentsChecked(call, context) : []
}

/** What the project's own function has checked when it returns at all (`assertion`), or with the right answer (`verdict`). */
export function checkedInside(call: t.CallExpression, context: Context, use: 'assertion' | 'verdict'): Source[] {
  if (call.arguments.length === 0 || depthOf(context.frame) >= MAX_CHECK_DEPTH) return []
  return calleesOf(call).flatMap(fn => {
    const frame = enter(fn, call, context.frame, callSiteOf(call, call.callee))
    if (!frame) return []
    const inside = { ...context, frame }
    if (use === 'assertion') return checkedByStatement(fn.body, inside, failsTheRequest)
    return [
      ...checkedByStatement(fn.body, inside, stopsTheValue),
      ...returnedBy(fn).flatMap(verdict => checkedBy(verdict, true, inside))
    ]
  })
}

const MAX_CHECK_DEPTH = 4

const depthOf = (frame: Frame | undefined): number => (frame ? 1 + depthOf(frame.outer) : 0)

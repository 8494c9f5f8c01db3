// Whether input was checked or replaced on its way to a use.
import { keyedFact } from '../fact.js'
import { conditionsAt, statementsOf, type Condition } from '../flow/conditions.js'
import { handlersServedBy } from '../handlers/registrations.js'
import type { Position, Sink } from '../input/position.js'
import type { Source } from '../input/trace.js'
import { ancestorsOf, asMethodCall, functionOf, isFunction, parentOf, stepsOut, type Node } from '../syntax/nodes.js'
import { callersOf } from '../values/uses.js'
import { checkedByStatement } from './checking-statements.js'
import { checkedByEquality } from './comparisons.js'
import { isCheckedBefore } from './earlier-handlers.js'
import { isAmong, type Checked, type Context } from './examined-input.js'
import { checkedByCondition } from './passed-tests.js'
import { checkedByCallback } from './predicates.js'
import { isRuledOut } from './ruled-out.js'

const SELECTING = new Set(['filter', 'find', 'findLast'])

/** Whether every way from the source to its use passes a check. */
export function isChecked(source: Source, sink: Sink): boolean {
  const idle = new Set<Node>()
  const reached = new Set([source.position])
  for (const stop of reached) {
    if (isCheckedAt(stop, source, sink, idle)) continue
    if (!stop.next) return false
    for (const next of [stop.next, ...(stop.otherNext ?? [])]) reached.add(next)
  }
  return true
}

/** `idle` collects the statements that were found not to check the source, so that each is read once. */
function isCheckedAt(
  { node, frame }: Pick<Position, 'node' | 'frame'>,
  source: Source,
  sink: Sink,
  idle: Set<Node>
): boolean {
  const context = { frame, sink }
  const isSafeUnder = (condition: Condition): boolean =>
    isRuledOut(condition, frame) || isAmong(source, checkedByEnclosing(condition, context))
  if (conditionsAt(node).some(isSafeUnder)) return true
  if (isAmong(source, [...checkedBySelection(node, context), ...checkedByOtherCases(node, context)])) return true
  for (const statement of statementsBefore(node)) {
    if (idle.has(statement)) continue
    if (isAmong(source, checkedByEarlier(statement, context))) return true
    idle.add(statement)
  }
  if ([...ancestorsOf(node)].some(fn => isFunction(fn) && isCheckedBefore(fn, source, sink))) return true
  const calls = frame ? [] : outerCallsAround(node)
  return calls.length > 0 && calls.every(call => isCheckedAt({ node: call }, source, sink, idle))
}

/** The calls of the local function around a node, which sees its caller's variables, if the outer function makes them all. */
function outerCallsAround(node: Node): Node[] {
  const fn = functionOf(node)
  const outer = fn && functionOf(fn)
  const calls = fn && outer ? callersOf(fn).map(site => site.node) : []
  return calls.every(call => functionOf(call) === outer) ? calls : []
}

// Many uses stand behind the same tests. Outside a followed call, the answer is the same for all of them.
const earlierAnswers = keyedFact((statement: Node, sink: string) =>
  checkedByStatement(statement, { frame: undefined, sink: sink as Sink })
)
const enclosingAnswers = keyedFact((condition: Condition, sink: string) =>
  checkedByCondition(condition, { frame: undefined, sink: sink as Sink })
)

function checkedByEarlier(statement: Node, context: Context): Checked[] {
  return context.frame ? checkedByStatement(statement, context) : earlierAnswers(statement, context.sink)
}

function checkedByEnclosing(condition: Condition, context: Context): Checked[] {
  return context.frame ? checkedByCondition(condition, context) : enclosingAnswers(condition, context.sink)
}

/** `filter(x => ALLOWED.includes(x))` keeps checked items; `filter(x => x.length > 0)` does not. */
function checkedBySelection(node: Node, context: Context): Checked[] {
  const call = asMethodCall(node)
  return call && SELECTING.has(call.method) ? checkedByCallback(call, true, context) : []
}

/** The `default` of `switch (typeof x)` gets no string if a `case` does. */
function checkedByOtherCases(node: Node, context: Context): Checked[] {
  return [...stepsOut(node)].flatMap(({ child, parent }) => {
    if (parent.type !== 'SwitchStatement' || child.type !== 'SwitchCase' || child.test) return []
    return parent.cases.flatMap(({ test }) =>
      test ? checkedByEquality(parent.discriminant, test, false, context) : []
    )
  })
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

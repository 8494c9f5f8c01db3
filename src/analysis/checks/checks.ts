// Whether input was checked or replaced on its way to a use.
import { keyedFact } from '../fact.js'
import { conditionsAt, statementsOf, type Condition } from '../flow/conditions.js'
import type { Position, Sink } from '../flow/position.js'
import type { Source } from '../flow/trace.js'
import { handlersServedBy } from '../handlers/registrations.js'
import { ancestorsOf, asMethodCall, functionOf, isFunction, parentOf, stepsOut, type Node } from '../syntax/nodes.js'
import { isAmong, type Checked, type Context } from './checked.js'
import { checkedByEquality } from './comparisons.js'
import { isCheckedBefore } from './earlier-handlers.js'
import { checkedByCondition } from './passed-tests.js'
import { checkedByCallback } from './predicates.js'
import { checkedByStatement } from './statements.js'

const SELECTING = new Set(['filter', 'find', 'findLast'])

export function isChecked(source: Source, sink: Sink): boolean {
  const statementsSeen = new Set<Node>()
  for (let stop: Position | undefined = source.position; stop; stop = stop.next) {
    const { node, frame } = stop
    const context = { frame, sink }
    if (conditionsAt(node).some(condition => isAmong(source, checkedByEnclosing(condition, context)))) return true
    if (isAmong(source, [...checkedBySelection(node, context), ...checkedByOtherCases(node, context)])) return true
    for (const statement of statementsBefore(node)) {
      if (statementsSeen.has(statement)) continue
      statementsSeen.add(statement)
      if (isAmong(source, checkedByEarlier(statement, context))) return true
    }
    if ([...ancestorsOf(node)].some(fn => isFunction(fn) && isCheckedBefore(fn, source, sink))) return true
  }
  return false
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

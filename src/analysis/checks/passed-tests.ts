// Which input a passed test has limited to safe values.
import { fact } from '../fact.js'
import { conditionsAt, type Condition } from '../flow/conditions.js'
import { frameOf } from '../input/position.js'
import { bindingOf, type Binding } from '../syntax/bindings.js'
import { contains, keyOf, methodCalledOn, parentOf, startOffset, type Node, type t } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { argumentAt } from '../values/uses.js'
import { originOf, reachingWrites } from '../values/writes.js'
import { checkedByComparison, checkedByEquality } from './comparisons.js'
import { asSpecialCase, convertedAt, isAmong, sourcesAt, type Checked, type Context } from './examined-input.js'
import { checkedByCall } from './predicates.js'

const NAMES_FAULT = /err|problem|issue|message|reason|invalid/i
const MAX_NESTING = 64
const MAX_NOTES = 32

export function checkedByCondition({ test, holds, case: chosen }: Condition, context: Context): Checked[] {
  if (!chosen?.test) return checkedBy(test, holds, context)
  if (test.type === 'BooleanLiteral') return checkedBy(chosen.test, test.value, context)
  return checkedByEquality(test, chosen.test, true, context)
}

/** The input that is safe when `test` is truthy (`holds`) or falsy. */
export function checkedBy(test: Node, holds: boolean, outer: Context): Checked[] {
  const { tests = [] } = outer
  if (tests.length >= MAX_NESTING || tests.includes(test)) return []
  const context = { ...outer, tests: [...tests, test] }
  switch (test.type) {
    case 'UnaryExpression':
      if (test.operator === '!') return checkedBy(test.argument, !holds, context)
      // `~list.indexOf(x)` is truthy when it is found.
      return test.operator === '~' ? checkedBy(test.argument, holds, context) : checkedByValue(test, holds, context)
    case 'AwaitExpression':
      return checkedBy(test.argument, holds, context)
    case 'LogicalExpression':
      return checkedByBoth(test, holds, context)
    case 'ConditionalExpression':
      return checkedByChoice(test, holds, context)
    case 'BinaryExpression':
      return checkedByComparison(test, holds, context)
    case 'CallExpression':
      return checkedByCall(test, holds, context)
    case 'ObjectExpression':
      return test.properties.flatMap(property => checkedByReport(property, context))
    case 'MemberExpression':
    case 'Identifier':
      return checkedByValue(test, holds, context)
    default:
      return []
  }
}

function checkedByBoth({ left, right, operator }: t.LogicalExpression, holds: boolean, context: Context): Checked[] {
  const [first, second] = [checkedBy(left, holds, context), checkedBy(right, holds, context)]
  if ((operator === '&&') === holds) return [...first, ...second]
  // Code that validates only under some condition is taken to know when it must.
  const validated = [...first, ...second].filter(({ isSpecialCase }) => !isSpecialCase)
  return [...validated, ...first.filter(one => one.isSpecialCase && isAmong(one, second))]
}

/** `ok(x) ? undefined : 'bad'` */
function checkedByChoice(choice: t.ConditionalExpression, holds: boolean, context: Context): Checked[] {
  const [whenTrue, whenFalse] = [choice.consequent, choice.alternate].map(mayBeTruthy)
  return whenTrue === whenFalse ? [] : checkedBy(choice.test, whenTrue === holds, context)
}

/** A member of what a validating function gives back, as in `{ valid, errors }`. */
function checkedByReport(property: t.ObjectExpression['properties'][number], context: Context): Checked[] {
  if (property.type !== 'ObjectProperty') return []
  const checked = checkedBy(property.value, !NAMES_FAULT.test(keyOf(property) ?? ''), context)
  return checked.filter(({ isSpecialCase }) => !isSpecialCase)
}

function checkedByValue(test: Node, holds: boolean, context: Context): Checked[] {
  if (test.type === 'Identifier' && startsAsBoolean(test)) return checkedByVariable(test, holds, context)
  const own = sourcesAt(test, context)
  if (own.length > 0) return holds ? [] : asSpecialCase(own)
  const converted = holds ? convertedAt(test, context) : []
  if (converted.length > 0) return converted
  if (test.type === 'Identifier') return checkedByVariable(test, holds, context)
  if (test.type !== 'MemberExpression') return []
  const key = keyOf(test)
  if (key === undefined) return holds ? sourcesAt(test.property, context) : []
  if (key === 'length' || key === 'size') return checkedBy(test.object, holds, context)
  return checkedByPartOf(test.object, key, holds, context)
}

/** `result.valid`, or the `error` of `const { error } = validate(x)`. */
function checkedByPartOf(whole: Node, key: string, holds: boolean, context: Context): Checked[] {
  return holds === NAMES_FAULT.test(key) ? [] : checkedBy(whole, true, context)
}

function checkedByVariable(variable: t.Identifier, holds: boolean, context: Context): Checked[] {
  const binding = bindingOf(variable)
  if (!binding) return []
  // Flags that are set under tests of flags would multiply the ways.
  if (isFlag(variable) && context.tests?.some(test => test !== variable && isFlag(test))) return []
  const writes = reachingWrites(variable)
  const assigned = writes.slice(-MAX_NOTES).flatMap(write => checkedByWrite(write, holds, context))
  const notes = notesIn(binding).filter(({ node }) => startOffset(node) < startOffset(variable))
  const noted = notes.slice(-MAX_NOTES).flatMap(({ condition, isTruthy }) => {
    if (condition.case && isTruthy !== holds) return []
    return checkedByCondition({ ...condition, holds: condition.holds === (isTruthy === holds) }, context)
  })
  return [...noted.filter(({ isSpecialCase }) => !isSpecialCase), ...assigned]
}

function checkedByWrite(write: Node, holds: boolean, context: Context): Checked[] {
  const origin = originOf(write)
  const key = origin.path.at(-1)
  const property = parentOf(write)
  if (property?.type === 'ObjectProperty' && property.computed) return holds ? sourcesAt(property.key, context) : []
  if (origin.from === 'expression')
    return key === undefined
      ? checkedBy(origin.node, holds, context)
      : checkedByPartOf(origin.node, key, holds, context)
  // The verdict is an argument, as in `demand(list.includes(x))`.
  if (origin.from !== 'parameter' || key !== undefined) return []
  const frame = frameOf(origin.fn, context.frame)
  const argument = frame?.site && argumentAt(frame.site, origin.index)
  return argument ? checkedBy(argument.node, holds, { ...context, frame: frame.outer }) : []
}

/** Where a test leaves its outcome in a variable: `ok = false`, `problems.push(…)`. */
interface Note {
  node: Node
  condition: Condition
  /** What it makes of the variable, or of its length. */
  isTruthy: boolean
}

const notesIn = fact(({ writes, reads, scope }: Binding): Note[] => {
  const assigned = writes.flatMap(node => {
    const origin = originOf(node)
    return origin.from === 'expression' ? [{ node, isTruthy: mayBeTruthy(origin.node) }] : []
  })
  const pushed = reads.filter(read => /^(push|add)$/.test(methodCalledOn(read)?.method ?? ''))
  return [...assigned, ...pushed.map(node => ({ node, isTruthy: true }))].flatMap(note => {
    const [condition] = conditionsAt(note.node, true)
    return condition && contains(scope, condition.test) ? [{ ...note, condition }] : []
  })
})

function startsAsBoolean(variable: Node): boolean {
  const binding = bindingOf(variable)
  const origin = binding && originOf(binding.id)
  return origin?.from === 'expression' && origin.node.type === 'BooleanLiteral'
}

function isFlag(node: Node): boolean {
  const binding = bindingOf(node)
  return binding !== undefined && notesIn(binding).length > 0
}

function mayBeTruthy(node: Node): boolean {
  const value = valueOf(node)
  return value.kind !== 'constant' || Boolean(value.value)
}

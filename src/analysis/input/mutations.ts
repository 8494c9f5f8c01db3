// What code puts into an array or object after it is declared.
import { fact } from '../fact.js'
import { bindingOf, type Binding } from '../syntax/bindings.js'
import { assignmentTo, storesRightSide } from '../syntax/declarations.js'
import {
  ancestorsOf,
  callTaking,
  contains,
  functionOf,
  isLoop,
  methodCalledOn,
  parametersOf,
  parentOf,
  startOffset,
  type Node
} from '../syntax/nodes.js'
import { calleesOf } from '../values/calls.js'
import { externalNameOf } from '../values/inspect.js'
import { keyValueOf } from '../values/members.js'
import { callSiteOf } from '../values/uses.js'
import { isIndex, ITEM } from '../values/value.js'
import { KEY } from '../values/writes.js'
import { enter, stepBack, stepIntoText, type Position } from './position.js'

const ADDING = new Set(['push', 'unshift', 'add'])

const changingUsesOf = fact((binding: Binding) =>
  binding.reads.filter(read => {
    const parent = parentOf(read)
    const isAssigned =
      parent?.type === 'MemberExpression' && parent.object === read && assignmentTo(parent) !== undefined
    return isAssigned || ADDING.has(methodCalledOn(read)?.method ?? '') || isHandedToChanger(read)
  })
)

function isHandedToChanger(read: Node): boolean {
  const call = callTaking(read)
  return (
    call?.type === 'CallExpression' && (calleesOf(call).length > 0 || externalNameOf(call.callee) === 'Object.assign')
  )
}

export function mutationsOf(at: Position, binding: Binding): Position[] {
  if (at.path.length === 0 && !at.stringified) return []
  return changingUsesOf(binding).flatMap(use => {
    const added = use === at.node ? [] : addedBy(use, at)
    return added.length > 0 && mayRunBefore(use, at.node) ? added : []
  })
}

function mayRunBefore(use: Node, read: Node): boolean {
  if (startOffset(use) < startOffset(read) || functionOf(use) !== functionOf(read)) return true
  return [...ancestorsOf(use)].some(node => isLoop(node) && contains(node, read))
}

function addedBy(use: Node, at: Position): Position[] {
  const [key = ITEM, ...rest] = at.path
  const method = methodCalledOn(use)
  if (method) {
    return (isIndex(key) ? method.args : []).map(item =>
      item.type === 'SpreadElement'
        ? stepBack(at, item.argument, { path: [ITEM, ...rest] })
        : stepBack(at, item, { path: rest })
    )
  }
  const member = parentOf(use)
  const assignment = member?.type === 'MemberExpression' ? assignmentTo(member) : undefined
  if (member?.type !== 'MemberExpression' || assignment?.type !== 'AssignmentExpression') return addedByCall(use, at)
  const written = keyValueOf(member)
  if (key === KEY) return written === ITEM ? [stepIntoText(at, member.property)] : []
  const isSameProperty = written === key || key === ITEM || (isIndex(key) && isIndex(written))
  if (assignment.left !== member || at.path.length === 0 || !isSameProperty) return []
  if (assignment.operator === '+=') return [stepIntoText(at, assignment.right)]
  return storesRightSide(assignment.operator) ? [stepBack(at, assignment.right, { path: rest })] : []
}

function addedByCall(use: Node, at: Position): Position[] {
  const call = callTaking(use)
  if (call?.type !== 'CallExpression') return []
  const [first, ...others] = call.arguments
  if (externalNameOf(call.callee) === 'Object.assign')
    return first === use ? others.map(source => stepBack(at, source)) : []
  const site = callSiteOf(call, call.callee)
  return calleesOf(call).flatMap(fn => {
    const parameter = parametersOf(fn)[site.args.indexOf(use)]
    const binding = parameter && bindingOf(parameter)
    const frame = enter(fn, call, at.frame, site)
    return binding && frame ? changingUsesOf(binding).flatMap(inner => addedBy(inner, { ...at, frame })) : []
  })
}

// Whether a value is computed from who the user is. Unlike the trace of request input, this one passes through
// queries and unknown functions: what is looked up with the user's ID differs by user too.
import { mutationsOf } from '../input/mutations.js'
import { frameOf, stepBack, type Frame, type Position } from '../input/position.js'
import { clausesAfter } from '../queries/clauses.js'
import { operandsOf } from '../queries/queries.js'
import { bindingOf } from '../syntax/bindings.js'
import { asMethodCall, isFunction, returnedBy, type Node, type t } from '../syntax/nodes.js'
import { contextPathOf, serviceOf } from '../values/inspect.js'
import { keyValueOf, propertiesNamed } from '../values/members.js'
import { argumentAt } from '../values/uses.js'
import { ITEM } from '../values/value.js'
import { originOf, reachingWrites } from '../values/writes.js'
import { framesOfCall } from './reached.js'

const MAX_POSITIONS = 2_000
const MAX_PATH_LENGTH = 8

export const isWhereClause = ({ name }: { name: string }): boolean => name === 'where' || name === 'and'

/** The first user value, such as `user.id` or `user.attr.region`, that any part of the expression is computed from. */
export function userValueIn(node: Node, frame: Frame | undefined): string | undefined {
  const open: Position[] = [{ node, frame, path: [], stringified: false }]
  const seen = new Map<Node, Position[]>()
  for (const at of open) {
    const visits = seen.get(at.node) ?? []
    if (at.path.length > MAX_PATH_LENGTH || visits.some(visit => isSameVisit(visit, at))) continue
    seen.set(at.node, [...visits, at])
    const inContext = contextPathOf(at.node)
    const [name] = /^user\.(id\b|attr\b(\.\w+)?)/.exec(inContext ? [...inContext, ...at.path].join('.') : '') ?? []
    if (name) return name
    if (!inContext && open.length < MAX_POSITIONS) open.push(...stepsBack(at))
  }
  return undefined
}

const isSameVisit = (a: Position, b: Position): boolean =>
  a.frame?.call === b.frame?.call && a.path.join() === b.path.join()

const wholeOf = (at: Position, nodes: readonly (Node | null)[]): Position[] =>
  nodes.flatMap(node => (node ? [stepBack(at, node, { path: [] })] : []))

function stepsBack(at: Position): Position[] {
  const { node } = at
  switch (node.type) {
    case 'Identifier':
      return fromVariable(at)
    case 'MemberExpression':
      return [stepBack(at, node.object, { path: [keyValueOf(node), ...at.path] })]
    case 'CallExpression':
      return fromCall(at, node)
    case 'ObjectExpression':
      return fromProperties(at, node)
    case 'ArrayExpression':
      return wholeOf(at, node.elements)
    case 'TaggedTemplateExpression':
      return wholeOf(at, [node.tag.type === 'MemberExpression' ? node.tag.object : null, node.quasi])
    case 'TemplateLiteral':
      return wholeOf(at, node.expressions)
    case 'NewExpression':
      return wholeOf(at, node.arguments)
    case 'BinaryExpression':
      return wholeOf(at, [node.left, node.right])
    // A test decides whether there is a filter, not what it filters by.
    case 'LogicalExpression':
      return (node.operator === '&&' ? [node.right] : [node.left, node.right]).map(part => stepBack(at, part))
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].map(part => stepBack(at, part))
    case 'AwaitExpression':
    case 'SpreadElement':
      return [stepBack(at, node.argument)]
    default:
      return isFunction(node) ? wholeOf(at, returnedBy(node)) : []
  }
}

function fromProperties(at: Position, node: t.ObjectExpression): Position[] {
  const [key, ...rest] = at.path
  return (key === undefined ? node.properties : propertiesNamed(node, key)).flatMap(property => {
    if (property.type === 'SpreadElement') return [stepBack(at, property)]
    return property.type === 'ObjectProperty' ? [stepBack(at, property.value, { path: rest })] : []
  })
}

function fromCall(at: Position, call: t.CallExpression): Position[] {
  const frames = framesOfCall(call, at.frame)
  if (frames.length > 0) return frames.flatMap(frame => returnedBy(frame.fn).map(node => stepBack(at, node, { frame })))
  // The user that a transaction is opened for is not a part of what its queries give.
  const receiver = asMethodCall(call)?.receiver
  return wholeOf(at, [receiver && !serviceOf(receiver) ? receiver : null, ...call.arguments])
}

function fromVariable(at: Position): Position[] {
  const binding = bindingOf(at.node)
  if (!binding || ['import', 'function', 'class', 'type', 'catch', 'undeclared'].includes(binding.kind)) return []
  return [
    ...reachingWrites(at.node).flatMap(write => fromWrite(at, write)),
    ...mutationsOf(at.path.length > 0 ? at : { ...at, path: [ITEM] }, binding),
    ...wholeOf(at, binding.reads.flatMap(clausesAfter).filter(isWhereClause).flatMap(operandsOf))
  ]
}

function fromWrite(at: Position, write: Node): Position[] {
  const origin = originOf(write)
  const path = [...origin.path, ...at.path]
  if (origin.from === 'expression') return [stepBack(at, origin.node, { path })]
  if (origin.from !== 'parameter') return []
  const frame = frameOf(origin.fn, at.frame)
  const argument = frame?.site && argumentAt(frame.site, origin.index)
  if (!argument) return origin.defaults.map(node => stepBack(at, node))
  return [stepBack(at, argument.node, { path, frame: frame.outer })]
}

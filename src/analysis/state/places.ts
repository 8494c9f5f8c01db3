// Variables and properties that all requests share, and the request code that writes and reads them.
import { fact, keyedFact } from '../fact.js'
import { handlersServedBy } from '../handlers/registrations.js'
import { handlersReaching, isRequestCode, isStartupCode } from '../handlers/request-code.js'
import { memberReadsIn } from '../modules/member-reads.js'
import type { Project } from '../project.js'
import { serviceOfClass } from '../services/implementations.js'
import { bindingOf, bindingsIn, type Binding } from '../syntax/bindings.js'
import { assignmentTo } from '../syntax/declarations.js'
import {
  ancestorsOf,
  contains,
  functionOf,
  isFunction,
  keyOf,
  methodCalledOn,
  scriptOf,
  type Node
} from '../syntax/nodes.js'
import { scriptsMentioning, type Script } from '../syntax/scripts.js'
import { assignedMembersIn, classOf } from '../values/classes.js'
import { valueOf } from '../values/evaluate.js'
import { thisOwnerOf } from '../values/this-value.js'
import { callersOf, usesOf } from '../values/uses.js'
import type { Value } from '../values/value.js'
import { unalias } from '../values/writes.js'

export interface Place {
  /** The names and members that are assigned. */
  writes: readonly Node[]
  reads: readonly Node[]
}

/** Whether what is declared or made at `origin` is there once for all requests that get to `use`. */
function isMadeOnce(origin: Node, use: Node): boolean {
  const fn = functionOf(origin)
  if (!fn) return !isFieldOfPlainInstance(origin)
  if (isStartupCode(origin)) return true
  return !isRequestCode(fn) && handlersReaching(use).some(handler => contains(fn, handler.node))
}

/** Outside functions, only a field of a class is filled more than once: for each instance, unless that is a service. */
function isFieldOfPlainInstance(node: Node): boolean {
  const field = [...ancestorsOf(node)].find(ancestor => classOf(ancestor))
  const owner = field && classOf(field)
  return owner !== undefined && !(field && 'static' in field && field.static) && !serviceOfClass(owner)
}

function isSharedVariable({ kind, id }: Binding, write: Node): boolean {
  return kind === 'undeclared' || isMadeOnce(id, write)
}

/** CAP calls a handler on the request's transaction, so `this` is the service only where it comes from start-up code. */
function isServiceItself(expression: Node, asked = new Set<Node>()): boolean {
  const node = unalias(expression)
  if (node.type !== 'ThisExpression') return true
  const owner = thisOwnerOf(node)
  if (!isFunction(owner) || (handlersServedBy(owner).length === 0 && !isRequestCode(owner))) return true
  if (asked.has(owner)) return false
  asked.add(owner)
  const bound = usesOf(owner)
    .map(methodCalledOn)
    .flatMap(call => (call?.method === 'bind' ? call.args.slice(0, 1) : []))
  const called = callersOf(owner).flatMap(({ self }) => self ?? [])
  return [...bound, ...called].some(self => isServiceItself(self, asked))
}

const GLOBAL_OBJECT = {}

/** What tells one object from another: its literal, class, script or service. */
function identityOfHolder(holder: Value): object | undefined {
  switch (holder.kind) {
    case 'object':
    case 'class':
      return holder.node
    case 'module':
      return holder.script
    case 'service':
      return holder.definitions[0] ?? holder.home
    case 'external':
      return holder.module === 'global' && holder.path.length === 0 ? GLOBAL_OBJECT : undefined
    default:
      return undefined
  }
}

function isSharedObject(object: Node): boolean {
  const holder = valueOf(object)
  if (holder.kind === 'service') return holder.transaction === undefined && isServiceItself(object)
  return holder.kind === 'object' ? isMadeOnce(holder.node, object) : true
}

/** The variable, or the fixed property of a known object, that a name or member stands for. */
export function placeOf(target: Node): Place | undefined {
  if (target.type !== 'MemberExpression') return bindingOf(target)
  const key = keyOf(target)
  const identity = identityOfHolder(valueOf(target.object))
  if (key === undefined || identity === undefined) return undefined
  return propertiesOf(scriptOf(target).project)(identity, key)
}

const propertiesOf = fact((project: Project) =>
  keyedFact((identity: object, key: string) => propertyPlace(scriptsMentioning(project, key), identity, key))
)

function propertyPlace(scripts: readonly Script[], identity: object, key: string): Place {
  const members = scripts.flatMap(script => assignedMembersIn(script).get(key) ?? [])
  const writes = members.filter(({ object }) => identityOfHolder(valueOf(object)) === identity)
  const reads = scripts.flatMap(script => memberReadsIn(script, key))
  return {
    writes,
    reads: [
      ...reads.filter(({ holder }) => identityOfHolder(holder) === identity).map(({ node }) => node),
      ...writes.filter(readsItsTarget)
    ]
  }
}

function readsItsTarget(write: Node): boolean {
  const assignment = assignmentTo(write)
  return assignment?.type === 'AssignmentExpression' && assignment.operator !== '='
}

/** The names and members in a script through which request code assigns to something that all requests share. */
export function sharedWritesIn(script: Script): Node[] {
  const variables = bindingsIn(script).flatMap(binding =>
    binding.writes
      .filter(write => binding.kind === 'undeclared' || functionOf(write) !== functionOf(binding.id))
      .filter(write => isRequestCode(write) && isSharedVariable(binding, write))
  )
  const members = [...assignedMembersIn(script).values()]
    .flat()
    .filter(member => identityOfHolder(valueOf(member.object)) !== undefined)
    .filter(member => isRequestCode(member) && isSharedObject(member.object))
  return [...variables, ...members]
}

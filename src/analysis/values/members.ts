import { memberOfEntity, memberOfNamespace } from '../services/entities.js'
import { memberOfCds, memberOfService } from '../services/service-api.js'
import { bindingOf } from '../syntax/bindings.js'
import { assignmentTo } from '../syntax/declarations.js'
import { keyOf, parentOf, returnedBy, scriptOf, type Node, type t } from '../syntax/nodes.js'
import { classMember } from './classes.js'
import { valueOf } from './evaluate.js'
import { join, mapValue } from './join.js'
import { exportOf } from './modules.js'
import { parameterValue } from './parameters.js'
import { recursiveKeyedFact } from './recursive-fact.js'
import {
  awaited,
  CDS,
  isIndex,
  ITEM,
  PENDING,
  UNKNOWN,
  type ExternalValue,
  type Path,
  type RequestValue,
  type Value
} from './value.js'
import { assignedValue, globalValue } from './variables.js'

// A loop such as `node = node.parent` must not grow a path for ever.
const MAX_PATH_LENGTH = 12
// `req.http.res`, and the older `req._.res` and `req.res`.
const EXPRESS_OBJECT = /^(?:http\.|_\.)?(req|res)$/

/** The name that a member or property uses, also when a constant holds it; else `ITEM`. */
export function keyValueOf(node: t.MemberExpression | t.ObjectProperty | t.ObjectMethod): string {
  const written = keyOf(node)
  if (written !== undefined) return written
  const key = valueOf(node.type === 'MemberExpression' ? node.property : node.key)
  return key.kind === 'constant' ? String(key.value) : ITEM
}

/** A property of a value. `at` is the code that reads it. */
export function memberOf(value: Value, key: string, at: Node): Value {
  if ('path' in value && value.path.length >= MAX_PATH_LENGTH) return UNKNOWN
  switch (value.kind) {
    case 'pending':
      return value
    case 'several':
      return mapValue(value, one => memberOf(one, key, at))
    case 'external':
      return memberOfExternal(value, key, at)
    case 'request':
      return memberOfRequest(value, key)
    case 'http':
      return key === 'res' && value.path.length === 0
        ? { ...value, side: 'response' }
        : { ...value, path: [...value.path, key] }
    case 'result':
      return { ...value, path: [...value.path, key] }
    case 'service':
      return memberOfService(value, key, at)
    case 'namespace':
      return memberOfNamespace(value, key)
    case 'entity':
      return memberOfEntity(value, key)
    case 'operation':
      if (value.name !== undefined) return key === 'name' ? { kind: 'constant', value: value.name } : UNKNOWN
      return key === ITEM ? UNKNOWN : { kind: 'operation', name: key }
    case 'module':
      return exportOf(value.script, key) ?? UNKNOWN
    case 'class':
    case 'instance':
      return classMember(value.node, key, value.kind === 'class') ?? UNKNOWN
    case 'object':
      return memberOfObject(value.node, key)
    case 'array':
      return isIndex(key)
        ? mapValue(itemOfArray(value.node, key), item => (value.awaited ? awaited(item) : item))
        : UNKNOWN
    case 'arguments':
      return isIndex(key) && key !== ITEM ? parameterValue(value.node, value.from + Number(key)) : UNKNOWN
    default:
      return UNKNOWN
  }
}

function memberOfExternal(value: ExternalValue, key: string, at: Node): Value {
  const { module, path } = value
  if (path.length === 0 && key === 'default') return value
  if (module === 'global' && path.length === 0) return globalValue(key, at)
  if (module === 'global' && path.join() === 'module' && key === 'exports')
    return { kind: 'module', script: scriptOf(at) }
  const member = { ...value, path: [...path, key] }
  return module === CDS ? memberOfCds(member, at) : member
}

/** Which of Express's two objects a path from a request or `cds.context` leads to. */
export function httpSideOf(path: Path): 'request' | 'response' | undefined {
  const match = path.length <= 2 ? EXPRESS_OBJECT.exec(path.join('.')) : null
  if (!match) return undefined
  return match[1] === 'req' ? 'request' : 'response'
}

function memberOfRequest(request: RequestValue, key: string): Value {
  const path = [...request.path, key]
  const side = httpSideOf(path)
  return side ? { kind: 'http', side, path: [] } : { ...request, path }
}

// A literal can hold itself, as in `state = { ...state }` or `list = [...list, item]`.
const memberOfObject = recursiveKeyedFact(findProperty, PENDING, UNKNOWN)
const itemOfArray = recursiveKeyedFact(findItem, PENDING, UNKNOWN)

function findProperty(node: t.ObjectExpression | t.TSEnumDeclaration, key: string): Value {
  if (node.type === 'TSEnumDeclaration') {
    const member = node.members.find(({ id }) => (id.type === 'Identifier' ? id.name : id.value) === key)
    return member?.initializer ? valueOf(member.initializer) : UNKNOWN
  }
  const written = propertiesNamed(node, key).map(property => {
    if (property.type === 'SpreadElement') return memberOf(valueOf(property.argument), key, property)
    return property.type === 'ObjectProperty' ? valueOf(property.value) : methodValue(property)
  })
  return join([...written, ...laterAssignments(node, key).map(assignedValue)])
}

/** The members of a literal that can give the property: the last of that name, and the spreads after it. */
export function propertiesNamed({ properties }: t.ObjectExpression, key: string): t.ObjectExpression['properties'] {
  if (key === ITEM) return properties
  const last = properties.findLastIndex(property => property.type !== 'SpreadElement' && keyValueOf(property) === key)
  return properties.filter((property, index) => index === last || (index > last && property.type === 'SpreadElement'))
}

/** A method as a value; for a getter, what it returns. */
export function methodValue(method: t.ObjectMethod | t.ClassMethod | t.ClassPrivateMethod): Value {
  return method.kind === 'get' ? join(returnedBy(method).map(valueOf)) : valueOf(method)
}

/** The reads of the variable that a literal is declared into. */
export function readsOfHolder(literal: Node): readonly Node[] {
  const declarator = parentOf(literal)
  return (declarator?.type === 'VariableDeclarator' && bindingOf(declarator.id)?.reads) || []
}

function laterAssignments(literal: Node, key: string): Node[] {
  return readsOfHolder(literal).flatMap(read => {
    const member = parentOf(read)
    if (member?.type !== 'MemberExpression' || member.object !== read || !assignmentTo(member)) return []
    return key === ITEM || (keyOf(member) ?? key) === key ? [member] : []
  })
}

function findItem(array: t.ArrayExpression, key: string): Value {
  const itemValue = (item: Node | null): Value => {
    if (item?.type === 'SpreadElement') return memberOf(valueOf(item.argument), ITEM, item)
    return item ? valueOf(item) : UNKNOWN
  }
  const hasSpread = array.elements.some(item => item?.type === 'SpreadElement')
  const exact = key === ITEM || hasSpread ? undefined : array.elements[Number(key)]
  return exact ? valueOf(exact) : join([...array.elements, ...pushedInto(array)].map(itemValue))
}

/** What the code pushes into the variable that holds an array literal. */
export function pushedInto(array: t.ArrayExpression): Node[] {
  return readsOfHolder(array).flatMap(read => {
    const member = parentOf(read)
    const call = member && parentOf(member)
    const isPush = member?.type === 'MemberExpression' && ['push', 'unshift'].includes(keyOf(member) ?? '')
    return isPush && call?.type === 'CallExpression' && call.callee === member ? call.arguments : []
  })
}

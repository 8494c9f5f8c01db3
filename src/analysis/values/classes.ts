import { fact, groupBy } from '../fact.js'
import { serviceOfClass } from '../services/implementations.js'
import { assignmentTo } from '../syntax/declarations.js'
import { isFunction, keyOf, nodesIn, parentOf, scriptOf, type ClassNode, type Node, type t } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { declaredValue } from './declared-types.js'
import { valueOf } from './evaluate.js'
import { join } from './join.js'
import { methodValue } from './members.js'
import { ITEM, UNKNOWN, type Value } from './value.js'
import { assignedValue } from './variables.js'

export function instanceOf(node: ClassNode): Value {
  return serviceOfClass(node) ?? { kind: 'instance', node }
}

/** The class that a method or field belongs to. */
export function classOf(member: Node): ClassNode | undefined {
  const body = parentOf(member)
  return body?.type === 'ClassBody' ? (parentOf(body) as ClassNode) : undefined
}

/** A class and its superclasses in the project, nearest first, and what the last one extends. */
export function lineageOf(node: ClassNode): { classes: ClassNode[]; base: Value | undefined } {
  const classes = [node]
  for (let parent = node.superClass; parent;) {
    const base = valueOf(parent)
    if (base.kind !== 'class' || classes.includes(base.node)) return { classes, base }
    classes.push(base.node)
    parent = base.node.superClass
  }
  return { classes, base: undefined }
}

function constructorOf(node: ClassNode): t.ClassMethod | undefined {
  return node.body.body.find(
    (member): member is t.ClassMethod => member.type === 'ClassMethod' && member.kind === 'constructor'
  )
}

const membersByName = fact((node: ClassNode) => groupBy(node.body.body, keyOf))

/** A method or field, own or inherited, with what the class's file assigns to it. */
export function classMember(node: ClassNode, key: string, isStatic: boolean): Value | undefined {
  if (key === ITEM) return undefined
  for (const owner of lineageOf(node).classes) {
    const declared = (membersByName(owner).get(key) ?? []).filter(
      member => 'static' in member && member.static === isStatic
    )
    const method = declared.find(member => isFunction(member) && member.kind !== 'set')
    if (isFunction(method)) return methodValue(method)
    const fields = [...declared, ...(isStatic ? [] : parameterProperties(owner, key))]
    const values = [...fields.flatMap(initialValue), ...assignmentsToMember(owner, key).map(assignedValue)]
    if (fields.length + values.length === 0) continue
    const value = join(values)
    return value.kind === 'unknown' && fields[0] ? declaredValue(fields[0]) : value
  }
  return undefined
}

function initialValue(field: Node): Value[] {
  if (field.type === 'Identifier') return [valueOf(field)]
  return 'value' in field && typeof field.value === 'object' && field.value && 'type' in field.value
    ? [valueOf(field.value)]
    : []
}

// TypeScript's `constructor(private db: Service)`.
function parameterProperties(node: ClassNode, key: string): Node[] {
  return (constructorOf(node)?.params ?? []).flatMap(param => {
    if (param.type !== 'TSParameterProperty') return []
    const name = param.parameter.type === 'AssignmentPattern' ? param.parameter.left : param.parameter
    return name.type === 'Identifier' && name.name === key ? [name] : []
  })
}

/** The members that a script assigns, by name. */
export const assignedMembersIn = fact((script: Script) =>
  groupBy(nodesIn(script, 'MemberExpression').filter(assignmentTo), keyOf)
)

/** The assignments `x.key = …` in the file of a class or service function, where `x` is it or its instance. */
export function assignmentsToMember(home: Node, key: string): t.MemberExpression[] {
  return (assignedMembersIn(scriptOf(home)).get(key) ?? []).filter(({ object }) => {
    const owner = object.type === 'ThisExpression' || object.type === 'Identifier' ? valueOf(object) : UNKNOWN
    return (owner.kind === 'service' ? owner.home : 'node' in owner && owner.node) === home
  })
}

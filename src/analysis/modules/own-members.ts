import { fact, keyedFact } from '../fact.js'
import type { Project } from '../project.js'
import { asMethodCall, keyOf, literalText, nodesIn, type Node } from '../syntax/nodes.js'
import { scriptsMentioning, type Script } from '../syntax/scripts.js'
import { assignedMembersIn } from '../values/classes.js'

const MEMBER_TYPES = [
  'ClassMethod',
  'ClassProperty',
  'ClassAccessorProperty',
  'TSDeclareMethod',
  'ObjectMethod'
] as const

const memberNamesDefinedIn = fact((script: Script): ReadonlySet<string | undefined> => {
  const declared = MEMBER_TYPES.flatMap((type): readonly Node[] => nodesIn(script, type)).map(keyOf)
  const constructed = nodesIn(script, 'TSParameterProperty').map(
    ({ parameter }) => nodesIn(parameter, 'Identifier')[0]?.name
  )
  const copied = nodesIn(script, 'CallExpression').flatMap(namesSetBy)
  return new Set([...assignedMembersIn(script).keys(), ...declared, ...constructed, ...copied])
})

/** The names that `Object.assign` or `Object.defineProperty` gives to its target. */
export function namesSetBy(node: Node): (string | undefined)[] {
  const call = asMethodCall(node)
  if (!call || !/^(assign|definePropert(y|ies))$/.test(call.method)) return []
  if (call.method === 'defineProperty') return [literalText(call.args[1])]
  return call.args
    .slice(1)
    .flatMap(source => (source.type === 'ObjectExpression' ? source.properties.map(keyOf) : [undefined]))
}

/** Whether any file assigns a member of this name, or declares it as a method or field. */
export const definesMember = keyedFact((project: Project, name: string): boolean =>
  scriptsMentioning(project, name).some(script => memberNamesDefinedIn(script).has(name))
)

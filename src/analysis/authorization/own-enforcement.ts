import { fact } from '../fact.js'
import type { Project } from '../project.js'
import { asMethodCall, keyOf, nodesIn, type Node } from '../syntax/nodes.js'
import { scriptsMentioning, type Script } from '../syntax/scripts.js'
import { externalNameOf } from '../values/inspect.js'
import { REQUIRES, RESTRICT } from './restrictions.js'

/** Whether the project's code names the annotations, and so may enforce them where the runtime does not. */
export const readsRestrictions = fact((project: Project): boolean =>
  [REQUIRES, RESTRICT].some(name =>
    scriptsMentioning(project, name)
      .filter(script => script.area !== 'test')
      .some(script => stringsOfScript(script).some(text => text.includes(name)))
  )
)

function stringsOfScript(script: Script): string[] {
  return [
    ...nodesIn(script, 'StringLiteral').map(({ value }) => value),
    ...nodesIn(script, 'TemplateLiteral').flatMap(({ quasis }) => quasis.map(({ value }) => value.raw))
  ]
}

/** Whether the project's code gives users roles that no token carries. */
export const assignsRoles = fact((project: Project): boolean =>
  scriptsMentioning(project, 'roles')
    .filter(script => script.area !== 'test')
    .some(setsRoles)
)

function setsRoles(script: Script): boolean {
  const changed = [
    ...nodesIn(script, 'AssignmentExpression').map(({ left }) => left),
    ...nodesIn(script, 'CallExpression').flatMap(call =>
      externalNameOf(call.callee) === 'Object.assign' ? call.arguments.slice(0, 1) : []
    ),
    ...nodesIn(script, 'CallExpression').flatMap(call => (asMethodCall(call)?.method === 'push' ? [call.callee] : []))
  ]
  const isRoles = (node: Node): boolean =>
    node.type === 'MemberExpression' && (keyOf(node) === 'roles' || isRoles(node.object))
  return (
    changed.some(isRoles) ||
    nodesIn(script, 'NewExpression').some(({ callee }) => externalNameOf(callee) === 'cds.User')
  )
}

import {
  connectableNames,
  isConfiguredByEnvironment,
  mayHaveUnseenServices
} from '../../analysis/config/connectable.js'
import { isServiceTable, namesAddedByCode } from '../../analysis/config/set-by-code.js'
import { isCaught } from '../../analysis/failures/caught.js'
import { conditionsAt } from '../../analysis/flow/conditions.js'
import { isOwnCode } from '../../analysis/modules/own-code.js'
import { didYouMean } from '../../analysis/nearest.js'
import { dependencyNamed } from '../../analysis/packages/dependencies.js'
import type { Project } from '../../analysis/project.js'
import { isGuarded } from '../../analysis/promises/promises.js'
import { invocationsIn } from '../../analysis/queries/queries.js'
import { nodesIn, type Node } from '../../analysis/syntax/nodes.js'
import { calleeOf, type Invocation } from '../../analysis/values/calls.js'
import { externalNameOf, stringOf } from '../../analysis/values/inspect.js'
import { defineRule } from '../rule.js'

// `sqlite:my.db` and URLs carry their own configuration, and `cds.…` is CAP's own.
const SELF_CONTAINED = /:|^cds\./

export const unknownService = defineRule({
  id: 'RTE-006',
  *script(script, project) {
    if (!/\bconnect\b/.test(script.text) || !isOwnCode(script)) return
    for (const call of invocationsIn(script)) {
      const name = connectedName(call)
      if (name === undefined || isProvided(project, name) || isTestedFirst(call)) continue
      if (isGuarded(call) || isCaught(call)) continue
      const known = [...connectableNames(project)]
      const nearMiss = known.find(candidate => isNearMiss(name, candidate))
      if (nearMiss === undefined && mayHaveUnseenServices(project)) continue
      const hint = nearMiss === undefined ? didYouMean(name, known) : `; did you mean \`${nearMiss}\`?`
      yield {
        at: call,
        message: `\`${name}\` is neither a service of the model nor a key of \`cds.requires\`, so connecting fails${hint}`
      }
    }
  }
})

function connectedName(call: Invocation): string | undefined {
  if (externalNameOf(calleeOf(call)) !== 'cds.connect.to') return undefined
  if (call.type === 'TaggedTemplateExpression') return stringOf(call.quasi)
  return call.arguments.length === 1 ? stringOf(call.arguments[0]) : undefined
}

function isProvided(project: Project, name: string): boolean {
  if (SELF_CONTAINED.test(name) || connectableNames(project).has(name)) return true
  // A plugin usually names its service after itself.
  if (dependencyNamed(project, name)) return true
  return isConfiguredByEnvironment(project, name) || namesAddedByCode(project).has(name)
}

// `if (cds.requires.messaging) await cds.connect.to('messaging')`
function isTestedFirst(call: Node): boolean {
  const members = conditionsAt(call).flatMap(({ test }) => nodesIn(test, 'MemberExpression'))
  return members.some(member => isServiceTable(member) || isServiceTable(member.object))
}

function isNearMiss(name: string, candidate: string): boolean {
  return `.${candidate.toLowerCase()}`.endsWith(`.${name.toLowerCase()}`)
}

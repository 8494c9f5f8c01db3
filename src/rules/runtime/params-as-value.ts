import { inAnyProfile } from '../../analysis/config/settings.js'
import { accessesIn, mayRunOnServer } from '../../analysis/flow/accesses.js'
import { firstUses } from '../../analysis/flow/sameness.js'
import { capMajorOf } from '../../analysis/packages/cap-version.js'
import { isOneOfAlternatives } from '../../analysis/presence/fallbacks.js'
import { isTypeTested } from '../../analysis/presence/type-tests.js'
import type { Project } from '../../analysis/project.js'
import { scalarsIn } from '../../analysis/queries/scalars.js'
import { nameOf, type Node } from '../../analysis/syntax/nodes.js'
import { valueOf } from '../../analysis/values/evaluate.js'
import { isIndex, type Path, type Value } from '../../analysis/values/value.js'
import { defineRule } from '../rule.js'

export const paramsAsValue = defineRule({
  id: 'RTE-008',
  *script(script, project) {
    if (!mayRunOnServer(script) || !hasObjectsInParams(project)) return
    const entries = scalarsIn(script).map(node => ({ node, value: valueOf(node) }))
    for (const { node } of firstUses(entries.filter(({ node, value }) => isEntry(value) && isBare(node)))) {
      yield {
        at: node,
        message: `\`${nameOf(node)}\` is an entry of \`req.params\`, an object such as \`{ ID: 1 }\`, but is used as the value of a key.`
      }
    }

    const named = accessesIn(script).filter(
      ({ node, value, key }) => pathInParams(value)?.length === 0 && isKeyName(key) && !isOneOfAlternatives(node)
    )
    for (const { node, key = '' } of firstUses(named, use => use.key)) {
      yield {
        at: node,
        message: `\`req.params\` is a list, so its \`${key}\` is \`undefined\`; the key is in \`req.params[0].${key}\`.`
      }
    }
  }
})

function hasObjectsInParams(project: Project): boolean {
  const major = capMajorOf(project) ?? 0
  const isOptedOut = inAnyProfile(project, 'features', 'consistent_params').some(({ value }) => value === false)
  return major > 9 || (major === 9 && !isOptedOut)
}

function pathInParams(value: Value): Path | undefined {
  return value.kind === 'request' && value.handlers.length > 0 && value.path[0] === 'params'
    ? value.path.slice(1)
    : undefined
}

function isEntry(value: Value): boolean {
  const path = pathInParams(value)
  return path?.length === 1 && isIndex(path[0])
}

// In `a && a.ID`, or under a test of its type, the code knows of both forms.
const isBare = (node: Node): boolean => node.type !== 'LogicalExpression' && !isTypeTested(node)

function isKeyName(key: string | undefined): boolean {
  return key !== undefined && /^\w+$/.test(key) && !isIndex(key) && !(key in Array.prototype)
}

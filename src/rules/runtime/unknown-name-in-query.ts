import { mayRunOnServer } from '../../analysis/flow/accesses.js'
import { hasFlag } from '../../analysis/model/annotations.js'
import type { Entity } from '../../analysis/model/definitions.js'
import { modelOf } from '../../analysis/model/model.js'
import { unknownStepIn, type UnknownStep } from '../../analysis/model/paths.js'
import { didYouMean } from '../../analysis/nearest.js'
import { capMajorOf } from '../../analysis/packages/cap-version.js'
import type { Project } from '../../analysis/project.js'
import { elementsNamedBy, type NamedElement } from '../../analysis/queries/named-elements.js'
import { queriesIn, type Query } from '../../analysis/queries/queries.js'
import { modelEntityOf, selectionOf } from '../../analysis/rows/selection.js'
import {
  entityNamesIn,
  isUnderEntityTest,
  lacksEntity,
  whyUndefined
} from '../../analysis/services/missing-entities.js'
import { nameOf } from '../../analysis/syntax/nodes.js'
import { defineRule, type Hit } from '../rule.js'

export const unknownNameInQuery = defineRule({
  id: 'RTE-016',
  *script(script, project) {
    if (!mayRunOnServer(script)) return
    for (const query of queriesIn(script)) {
      if (query.service && query.service.role !== 'database' && query.service.role !== 'application') continue
      const message = unknownTarget(query, project)
      if (message && query.target && !isUnderEntityTest(query.head)) yield { at: query.target, message }
      yield* unknownElements(query, project)
    }
  }
})

function unknownTarget({ entity: target, target: node }: Query, project: Project): string | undefined {
  if (!target || !node) return undefined
  const reason = whyUndefined(target)
  if (reason) return `The query fails because \`${nameOf(node)}\` is \`undefined\`: ${reason}`
  if (target.entity || target.namespace) return undefined
  const model = modelOf(project)
  const dot = target.name.lastIndexOf('.')
  const [prefix, name] = [target.name.slice(0, Math.max(dot, 0)), target.name.slice(dot + 1)]
  // After an entity's name, the last part is an association to follow.
  if (model.entities.get(prefix)?.elements.has(name) || !lacksEntity(model, prefix, name)) return undefined
  return `The query fails because \`${prefix}\` has no entity \`${name}\`${didYouMean(name, entityNamesIn(model, prefix))}`
}

function* unknownElements(query: Query, project: Project): Iterable<Hit> {
  const entity = modelEntityOf(query)
  if (!entity?.stored || entity.external || query.opaque || query.clauses.some(({ name }) => /join$/i.test(name)))
    return
  const reported = new Set<string>()
  for (const named of elementsNamedBy(query)) {
    const step = mayBeAlias(named, query) ? undefined : unknownStepIn(entity, named.name.split('.'))
    if (!step || reported.has(step.name) || isTolerated(step, query, project)) continue
    reported.add(step.name)
    const harm = named.role === 'data' ? 'its value is never stored' : 'the query fails'
    const hint = didYouMean(step.name, step.entity.elements.keys())
    yield { at: named.node, message: `\`${step.entity.name}\` has no element \`${step.name}\`, so ${harm}${hint}` }
  }
}

function mayBeAlias({ name, role }: NamedElement, query: Query): boolean {
  const { byName, isComplete } = selectionOf(query)
  if (role === 'data') return false
  // A path may start with the alias of this query, or of one around it.
  if (name.includes('.') && (query.escapes || query.clauses.some(clause => clause.name === 'alias'))) return true
  if (role === 'column') return false
  const column = byName.get(name)
  const mayHaveHiddenAlias = role !== 'filter' && !isComplete && query.columns.length > 0
  return mayHaveHiddenAlias || (column !== undefined && column.path?.join('.') !== name)
}

function isTolerated({ name, entity }: UnknownStep, { entity: target }: Query, project: Project): boolean {
  if (hasFlag(entity, '@open')) return true
  // A name without its namespace may mean the table's entity.
  const mayReachTable = !target?.namespace && target?.name !== entity.name
  if (mayReachTable && entity.table && (!entity.table.known || entity.table.elements.has(name))) return true
  return (capMajorOf(project) ?? Infinity) < 8 && differsOnlyInCase(name, entity)
}

// The database services before version 8 pass names on to SQL, which ignores their case.
function differsOnlyInCase(name: string, { elements }: Entity): boolean {
  return [...elements.keys()].some(element => element.toLowerCase() === name.toLowerCase())
}

import { faultyAnnotations, whyMobileRulesAreOn } from '../../analysis/mobile/synced.js'
import type { Entity, Value } from '../../analysis/model/definitions.js'
import type { UnknownStep } from '../../analysis/model/paths.js'
import { defineRule } from '../rule.js'

export const inheritPathUnresolved = defineRule({
  id: 'MOB-005',
  category: 'Runtime exception risk',
  notes: whyMobileRulesAreOn,
  *project(project) {
    const faults = faultyAnnotations(project, '@sync.inherit', (one, { written }) => deadEndOf(one, stepsOf(written)))
    for (const { entity, annotation, detail } of faults) {
      yield {
        at: annotation.location,
        message: `The \`@sync.inherit\` of \`${entity.localName}\` leads to no parent, because \`${detail.name}\` is no association of \`${detail.entity.localName}\`.`
      }
    }
  }
})

/** None for a value that is no path. */
function stepsOf(value: Value): string[] {
  const path = value.kind === 'expression' && value.tokens.length === 1 ? value.tokens[0] : value
  if (path?.kind !== 'path' && path?.kind !== 'string') return []
  const steps = path.text.replace(/^\$self[./]/, '').split(/[./]/)
  return steps.every(step => /^[\p{L}\d_$]+$/u.test(step)) ? steps : []
}

function deadEndOf(entity: Entity, [name, ...rest]: readonly string[]): UnknownStep | undefined {
  if (name === undefined) return undefined
  const element = entity.elements.get(name)
  if (element?.target) return deadEndOf(element.target, rest)
  const isKnown = element ? element.known && !/^(Association|Composition)$/.test(element.type ?? '') : entity.known
  return isKnown ? { name, entity } : undefined
}

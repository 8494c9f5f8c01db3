import { mayBeHandled } from '../../analysis/authorization/operation-handlers.js'
import { isOnInAnyProfile } from '../../analysis/config/settings.js'
import type { Location } from '../../analysis/location.js'
import { hasFlag, itemsOf } from '../../analysis/model/annotations.js'
import { compositionsInto } from '../../analysis/model/compositions.js'
import type { Entity, Service } from '../../analysis/model/definitions.js'
import { clashesIn, isTable, nestedDraftOf } from '../../analysis/model/deployment.js'
import { reviewsModel } from '../../analysis/model/files.js'
import { modelOf } from '../../analysis/model/model.js'
import { oncePerPlace } from '../../analysis/model/places.js'
import { didYouMean } from '../../analysis/nearest.js'
import { isCapAtLeast } from '../../analysis/packages/cap-version.js'
import type { Project } from '../../analysis/project.js'
import { defineRule } from '../rule.js'

interface Defect {
  at: Location
  message: string
}

export const unusableModel = defineRule({
  id: 'RTE-021',
  project(project) {
    if (!reviewsModel(project) || !isCapAtLeast(project, 9)) return []
    const entities = [...modelOf(project).entities.values()].filter(
      entity => entity.intact && !entity.service?.external
    )
    return oncePerPlace(entities.flatMap(entity => [...defectsOf(project, entity)]))
  }
})

function* defectsOf(project: Project, entity: Entity): Generator<Defect> {
  const { service } = entity
  if (service?.exposed && lacksKey(project, service, entity)) {
    const message = `\`${entity.localName}\` has no key, so OData cannot describe it and \`$metadata\` fails for all of \`${service.name}\`.`
    yield { at: entity.location, message }
  }
  if (service && hasFlag(entity, '@odata.draft.enabled')) yield* draftDefects(project, service, entity)
  if (entity.external) return
  for (const [first, second] of clashesIn(entity)) {
    const message = `\`${first.name}\` and \`${second.name}\` of \`${entity.localName}\` give the same column, so the model cannot be deployed.`
    yield { at: first.location, message }
  }
  if (isTable(entity)) yield* associationsWithoutCondition(entity)
  if (!entity.view) yield* unknownUniqueElements(entity)
}

function lacksKey(project: Project, service: Service, entity: Entity): boolean {
  const elements = [...entity.declaredElements.values()]
  if (entity.singleton || elements.length === 0 || elements.some(element => element.key)) return false
  if (!service.protocols.some(protocol => protocol.startsWith('odata'))) return false
  const containment = isOnInAnyProfile(project, 'odata', 'containment') || isOnInAnyProfile(project, 'odata', 'flavor')
  return !compositionsInto(entity).some(({ element }) => containment || hasFlag(element, '@odata.contained'))
}

function* draftDefects(project: Project, service: Service, entity: Entity): Generator<Defect> {
  const { location: at, localName, view } = entity
  const nested = nestedDraftOf(entity)
  if (nested) {
    yield {
      at,
      message: `A composition leads from \`${localName}\` to \`${nested.localName}\` and both are draft-enabled, so the server does not start.`
    }
  }
  if (
    !(view?.joins || view?.unites) ||
    mayBeHandled(project, { service, entity, events: ['CREATE', 'UPDATE'] }, ['on'])
  )
    return
  yield {
    at,
    message: `\`${localName}\` is draft-enabled but selects from a ${view.joins ? 'join' : 'union'}, so saving a draft fails.`
  }
}

function* associationsWithoutCondition(entity: Entity): Generator<Defect> {
  for (const { name, location, toMany, target, hasCondition, hasForeignKeys } of entity.elements.values()) {
    if (!toMany || !target || hasCondition || hasForeignKeys) continue
    yield {
      at: location,
      message: `\`${name}\` leads to many \`${target.localName}\` without an \`on\` condition, so the model cannot be deployed.`
    }
  }
}

function* unknownUniqueElements(entity: Entity): Generator<Defect> {
  for (const annotation of entity.annotations.values()) {
    if (!annotation.name.startsWith('@assert.unique.')) continue
    for (const item of itemsOf(annotation.written)) {
      const [name = ''] = item.kind === 'path' ? item.text.split('.') : []
      if (name === '' || name.startsWith('$') || entity.declaredElements.has(name)) continue
      const hint = didYouMean(entity.elements.get(name)?.generatedFrom?.name ?? name, entity.declaredElements.keys())
      const message = `\`${annotation.name}\` names \`${name}\`, which \`${entity.localName}\` does not declare, so the model cannot be deployed${hint}`
      yield { at: entity.location, message }
    }
  }
}

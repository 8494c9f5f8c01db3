import { listOf } from '../../analysis/list-in-words.js'
import { hasFlag } from '../../analysis/model/annotations.js'
import type { Definition, Element, Entity } from '../../analysis/model/definitions.js'
import { reviewsModel } from '../../analysis/model/files.js'
import { modelOf } from '../../analysis/model/model.js'
import { defineRule } from '../rule.js'

const PERSONAL_NAME =
  /^(email(address)?|phone(number)?|(first|last|full)name|dateofbirth|birthdate|ssn|taxid|iban|creditcard.*)$/

export const unannotatedPersonalData = defineRule({
  id: 'SEC-008',
  strict: true,
  *project(project) {
    if (!reviewsModel(project)) return
    const entities = [...modelOf(project).entities.values()]
    const annotated = new Set(entities.filter(declaresPersonalData).map(entity => entity.table))
    for (const entity of entities.filter(isOwnTable)) {
      const names = [...entity.declaredElements.values()].filter(looksPersonal).map(({ name }) => `\`${name}\``)
      if (names.length === 0 || annotated.has(entity)) continue
      yield {
        at: entity.location,
        message: `\`${entity.name}\` holds ${listOf(names)} without any \`@PersonalData\` annotation, so audit logging and erasure pass it by.`
      }
    }
  }
})

function isOwnTable(entity: Entity): boolean {
  if (entity.view || entity.holdsTexts) return false
  return entity.intact && !entity.external && !hasFlag(entity, '@cds.persistence.skip')
}

function looksPersonal({ name, target, known, virtual }: Element): boolean {
  return PERSONAL_NAME.test(name.toLowerCase().replaceAll('_', '')) && known && !target && !virtual
}

function declaresPersonalData(entity: Entity): boolean {
  const isAnnotated = ({ annotations }: Definition): boolean =>
    [...annotations.keys()].some(name => name.startsWith('@PersonalData'))
  return isAnnotated(entity) || [...entity.elements.values()].some(isAnnotated)
}

import type { Artifact, Dictionary } from './compiler/xsn.js'
import type { Element, Entity } from './definitions.js'
import { builtinTypeOf } from './gaps.js'

const DRAFT_ELEMENTS: Record<string, string | undefined> = {
  IsActiveEntity: 'Boolean',
  HasActiveEntity: 'Boolean',
  HasDraftEntity: 'Boolean',
  SiblingEntity: 'Association',
  DraftAdministrativeData: 'Association',
  DraftAdministrativeData_DraftUUID: 'UUID',
  DraftMessages: undefined
}

function draftSwitch(artifact: Artifact, name: `@${string}` = '@odata.draft.enabled'): boolean | undefined {
  const annotation = artifact[name]
  if (!annotation || annotation.val === null) return undefined
  return annotation.val !== false
}

/** The draft-enabled entities of services, and all that their compositions lead to. */
export function findDraftEntities(definitions: Dictionary<Artifact>): Set<Artifact> {
  const entities = new Set(
    Object.values(definitions).filter(each => each.kind === 'entity' && each._service && draftSwitch(each))
  )
  for (const entity of entities) {
    for (const [name, element] of Object.entries(entity.elements ?? {})) {
      const child = builtinTypeOf(element) === 'Composition' ? element.target?._artifact : undefined
      if (!child?._service || draftSwitch(element) === false || draftSwitch(child) === false) continue
      if (name !== 'texts' || draftSwitch(entity, '@fiori.draft.enabled')) entities.add(child)
    }
  }
  return entities
}

export function draftElementsOf(entity: Entity): Element[] {
  return Object.entries(DRAFT_ELEMENTS).map(([name, type]) => ({
    name,
    type,
    location: entity.location,
    annotations: new Map(),
    known: type !== undefined && name !== 'DraftAdministrativeData',
    intact: true,
    inheritsFrom: [],
    withdrawnAt: () => undefined,
    key: name === 'IsActiveEntity',
    notNull: type === 'Boolean',
    hasDefault: type === 'Boolean',
    isEnum: false,
    target: name === 'SiblingEntity' ? entity : undefined,
    toMany: false,
    isComposition: false,
    hasCondition: name === 'SiblingEntity',
    hasForeignKeys: name === 'DraftAdministrativeData',
    managed: false,
    expansion: [],
    virtual: true,
    localized: false,
    generated: 'draft'
  }))
}

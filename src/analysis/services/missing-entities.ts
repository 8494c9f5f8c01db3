// Names of entities that lead nowhere.
import { conditionsAt } from '../flow/conditions.js'
import { referencesInTest } from '../flow/sameness.js'
import type { Model } from '../model/definitions.js'
import { modelOf } from '../model/model.js'
import { lastPart } from '../model/names.js'
import { didYouMean } from '../nearest.js'
import { callTaking, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { alternativesOf, type EntityValue } from '../values/value.js'

// CAP and its plugins add these to a service when the server starts.
const ADDED_AT_START = /^(DraftAdministrativeData|ChangeView|Recommendations)$|_drafts$/

/** Whether the model surely has no entity of this name in the service or namespace. */
export function lacksEntity(model: Model, prefix: string, name: string): boolean {
  const service = model.services.get(prefix)
  const isKnown = service ? service.known && !service.external : model.namespaces.has(prefix)
  // `Books_texts` is how older versions spell `Books.texts`.
  const spellings = [name, name.replaceAll('_', '.')].map(local => `${prefix}.${local}`)
  const mayBeThere = (full: string): boolean =>
    model.names.has(full) || model.namespaces.has(full) || model.mayHide(full)
  return isKnown && !ADDED_AT_START.test(name) && !spellings.some(mayBeThere)
}

/** The names of the entities in a service or namespace, without its prefix. */
export function entityNamesIn(model: Model, prefix: string): string[] {
  const service = model.services.get(prefix)
  if (service) return [...service.entities.keys()]
  return [...model.entities.keys()].flatMap(name =>
    name.startsWith(`${prefix}.`) ? name.slice(prefix.length + 1) : []
  )
}

/** For what `.entities` or `.drafts` gives as `undefined`: why, as the end of a message. */
export function whyUndefined({ name, entity, drafts, namespace }: EntityValue): string | undefined {
  if (!namespace || name in Array.prototype) return undefined
  const model = modelOf(namespace.script.project)
  const { prefixes = [] } = namespace
  if (entity) {
    const lacksDrafts = drafts && entity.intact && !entity.hasDrafts && !mayHaveDrafts(model, prefixes, name)
    return lacksDrafts ? `\`${entity.name}\` is not draft-enabled.` : undefined
  }
  if (prefixes.length === 0) return namespace.from === 'model' ? whyNowhere(model, name) : undefined
  if (!prefixes.every(prefix => lacksEntity(model, prefix, name))) return undefined
  const candidates = prefixes.flatMap(prefix => entityNamesIn(model, prefix))
  return `\`${prefixes.join('` or `')}\` has no entity \`${name}\`${didYouMean(name, candidates)}`
}

// Which namespace a bare `cds.entities` stands for depends on the order of loading, so only a name that none has counts.
function whyNowhere(model: Model, name: string): string | undefined {
  if (!model.complete || !/^[a-z]\w*$/i.test(name) || ADDED_AT_START.test(name)) return undefined
  const endsInName = (full: string): boolean => `_${full.replaceAll('.', '_')}`.endsWith(`_${name}`)
  if ([...model.names].some(endsInName)) return undefined
  const candidates = [...model.entities.keys()].map(lastPart)
  return `the model has no entity \`${name}\`${didYouMean(name, candidates)}`
}

// One file can implement several services, of which only some have drafts.
function mayHaveDrafts({ entities }: Model, prefixes: readonly string[], name: string): boolean {
  return prefixes.length === 0 || prefixes.some(prefix => entities.get(`${prefix}.${name}`)?.hasDrafts)
}

/** Whether the code runs under a condition that looks at entities, as `if (Books.drafts)` does. */
export function isUnderEntityTest(node: Node): boolean {
  // In `if (await SELECT.one.from(Books))` the entity is used, not tested.
  return conditionsAt(node)
    .flatMap(({ test }) => referencesInTest(test))
    .filter(reference => !callTaking(reference))
    .flatMap(reference => alternativesOf(valueOf(reference)))
    .some(({ kind }) => kind === 'entity' || kind === 'namespace')
}

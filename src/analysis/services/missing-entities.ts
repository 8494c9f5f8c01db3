// Names of entities that lead nowhere.
import { conditionsAt } from '../flow/conditions.js'
import { referencesInTest } from '../flow/sameness.js'
import type { Model } from '../model/definitions.js'
import { modelOf } from '../model/model.js'
import { didYouMean } from '../nearest.js'
import { callTaking, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { alternativesOf, type EntityValue, type NamespaceValue } from '../values/value.js'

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
  if (!namespace) return undefined
  if (entity)
    return drafts && lacksDrafts(namespace, name) && entity.intact && !entity.hasDrafts
      ? `\`${entity.name}\` is not draft-enabled.`
      : undefined
  const model = modelOf(namespace.script.project)
  const { prefixes = [] } = namespace
  if (prefixes.length === 0 && namespace.from === 'model') return whyNowhere(model, name)
  if (prefixes.length === 0 || isIterableMember(name) || !prefixes.every(prefix => lacksEntity(model, prefix, name)))
    return undefined
  const candidates = prefixes.flatMap(prefix => entityNamesIn(model, prefix))
  return `\`${prefixes.join('` or `')}\` has no entity \`${name}\`${didYouMean(name, candidates)}`
}

// Which namespace a bare `cds.entities` stands for depends on the order of loading, so only a name that none has counts.
function whyNowhere(model: Model, name: string): string | undefined {
  const isLookedUp = /^[a-z]\w*$/i.test(name) && !isIterableMember(name) && !ADDED_AT_START.test(name)
  if (
    !model.complete ||
    !isLookedUp ||
    [...model.names].some(full => `_${full.replaceAll('.', '_')}`.endsWith(`_${name}`))
  )
    return undefined
  const candidates = [...model.entities.keys()].map(full => full.slice(full.lastIndexOf('.') + 1))
  return `the model has no entity \`${name}\`${didYouMean(name, candidates)}`
}

// One file can implement several services, of which only some have drafts.
function lacksDrafts({ prefixes, script }: NamespaceValue, name: string): boolean {
  const { entities } = modelOf(script.project)
  return prefixes?.every(prefix => !entities.get(`${prefix}.${name}`)?.hasDrafts) ?? false
}

const isIterableMember = (name: string): boolean => name in Array.prototype

/** Whether the code runs under a condition that looks at entities, as `if (Books.drafts)` does. */
export function isUnderEntityTest(node: Node): boolean {
  return conditionsAt(node)
    .flatMap(({ test }) => referencesInTest(test))
    .some(
      reference =>
        isTestedItself(reference) &&
        alternativesOf(valueOf(reference)).some(({ kind }) => kind === 'entity' || kind === 'namespace')
    )
}

// In `if (await SELECT.one.from(Books))` the entity is used, not tested.
const isTestedItself = (reference: Node): boolean => callTaking(reference) === undefined

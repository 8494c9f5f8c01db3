import { fact, groupBy } from '../fact.js'
import type { Entity, Model } from '../model/definitions.js'
import { modelOf } from '../model/model.js'
import { lastPart } from '../model/names.js'
import type { Project } from '../project.js'
import { scriptOf, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { valueOf } from '../values/evaluate.js'
import { constant, ITEM, UNKNOWN, type EntityValue, type NamespaceValue, type Value } from '../values/value.js'

const DOTTED_NAME = /^[\w.]+$/
// `#cds-models/sap/shop`, or a path into `@cds-models`. Captures what follows the folder.
const TYPER_MODULE = /(?:^|\/)[#@]cds-models(?:\/(.*))?$/
const INDEX_OR_TRAILING_SLASH = /(^|\/)index(\.[jt]s)?$|\/$/
// `Books`, but neither `Address` nor `Status`.
const PLURAL_ENDING = /(?<!s|u)s$/

export const withoutDrafts = (name: string): string => name.replace(/\.drafts$/, '')
const tableName = (name: string): string => name.replaceAll('.', '_').toLowerCase()
const byLastPart = fact((model: Model) => groupBy(model.entities.values(), ({ name }) => lastPart(name)))
const byTableName = fact((model: Model) => groupBy(model.entities.values(), ({ name }) => tableName(name)))

const only = <Item>(items: readonly Item[] | undefined): Item | undefined =>
  items?.length === 1 ? items[0] : undefined

/** The entity that a name means: after one of the prefixes, in full, as a table's name, or as the only one that ends so. */
function findEntity(project: Project, name: string, prefixes: readonly string[] = []): Entity | undefined {
  const model = modelOf(project)
  const prefixed = prefixes.map(prefix => model.entities.get(`${prefix}.${name}`)).find(Boolean)
  const found = prefixed ?? model.entities.get(name) ?? only(byTableName(model).get(tableName(name)))
  if (found) return found
  const endingSo = byLastPart(model)
    .get(lastPart(name))
    ?.filter(entity => entity.name.endsWith(`.${name}`))
  return only(endingSo?.filter(entity => !entity.service)) ?? only(endingSo)
}

/** An entity that is named by a string, with or without `.drafts`. */
export function entityNamed(project: Project, written: string, prefixes: readonly string[] = []): EntityValue {
  const name = withoutDrafts(written)
  return { kind: 'entity', name, entity: findEntity(project, name, prefixes), drafts: name !== written }
}

/** The entity that a definition, a cds-typer class or a constant name stands for. */
export function entityOf(node: Node, prefixes: readonly string[] = []): EntityValue | undefined {
  const value = valueOf(node)
  if (value.kind === 'entity') return value
  const isName = value.kind === 'constant' && typeof value.value === 'string' && DOTTED_NAME.test(value.value)
  return isName ? entityNamed(scriptOf(node).project, String(value.value), prefixes) : undefined
}

/** The module that cds-typer generates for a namespace or service. It is not read: the model says the same. */
export function typerNamespace(script: Script, specifier: string): NamespaceValue | undefined {
  const match = TYPER_MODULE.exec(specifier)
  if (!match) return undefined
  const prefix = (match[1] ?? '').replace(INDEX_OR_TRAILING_SLASH, '').replaceAll('/', '.')
  return { kind: 'namespace', prefixes: [prefix], from: 'typer', script }
}

export function memberOfNamespace(namespace: NamespaceValue, key: string): Value {
  if (key === ITEM) return UNKNOWN
  if (namespace.from === 'typer') return typerExport(namespace, key)
  const { project } = namespace.script
  const { entities } = modelOf(project)
  const name = withoutDrafts(key)
  const inNamespace = namespace.prefixes?.map(prefix => entities.get(`${prefix}.${name}`)).find(Boolean)
  const entity = namespace.prefixes ? (inNamespace ?? entities.get(name)) : findEntity(project, name)
  return { kind: 'entity', name, entity, drafts: name !== key, namespace }
}

// cds-typer exports each entity under a singular and a plural name, and appends `_` where the two would be the same.
const pluralsOf = (name: string): string[] => [`${name}s`, `${name}es`, name.replace(/y$/, 'ies')]
const singularsOf = (name: string): string[] => [
  name.replace(/(_|s)$/, ''),
  name.replace(/es$/, ''),
  name.replace(/ies$/, 'y')
]

function typerExport(namespace: NamespaceValue, key: string): Value {
  const [prefix = ''] = namespace.prefixes ?? []
  const { entities, services } = modelOf(namespace.script.project)
  const service = services.get(prefix)
  if (key === 'default' || key === lastPart(prefix)) {
    if (service && !service.entities.has(key)) return namespace
  }
  if (key === 'name' && service) return constant(prefix)
  if (service?.actions.has(key) || service?.events.has(key)) return { kind: 'operation', name: key }

  const inNamespace = (name: string): Entity | undefined => entities.get(prefix ? `${prefix}.${name}` : name)
  const exact = inNamespace(key)
  const inflected = (spellings: string[]): Entity | undefined => spellings.map(inNamespace).find(Boolean)
  const ofSingular = inflected(pluralsOf(key))
  const entity = exact ?? ofSingular ?? inflected(singularsOf(key))
  if (!entity) return UNKNOWN
  const singular = exact ? !PLURAL_ENDING.test(key) : entity === ofSingular
  return { kind: 'entity', name: entity.localName, entity, drafts: false, singular, namespace }
}

export function memberOfEntity(value: EntityValue, key: string): Value {
  if (key === 'drafts') return { ...value, drafts: true }
  if (key === 'actions') return { kind: 'operation' }
  if (key !== 'name' || !value.entity) return UNKNOWN
  return constant(value.entity.name + (value.drafts ? '.drafts' : ''))
}

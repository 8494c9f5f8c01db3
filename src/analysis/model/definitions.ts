import type { Location } from '../location.js'

/** An annotation as it ends up after `annotate`, `extend` and propagation. Its location is that of its name. */
export interface Annotation {
  /** With the `@`, and flattened: `@cache: { byClient }` is `@cache.byClient`. */
  name: string
  /** As in CSN. */
  value: unknown
  location: Location
}

export interface Definition {
  /** The full name of a service, entity or unbound action; the own name of an element, parameter or bound action. */
  name: string
  /** Where its name is declared. */
  location: Location
  annotations: ReadonlyMap<string, Annotation>
  /** False when a missing package or a broken file may hide a part of it. */
  known: boolean
}

/** An element, or a parameter of an action. */
export interface Element extends Definition {
  /** The built-in type after named types are resolved, without `cds.`: `String`, `UUID`, `Association`. None if unknown, structured or `many`. */
  type?: string
  key: boolean
  notNull: boolean
  hasDefault: boolean
  isEnum: boolean
  /** The item of a `many` type. */
  items?: Element
  /** The members of a structure. */
  elements?: ReadonlyMap<string, Element>
  /** Of an association or composition. */
  target?: Entity
  toMany: boolean
}

export interface Action extends Definition {
  kind: 'action' | 'function'
  /** The name that handlers register for. */
  localName: string
  params: ReadonlyMap<string, Element>
  boundTo?: Entity
  service?: Service
}

export interface Entity extends Definition {
  /** Without the service's name; the full name outside a service. */
  localName: string
  service?: Service
  /** What the runtime has: declared elements, foreign keys, flattened structures, and those of drafts. */
  elements: ReadonlyMap<string, Element>
  /** Bound actions and functions. */
  actions: ReadonlyMap<string, Action>
  /** The one entity that it projects or selects from. */
  source?: Entity
  /** It is draft-enabled, or a composition of a draft-enabled entity leads to it. */
  hasDrafts: boolean
}

export interface Service extends Definition {
  /** By local name, auto-exposed ones included. */
  entities: ReadonlyMap<string, Entity>
  /** Unbound actions and functions, by local name. */
  actions: ReadonlyMap<string, Action>
  /** Declared events, by local name. Their `elements` are the payload. */
  events: ReadonlyMap<string, Element>
  /** Imported from another system, not served by this project. */
  external: boolean
  /** It has a protocol, so that callers from outside can reach it. */
  exposed: boolean
}

export interface Model {
  /** By full name. */
  services: ReadonlyMap<string, Service>
  /** By full name. */
  entities: ReadonlyMap<string, Entity>
  /** False when a missing package or a broken file may hide whole definitions. */
  complete: boolean
}

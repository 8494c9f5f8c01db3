import type { Location } from '../location.js'

/** One word of a CDS expression. A path such as `author.name` or `$user.id` is one token; its filters follow it. */
export interface Token {
  kind: 'path' | 'keyword' | 'function' | 'string' | 'number' | 'boolean' | 'null' | 'other'
  /** Keywords and operators are in lower case, strings have no quotes. */
  text: string
  /** It stands in the `[ ]` of a path, where names are those of the association's target. */
  inFilter?: boolean
  location: Location
}

/** A value inside an annotation, with its place. */
export type Value = { location: Location } & (
  | { kind: 'string'; text: string }
  /** `path` is a bare name such as `Admin` or `author.name`; `symbol` is `#Name`; `other` is a date, time or binary literal. */
  | { kind: 'path' | 'symbol' | 'other'; text: string }
  | { kind: 'number' | 'boolean' | 'null' }
  /** Anything in parentheses. */
  | { kind: 'expression'; tokens: readonly Token[] }
  | { kind: 'array'; items: readonly Value[] }
  | { kind: 'record'; fields: readonly Field[] }
)

/** A member of a record. Its location is that of its name. */
export interface Field {
  name: string
  location: Location
  written: Value
}

/** An annotation as it ends up after `annotate`, `extend` and propagation. Its location is that of its name. */
export interface Annotation extends Field {
  /** With the `@`, and flattened: `@cache: { byClient }` is `@cache.byClient`. */
  name: string
  /** As in CSN. An expression is `{ '=': <its tokens, joined by spaces> }`. */
  value: unknown
  /** It comes from an aspect, a type or the projected entity. */
  inherited: boolean
}

export interface Definition {
  /** The full name of a service, entity or unbound action; the own name of an element, parameter or bound action. */
  name: string
  /** Where its name is declared. */
  location: Location
  /** Without those that `null` takes back. */
  annotations: ReadonlyMap<string, Annotation>
  /** Where its own `@name: null` takes an annotation back. */
  withdrawnAt(annotation: string): Location | undefined
  /** What it takes annotations from: the aspects that it includes, the entity that it projects, the member that it copies. */
  inheritsFrom: readonly Definition[]
  /** Its doc comment. */
  doc?: string
  /** False when a missing package or a broken file may hide a part of it, such as a foreign key or an auto-exposed entity. */
  known: boolean
  /** Weaker than `known`: its annotations and declared members are all there, though a member's type or target may be unknown. */
  intact: boolean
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
  isComposition: boolean
  /** An association with an `on` condition, and so without foreign keys. */
  hasCondition: boolean
  /** An association that has foreign keys, listed or implied. */
  hasForeignKeys: boolean
  /** Filled by `@cds.on.insert` or `@cds.on.update`. */
  managed: boolean
  virtual: boolean
  localized: boolean
  /** Declared as `name = expression`. */
  calculated?: 'on-read' | 'stored'
  /** Why it exists without being declared. */
  generated?: 'foreign-key' | 'flattened' | 'draft' | 'texts'
  /** What it gives rise to at run time: foreign keys, or the members of a structure. */
  expansion: readonly Element[]
  /** The association of a foreign key, or the structure of a flattened element. */
  generatedFrom?: Element
  /** The element that a view's column selects, or that an include brings in. */
  origin?: Element
}

export interface Action extends Definition {
  kind: 'action' | 'function'
  /** The name that handlers register for. */
  localName: string
  /** Without the binding parameter. */
  params: ReadonlyMap<string, Element>
  returns?: Element
  boundTo?: Entity
  service?: Service
}

/** The query of a view or projection. */
export interface View {
  /** Its `from`, or that of a subquery there, has a `join`. */
  joins: boolean
  /** It, or a subquery in its `from`, is a `union`. */
  unites: boolean
  /** Its own `where`. */
  where?: readonly Token[]
  /** It has `where`, `group by`, `having`, `distinct`, `limit` or a filter in `from`. */
  narrows: boolean
  /** It has `group by`, `distinct` or an aggregate. */
  groups: boolean
  /** It only picks, renames or excludes the elements of one entity. */
  picksOnly: boolean
}

export interface Entity extends Definition {
  /** Without the service's name; the full name outside a service. */
  localName: string
  service?: Service
  /** What the runtime has: declared elements, foreign keys, flattened structures, and those of drafts. */
  elements: ReadonlyMap<string, Element>
  /** As in the model: nothing flattened, no foreign keys and nothing of drafts. */
  declaredElements: ReadonlyMap<string, Element>
  /** Bound actions and functions. */
  actions: ReadonlyMap<string, Action>
  /** The one entity that it projects or selects from. */
  source?: Entity
  /** The entity without a query at the end of its chain of sources; itself if it has no query. */
  table?: Entity
  view?: View
  /** The full names of the aspects and entities that it includes, at any depth. */
  includes: readonly string[]
  /** It is draft-enabled, or a composition of a draft-enabled entity leads to it. */
  hasDrafts: boolean
  /** The compiler added it to its service. */
  autoExposed: boolean
  /** The compiler made it for the translations of `localized` elements. */
  holdsTexts: boolean
  singleton: boolean
  /** A singleton or a code list, or a projection of one. */
  small: boolean
  /** Imported from another system, or a projection of such an entity. */
  external: boolean
  /** The project's database holds it, as a table or a view. */
  stored: boolean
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
  /** Such as `odata`, `rest` or `graphql`. */
  protocols: readonly string[]
}

export interface Model {
  /** By full name. */
  services: ReadonlyMap<string, Service>
  /** By full name. */
  entities: ReadonlyMap<string, Entity>
  /** The full name of every definition, types and aspects too. */
  names: ReadonlySet<string>
  /** Every proper prefix of those names: namespaces, contexts, services. */
  namespaces: ReadonlySet<string>
  /** False when a missing package or a broken file may hide whole definitions. */
  complete: boolean
  /** Whether a missing package, a plugin or a broken file may define this full name. */
  mayHide(name: string): boolean
}

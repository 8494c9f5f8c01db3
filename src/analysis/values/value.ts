import type { Handler } from '../handlers/handler.js'
import type { Entity, Service } from '../model/definitions.js'
import type { ClassNode, FunctionNode, Node, t } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'

/** The way into a value: property names, indexes such as `'0'`, `ITEM` and `CALL`. */
export type Path = readonly string[]
/** In a path: any item of a list, or a property whose name is not known. */
export const ITEM = '[]'
/** In the path of an external value: the result of calling what stands before it, with or without `new`. */
export const CALL = '()'
export const CDS = '@sap/cds'

export type Constant = string | number | boolean | null | undefined

/**
 * Something from a package, a Node.js module (without `node:`) or the module `global`.
 * `cds.log('x').info` is `@sap/cds` with `['log', '()', 'info']`; the global `SELECT` is `@sap/cds` with `['ql', 'SELECT']`.
 */
export interface ExternalValue {
  kind: 'external'
  module: string
  path: Path
}

export interface FunctionValue {
  kind: 'function'
  node: FunctionNode
  /** The arguments that `bind` put in front. */
  bound: readonly Node[]
}

export interface Transaction {
  /** `request`: it joins the request's. `root`: it is a new one. */
  kind: 'request' | 'root' | 'unknown'
  /** The call of `tx` or `transaction`. */
  call?: t.CallExpression
}

/** A CAP service, or a transaction on one. */
export interface ServiceValue {
  kind: 'service'
  role: 'application' | 'database' | 'remote' | 'messaging' | 'unknown'
  /** The model's services that it stands for; none if it is not bound to one. */
  definitions: readonly Service[]
  /** The project's class or function that implements it, when it is reached from there. */
  home?: ClassNode | FunctionNode
  transaction?: Transaction
  /** Calls are stored, and sent after the commit. */
  queued?: boolean
}

/** `srv.entities`, `cds.entities('ns')` or a cds-typer module: definitions by their name after one of the prefixes. */
export interface NamespaceValue {
  kind: 'namespace'
  /** Service names or namespaces. Undefined when they are not known. */
  prefixes: readonly string[] | undefined
  from: 'service' | 'model' | 'typer'
  script: Script
}

export interface EntityValue {
  kind: 'entity'
  /** As the code writes it, without `.drafts`. */
  name: string
  /** Undefined when the model does not have it, or when it cannot be told which one is meant. */
  entity: Entity | undefined
  drafts: boolean
  /** A singular cds-typer class. */
  singular?: boolean
  /** Where the code took it from; none for a name in a string. */
  namespace?: NamespaceValue
}

/** A CAP request, or a part of it: `req.data.id` has the path `['data', 'id']`. */
export interface RequestValue {
  kind: 'request'
  /** Whose request it can be. Empty when only a type annotation says that it is one. */
  handlers: readonly Handler[]
  path: Path
}

/** What a query or service call gave, or what a handler gets from `next()` or as its `after` result; or a part of it. */
export interface ResultValue {
  kind: 'result'
  /** The first call of the query, for `queryAt`. */
  head?: Node
  /** The `run`, `send` or `next` call that gave it. */
  call?: t.CallExpression
  /** Set when it is the answer to these handlers' own request. */
  handlers?: readonly Handler[]
  path: Path
}

export type Value =
  | { kind: 'unknown' }
  /** Nothing is known yet, because the question is still being answered. It gives way to any other value. */
  | { kind: 'pending' }
  /** One of these; `alternativesOf` lists them. */
  | { kind: 'several'; values: readonly Value[] }
  | { kind: 'constant'; value: Constant }
  | ExternalValue
  | FunctionValue
  | { kind: 'class'; node: ClassNode }
  | { kind: 'instance'; node: ClassNode }
  | { kind: 'object'; node: t.ObjectExpression | t.TSEnumDeclaration }
  /** With `awaited`, the list that `Promise.all` makes of the literal. */
  | { kind: 'array'; node: t.ArrayExpression; awaited?: boolean }
  /** A rest parameter: the function's arguments from this index on. */
  | { kind: 'arguments'; node: FunctionNode; from: number }
  | { kind: 'module'; script: Script }
  | { kind: 'promise'; of: Value }
  | ServiceValue
  | NamespaceValue
  | EntityValue
  /** `srv.actions`, `Books.actions` and their kin; with a name, one of them. */
  | { kind: 'operation'; name?: string }
  | RequestValue
  | { kind: 'next'; handlers: readonly Handler[] }
  /** Express's request or response, or a part of it. */
  | { kind: 'http'; side: 'request' | 'response'; path: Path }
  /** A query that has not run. `queryAt(head)` describes it. */
  | { kind: 'query'; head: Node }
  | ResultValue

export const UNKNOWN: Value = { kind: 'unknown' }
export const PENDING: Value = { kind: 'pending' }
export const DATABASE: ServiceValue = { kind: 'service', role: 'database', definitions: [] }

export const constant = (value: Constant): Value => ({ kind: 'constant', value })
export const external = (module: string, ...path: string[]): ExternalValue => ({ kind: 'external', module, path })
export const promiseOf = (value: Value): Value => ({ kind: 'promise', of: awaited(value) })

export function alternativesOf(value: Value): readonly Value[] {
  return value.kind === 'several' ? value.values : [value]
}

export function samePath(a: Path, b: Path): boolean {
  return a.length === b.length && startsWith(a, b)
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.every((step, index) => path[index] === step)
}

/** Whether the value is `req.query`. */
export const isRequestQuery = (value: Value): boolean => value.kind === 'request' && samePath(value.path, ['query'])

export const isIndex = (step: string | undefined): boolean => step === ITEM || /^\d+$/.test(step ?? '')

/** What `await` makes of a value. */
export function awaited(value: Value): Value {
  if (value.kind === 'several')
    return { kind: 'several', values: value.values.flatMap(one => alternativesOf(awaited(one))) }
  if (value.kind === 'promise') return value.of
  return value.kind === 'query' ? { kind: 'result', head: value.head, path: [] } : value
}

import type { Location } from '../location.js'

/** A value in a JSON or YAML file. Its own lines are those of the value. */
export interface DataNode extends Location {
  kind: 'object' | 'array' | 'scalar'
  /** The name under which an object holds it. */
  key?: string
  /** The line of that name; without one, the first line of the value. */
  keyLine: number
  /** Of a scalar. */
  value?: string | number | boolean | null
  /** Of an object. Where a key is repeated, the last one counts. */
  entries: ReadonlyMap<string, DataNode>
  /** Of an array. */
  items: readonly DataNode[]
}

export interface DataFault {
  line: number
  /** It never quotes the file. */
  message: string
}

export interface DataFile {
  /** One for JSON, any number for YAML. After a fault, what could be recovered. */
  documents: readonly DataNode[]
  /** The first syntax fault. */
  fault?: DataFault
}

export const EMPTY: Pick<DataNode, 'entries' | 'items'> = { entries: new Map(), items: [] }

/** The value under these keys, one for each level. */
export function child(node: DataNode | undefined, ...keys: string[]): DataNode | undefined {
  return keys.reduce<DataNode | undefined>((parent, key) => parent?.entries.get(key), node)
}

export function dataStringOf(node: DataNode | undefined): string | undefined {
  return typeof node?.value === 'string' ? node.value : undefined
}

/** The strings of an array, or the one string that stands in its place. */
export function dataStringsOf(node: DataNode | undefined): string[] {
  return (node?.kind === 'array' ? node.items : [node]).flatMap(item => dataStringOf(item) ?? [])
}

/** Whether JavaScript would take the value as true. */
export function isTruthy(node: DataNode | undefined): boolean {
  return node !== undefined && (node.kind !== 'scalar' || Boolean(node.value))
}

/** The node and all that it holds, parents first. */
export function* descendants(node: DataNode | undefined): Generator<DataNode> {
  const pending = node ? [node] : []
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next
    for (const inner of [...next.entries.values(), ...next.items].reverse()) pending.push(inner)
  }
}

/** The line of the node's key. */
export function keyLocation({ path, keyLine, key }: DataNode, symbol = key): Location {
  return { path, line: keyLine, endLine: keyLine, symbol }
}

/** The first line of the node's value. */
export function valueLocation({ path, line, key }: DataNode, symbol = key): Location {
  return { path, line, endLine: line, symbol }
}

/** Every key and every string in the node. */
export function stringsWithin(node: DataNode | undefined): string[] {
  return [...descendants(node)].flatMap(inner => dataStringOf(inner) ?? [...inner.entries.keys()])
}

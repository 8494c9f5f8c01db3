import { child, isTruthy, type DataNode } from '../data/data-node.js'

/** An object that the merge owns, and may still change. */
interface Draft extends DataNode {
  entries: Map<string, DataNode>
}

export const isProfileKey = (key: string): boolean => key.startsWith('[')

/**
 * Lays settings over each other as CAP does. A later source wins. Within one object the sections of active profiles
 * win, in the order of `profiles`. A section such as `[production!]` wins over all sources.
 */
export function mergeSettings(sources: readonly DataNode[], profiles: readonly string[]): DataNode | undefined {
  const important: { target: Draft; section: DataNode }[] = []

  function lay(target: Draft, source: DataNode): void {
    for (const [key, value] of source.entries) {
      if (!isProfileKey(key)) set(target, key, value)
      else if (key.endsWith('!]') && profiles.includes(key.slice(1, -2))) important.push({ target, section: value })
    }
    for (const profile of profiles) {
      const section = child(source, `[${profile}]`)
      if (section) lay(target, section)
    }
  }

  function set(target: Draft, key: string, value: DataNode): void {
    const earlier = target.entries.get(key)
    // `"db": true` switches a service on and keeps the kind that it has.
    if (value.value === true && isTruthy(child(earlier, 'kind'))) return
    if (value.kind !== 'object') {
      target.entries.set(key, value)
      return
    }
    const merged = draftOf(value, earlier?.kind === 'object' ? (earlier as Draft) : undefined)
    target.entries.set(key, merged)
    lay(merged, value)
  }

  const last = sources.at(-1)
  if (!last) return undefined
  const settings = draftOf(last)
  for (const source of sources) lay(settings, source)
  for (const { target, section } of important) lay(target, section)
  return settings
}

function draftOf(place: DataNode, earlier?: Draft): Draft {
  return { ...place, entries: earlier?.entries ?? new Map<string, DataNode>() }
}

/** Writes each `"auth": "mocked"` under `requires` out as `"auth": { "kind": "mocked" }`. */
export function withKindsSpelledOut(settings: DataNode): DataNode {
  return mapEntries(settings, (value, key) => {
    if (isProfileKey(key)) return withKindsSpelledOut(value)
    return key === 'requires' ? servicesSpelledOut(value) : value
  })
}

function servicesSpelledOut(requires: DataNode): DataNode {
  return mapEntries(requires, (value, key) => (isProfileKey(key) ? servicesSpelledOut(value) : spelledOut(value)))
}

export function spelledOut(service: DataNode): DataNode {
  if (typeof service.value !== 'string') return service
  return { ...service, kind: 'object', value: undefined, entries: new Map([['kind', service]]) }
}

function mapEntries(node: DataNode, change: (value: DataNode, key: string) => DataNode): DataNode {
  return { ...node, entries: new Map([...node.entries].map(([key, value]) => [key, change(value, key)])) }
}

import { parse } from 'jsonc-parser'

export type JsonObject = Readonly<Record<string, unknown>>

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function objectOf(value: unknown): JsonObject {
  return isObject(value) ? value : {}
}

/** As much of a JSON object as can be read. A fault in the file is for the rules to report. */
export function readLeniently(text: string | undefined): JsonObject {
  try {
    return objectOf(parse(text ?? ''))
  } catch (error) {
    if (error instanceof RangeError) return {}
    throw error
  }
}

/** The dependencies of every kind in a `package.json`, with their ranges. */
export function dependencyRangesOf(manifest: JsonObject): JsonObject {
  const kinds = ['peerDependencies', 'optionalDependencies', 'devDependencies', 'dependencies']
  return Object.fromEntries(kinds.flatMap(kind => Object.entries(objectOf(manifest[kind]))))
}

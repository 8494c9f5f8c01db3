import type { Location } from '../location.js'

/** The first of the hits that lie in one place. What projections and includes inherit is written only once. */
export function* oncePerPlace<Hit extends { at: Location }>(hits: Iterable<Hit>): Generator<Hit> {
  const seen = new Set<string>()
  for (const hit of hits) {
    const place = `${hit.at.path}:${hit.at.line}`
    if (!seen.has(place)) yield hit
    seen.add(place)
  }
}

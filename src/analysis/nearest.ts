import { distance } from 'fastest-levenshtein'

/** The candidate that `name` most likely misspells, or undefined when none is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase()
  let best: string | undefined
  // Two edits turn a name of one or two letters into any other short one.
  let bestDistance = Math.min(Math.max(2, Math.floor(name.length / 3)) + 1, name.length)
  for (const candidate of candidates) {
    const edits = distance(wanted, candidate.toLowerCase())
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits]
  }
  return best
}

/** The end of a message that names something unknown: a suggestion, or a full stop. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const suggestion = nearest(name, candidates)
  return suggestion === undefined ? '.' : `; did you mean \`${suggestion}\`?`
}

import { addTo } from '../analysis/fact.js'
import { isBareName } from './names.js'
import type { Span } from './span.js'

const SHORTEST = 4
const SHORTEST_UNMISTAKABLE = 6
// Hiding `postgres` in the name of the package beside it would only tell the reader what the password is.
const DEFAULT_PASSWORD = /^(?:postgres|admin|root|user|test|dummy|initial|welcome)$/i
const WORD_CHARACTER = /[\p{L}\p{N}_]/u
const QUOTE = /['"`‘’“”]/

/** Whether a value can hardly be anything but the secret, wherever it stands. `admin` can. */
export function isUnmistakable(value: string): boolean {
  if (value.length < SHORTEST_UNMISTAKABLE) return false
  return value.length >= 16 || /[^\p{L}\s_./-]/u.test(value)
}

/** Secrets that were found in one place, to be recognised in any other. */
export class KnownSecrets {
  private readonly kinds = new Map<string, string>()
  // Looking a position up by its first characters, then by length, does not slow down with the number of secrets.
  private readonly lengthsByStart = new Map<number, number[]>()

  add(value: string, kind: string): void {
    if (value.length < SHORTEST || this.kinds.has(value) || isBareName(value) || DEFAULT_PASSWORD.test(value)) return
    this.kinds.set(value, kind)
    const start = startAt(value, 0)
    if (!this.lengthsByStart.get(start)?.includes(value.length)) addTo(this.lengthsByStart, start, value.length)
  }

  has(value: string): boolean {
    return this.kinds.has(value)
  }

  quotedIn(text: string): Span[] {
    const spans: Span[] = []
    if (this.kinds.size === 0) return spans
    for (let start = 0; start + SHORTEST <= text.length; start++) {
      const lengths = this.lengthsByStart.get(startAt(text, start))
      if (!lengths) continue
      let reached = start
      for (const length of lengths) {
        const end = start + length
        const kind = end <= text.length ? this.kinds.get(text.slice(start, end)) : undefined
        if (kind === undefined || !standsAlone(text, start, end)) continue
        spans.push({ start, end, kind })
        reached = Math.max(reached, end - SHORTEST)
      }
      start = reached
    }
    return spans
  }
}

/** A number that is the same wherever the same four characters stand. It is cheaper to make than a slice. */
function startAt(text: string, position: number): number {
  let hash = 0
  for (let index = position; index < position + SHORTEST; index++)
    hash = ((hash << 7) ^ text.charCodeAt(index)) & 0xfffffff
  return hash
}

/** A secret that is also an ordinary word counts only as a whole word, and a short one only in quotes. */
function standsAlone(text: string, start: number, end: number): boolean {
  if (isUnmistakable(text.slice(start, end))) return true
  const around = [text.charAt(start - 1), text.charAt(end)]
  if (end - start < 8) return around.every(char => QUOTE.test(char))
  return !around.some(char => WORD_CHARACTER.test(char))
}

/** Such as "a, b and c". `Intl.ListFormat` would do the same, but takes milliseconds to load its data. */
export function listOf(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1) ?? ''}`
}

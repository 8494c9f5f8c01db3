import { groupBy, keyedFact } from '../analysis/fact.js'
import type { Files } from '../analysis/project.js'

// With a backtick or `${` in it, it may be part of a template, where an edit matters.
const TRAILING_COMMENT = /(?<=[),;{}]) +\/\/ [^`$\n]{0,300}$/gm

/**
 * The items on each side that have no counterpart on the other. Each way to compare names the traits that must be equal;
 * the closest comes first. An item has one counterpart at most, so a second copy is left over.
 */
export function unpaired<Item extends object>(
  before: readonly Item[],
  after: readonly Item[],
  comparisons: readonly (readonly (keyof Item)[])[]
): { gone: Item[]; added: Item[] } {
  const free = new Set(before)
  const leftOver = new Set(after)
  for (const traits of comparisons) {
    const keyOf = (item: Item): string => traits.map(trait => item[trait]).join('\0')
    const waiting = groupBy([...free].reverse(), keyOf)
    for (const item of leftOver) {
      const counterpart = waiting.get(keyOf(item))?.pop()
      if (!counterpart) continue
      free.delete(counterpart)
      leftOver.delete(item)
    }
  }
  return { gone: [...free], added: [...leftOver] }
}

/** A file's lines without what a formatter changes: white space, separators, parentheses, quotes and end-of-line comments. */
export const bareLines = keyedFact((files: Files, path: string): readonly string[] => {
  const code = (files.text(path) ?? '').replace(TRAILING_COMMENT, '')
  return code
    .replace(/[^\S\n]|[,;()]/g, '')
    .replaceAll('"', "'")
    .split('\n')
})

/** Of the lines from `line` to `endLine`, which count from 1. */
export function bareText(files: Files, path: string, line: number, endLine = line): string {
  return bareLines(files, path)
    .slice(Math.max(line - 1, 0), endLine)
    .join('')
}

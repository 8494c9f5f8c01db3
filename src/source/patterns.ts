import ignore from 'ignore'

/** Tests a tree path. A folder's path ends in `/`. */
export type Matcher = (path: string) => boolean

/** Matches as a `.gitignore` with these lines would. */
export function matcherOf(patterns: readonly string[]): Matcher {
  if (patterns.length === 0) return () => false
  const matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add([...patterns])
  return path => matcher.ignores(path)
}

import { groupBy } from '../analysis/fact.js'
import { symbolAt } from '../analysis/handlers/symbols.js'
import type { Location } from '../analysis/location.js'
import { isUi5Module } from '../analysis/modules/own-code.js'
import type { Project } from '../analysis/project.js'
import { locationOf, type Node } from '../analysis/syntax/nodes.js'
import { scriptAt } from '../analysis/syntax/scripts.js'
import { messageOf, ReviewError } from '../review-error.js'
import type { Category } from '../rules/categories.js'
import type { Hit, Rule } from '../rules/rule.js'
import { fileThatBreaks } from './culprit.js'
import type { Finding } from './finding.js'

const ABOUT_THE_SERVER = new Set<Category>(['Security', 'Concurrency', 'Performance'])

export interface RunOptions {
  /** Calls the rules' hooks for single files on these paths alone. */
  only?: ReadonlySet<string>
  onProgress?: (step: string) => void
}

/** Runs the rules on the files in scope. A rule that throws fails the review: a skipped check must not look like a pass. */
export function runRules(project: Project, rules: readonly Rule[], { only, onProgress }: RunOptions = {}): Finding[] {
  const batches: Finding[][] = []
  for (const [paths, hook] of [
    [project.reviewed, 'script'],
    [project.reviewedTests, 'test']
  ] as const) {
    if (!rules.some(rule => hook in rule)) continue
    for (const [index, path] of [...paths].entries()) {
      if (only && !only.has(path)) continue
      onProgress?.(`Checking file ${index + 1} of ${paths.size}`)
      batches.push(runOnScript(project, rules, path, hook))
    }
  }
  for (const rule of rules.filter(candidate => 'project' in candidate)) {
    onProgress?.(`Checking the project for ${rule.id}`)
    batches.push(
      findingsOf(
        rule,
        () => rule.project?.(project),
        () => fileThatBreaks(rule, project)
      )
    )
  }
  const standing = batches.flat().filter(finding => finding.status === 'new' || isInScope(project, finding.path))
  const copies = groupBy(standing, ({ rule, path, line, message }) => [rule.id, path, line, message].join('\0'))
  return [...copies.values()].flatMap(group => group.slice(0, 1))
}

/** What the rules find in one script, whether it is in scope or not. */
export function runOnScript(
  project: Project,
  rules: readonly Rule[],
  path: string,
  hook: 'script' | 'test'
): Finding[] {
  const script = scriptAt(project, path)
  if (!script) return []
  const applying = isUi5Module(script) ? rules.filter(appliesInBrowser) : rules
  return applying.flatMap(rule =>
    findingsOf(
      rule,
      () => rule[hook]?.(script, project),
      () => path
    )
  )
}

const appliesInBrowser = ({ category, alsoInBrowser }: Rule): boolean =>
  alsoInBrowser ?? !ABOUT_THE_SERVER.has(category)

function isInScope(project: Project, path: string): boolean {
  return project.reviewed.has(path) || project.reviewedTests.has(path)
}

function findingsOf(rule: Rule, check: () => Iterable<Hit> | undefined, culprit: () => string | undefined): Finding[] {
  try {
    return Array.from(check() ?? [], hit => findingOf(rule, hit))
  } catch (error) {
    if (error instanceof ReviewError) throw error
    throw new ReviewError(
      `Rule ${rule.id} failed on ${culprit() ?? 'the project as a whole'}: ${messageOf(error)}. Please report this. Until it is fixed, turn the rule off or exclude the file in .cap-review.yml.`,
      { cause: error }
    )
  }
}

function findingOf(rule: Rule, { at, symbol, causedByChange, ...details }: Hit): Finding {
  const place: Location & { node?: Node } = 'type' in at ? { ...locationOf(at), node: at } : at
  return {
    rule,
    path: place.path,
    line: place.line,
    endLine: place.endLine,
    symbol: symbol ?? place.symbol ?? (place.node ? symbolAt(place.node) : '<module>'),
    ...details,
    ...(causedByChange && { status: 'new' })
  }
}

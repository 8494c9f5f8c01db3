import { symbolAt } from '../analysis/handlers/symbols.js'
import type { Location } from '../analysis/location.js'
import type { Project } from '../analysis/project.js'
import { locationOf, type Node } from '../analysis/syntax/nodes.js'
import { scriptAt } from '../analysis/syntax/scripts.js'
import { messageOf, ReviewError } from '../review-error.js'
import type { Hit, Rule } from '../rules/rule.js'
import type { Finding } from './finding.js'

export interface RunOptions {
  /** Calls the rules' hooks for single files on these paths alone. */
  only?: ReadonlySet<string>
  onProgress?: (step: string) => void
}

/** Runs the rules on the files in scope. A rule that throws fails the review: a skipped check must not look like a pass. */
export function runRules(project: Project, rules: readonly Rule[], { only, onProgress }: RunOptions = {}): Finding[] {
  const findings = new Map<string, Finding>()

  function collect(rule: Rule, where: string, check: () => Iterable<Hit> | undefined): void {
    try {
      for (const hit of check() ?? []) {
        const finding = findingOf(rule, hit)
        if (!hit.causedByChange && !project.reviewed.has(finding.path) && !project.reviewedTests.has(finding.path))
          continue
        const key = [rule.id, finding.path, finding.line, finding.message].join('\0')
        if (!findings.has(key)) findings.set(key, finding)
      }
    } catch (error) {
      if (error instanceof ReviewError) throw error
      throw new ReviewError(
        `Rule ${rule.id} failed on ${where}: ${messageOf(error)}. Please report this. Until it is fixed, turn the rule off or exclude the file in .cap-review.yml.`,
        { cause: error }
      )
    }
  }

  for (const [paths, hook] of [
    [project.reviewed, 'script'],
    [project.reviewedTests, 'test']
  ] as const) {
    if (!rules.some(rule => hook in rule)) continue
    for (const [index, path] of [...paths].entries()) {
      if (only && !only.has(path)) continue
      onProgress?.(`Checking file ${index + 1} of ${paths.size}`)
      const script = scriptAt(project, path)
      if (script) for (const rule of rules) collect(rule, path, () => rule[hook]?.(script, project))
    }
  }
  for (const rule of rules.filter(candidate => 'project' in candidate)) {
    onProgress?.(`Checking the project for ${rule.id}`)
    collect(rule, 'the project as a whole', () => rule.project?.(project))
  }
  return [...findings.values()]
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

import { fact } from '../analysis/fact.js'
import type { Project } from '../analysis/project.js'
import type { Configuration, IgnoreEntry } from '../scope/configuration.js'
import { matcherOf } from '../source/patterns.js'
import { addedDirectives, directivesAt } from './directives.js'
import type { Finding, SuppressedFinding } from './finding.js'

export interface Suppression {
  findings: Finding[]
  suppressed: SuppressedFinding[]
  /** Why a comment did not suppress its finding. */
  notes: string[]
}

const addedIn = fact(addedDirectives)
const matcherOfEntry = fact((entry: IgnoreEntry) => (entry.path === undefined ? () => true : matcherOf([entry.path])))

/** Sets aside the findings that the configuration or a comment overrules with a reason. */
export function suppress(project: Project, configuration: Configuration, all: readonly Finding[]): Suppression {
  const result: Suppression = { findings: [], suppressed: [], notes: [] }
  for (const finding of all) {
    const { rule, path, line } = finding
    const entry = configuration.ignore.find(found => found.rule === rule.id && matcherOfEntry(found)(path))
    const directives = directivesAt(project, rule.id, path, line)
    const directive = configuration.inlineIgnores ? directives.find(found => found.reason !== '') : undefined
    if (entry) {
      result.suppressed.push({ ...finding, reason: entry.reason, by: 'configuration', added: false })
    } else if (directive) {
      const added = addedIn(project).has(directive)
      result.suppressed.push({ ...finding, reason: directive.reason, by: 'comment', added })
    } else {
      result.findings.push(finding)
      if (directives.length > 0) result.notes.push(withoutEffect(finding, configuration))
    }
  }
  return result
}

function withoutEffect({ rule, path, line }: Finding, { inlineIgnores }: Configuration): string {
  const cause = inlineIgnores ? 'it gives no reason after a colon' : '`inline-ignores` is off'
  return `The \`cap-review-ignore\` comment for ${rule.id} at \`${path}:${line}\` has no effect: ${cause}.`
}

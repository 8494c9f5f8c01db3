import { groupBy, keyedFact } from '../analysis/fact.js'
import type { Project } from '../analysis/project.js'
import { commentsOfFile } from './comments.js'
import { bareText, unpaired } from './pairing.js'

/** What a `cap-review-ignore` comment says about one rule. */
export interface Directive {
  rule: string
  /** Empty when the comment gives none. */
  reason: string
  path: string
  /** The comment's last line. The directive holds there and on the next. */
  line: number
  /** Those two lines, by which it is recognised in another version of the file. */
  code: string
}

const MARKER = 'cap-review-ignore'
const DIRECTIVE = /^[ \t/*#]*cap-review-ignore[ \t]+(\w+-\d+(?:[ \t,]+\w+-\d+)*)[ \t]*(?::(.*))?/gm

const directivesIn = keyedFact((project: Project, path: string): readonly Directive[] => {
  if (!project.files.text(path)?.includes(MARKER)) return []
  const directives: Directive[] = []
  for (const { text, endLine: line } of commentsOfFile(project, path)) {
    const code = bareText(project.files, path, line, line + 1)
    for (const [, ids = '', reason = ''] of text.matchAll(DIRECTIVE)) {
      for (const rule of ids.split(/[\s,]+/)) directives.push({ rule, reason: reason.trim(), path, line, code })
    }
  }
  return directives
})

const directivesByPlace = keyedFact((project: Project, path: string) =>
  groupBy(directivesIn(project, path), ({ rule, line }) => `${rule} ${line}`)
)

/** The directives for a rule on this line or the one above. */
export function directivesAt(project: Project, rule: string, path: string, line: number): Directive[] {
  return [line, line - 1].flatMap(place => directivesByPlace(project, path).get(`${rule} ${place}`) ?? [])
}

/** The directives that the change under review adds. */
export function addedDirectives(project: Project): ReadonlySet<Directive> {
  const { change } = project
  if (!change) return new Set()
  const allIn = (version: Project): Directive[] =>
    [...version.reviewed, ...version.reviewedTests].flatMap(path => directivesIn(version, path))
  const { added } = unpaired(allIn(change.base), allIn(project), [
    ['rule', 'reason', 'path', 'code'],
    ['rule', 'reason', 'code'],
    ['rule', 'reason', 'path']
  ])
  return new Set(added)
}

// A change can make unchanged code vulnerable: it passes input to a helper that builds a query, or stops cleaning it.
import { symbolAt } from '../analysis/handlers/symbols.js'
import type { Step } from '../analysis/location.js'
import type { Project } from '../analysis/project.js'
import { functionsIn } from '../analysis/syntax/functions.js'
import { importerPathsOf, pathsLoadedBy } from '../analysis/syntax/importers.js'
import { locationOf } from '../analysis/syntax/nodes.js'
import { scriptAt } from '../analysis/syntax/scripts.js'
import type { Rule } from '../rules/rule.js'
import type { Finding } from './finding.js'
import { runOnScript } from './run-rules.js'

/** The security findings outside the scope that the base lacks, each placed where its input leaves the changed files. */
export function openedFlows(project: Project, rules: readonly Rule[]): Finding[] {
  const base = project.change?.base
  if (!base) return []
  const security = rules.filter(rule => rule.category === 'Security')
  const claimOf = ({ rule, symbol, message }: Finding): string => [rule.id, symbol, message].join('\0')
  return neighboursOf(project).flatMap(path => {
    const reached = runOnScript(project, security, path, 'script').filter(finding => lastStepInScope(project, finding))
    if (reached.length === 0) return []
    const earlier = new Set(runOnScript(base, security, path, 'script').map(claimOf))
    return reached.filter(finding => !earlier.has(claimOf(finding))).flatMap(finding => placedInScope(project, finding))
  })
}

/** What the changed scripts load, and what loads them with all that it loads. */
function neighboursOf(project: Project): string[] {
  const scripts = [...project.reviewed].flatMap(path => scriptAt(project, path) ?? [])
  const entries = scripts.flatMap(script => [script.path, ...importerPathsOf(script)])
  return [...pathsLoadedBy(project, entries)].filter(path => !project.reviewed.has(path))
}

function lastStepInScope(project: Project, { flow }: Finding): Step | undefined {
  return flow?.findLast(step => project.reviewed.has(step.path))
}

function placedInScope(project: Project, finding: Finding): Finding[] {
  const step = lastStepInScope(project, finding)
  if (!step) return []
  const { path, line, endLine } = step
  const message = `In \`${finding.path}:${finding.line}\`, ${finding.message}`
  return [{ ...finding, path, line, endLine, symbol: symbolOf(project, step), message, status: 'new' }]
}

function symbolOf(project: Project, { path, line }: Step): string {
  const script = scriptAt(project, path)
  const around = (script ? functionsIn(script) : []).findLast(fn => {
    const place = locationOf(fn)
    return place.line <= line && line <= place.endLine
  })
  return around ? symbolAt(around) : '<module>'
}

// SARIF 2.1.0 as GitHub code scanning reads it. It has no fingerprints, which upload-sarif computes,
// and no suppressed findings, which code scanning would show as open alerts.
import { posix } from 'node:path'
import type { Place, RedactedFinding, RedactedReview, RedactedStep } from '../redaction/redacted.js'
import { BOOKS, CATEGORIES, type Severity } from '../rules/categories.js'
import type { Rule } from '../rules/rule.js'
import { encodePath, oneLine } from './plain-text.js'
import { entryOf, readShipped, rulesOnPage, type Documented } from './rule-book.js'

type Described = Documented & Pick<Rule, 'category' | 'severity'>

const LEVELS: Record<Severity, string> = { critical: 'error', high: 'error', medium: 'warning', low: 'note' }
const BASELINE_STATES = { new: 'new', existing: 'unchanged' }
/** Code scanning calls a score over 9.0 critical. */
const SECURITY_SEVERITY = '9.5'
const LONGEST_DESCRIPTION = 1024
/** Code scanning refuses a run with more. Findings come worst first. */
const MOST_RESULTS = 25_000

export function renderSarif({ findings, prefix }: RedactedReview): string {
  const reported = findings.slice(0, MOST_RESULTS)
  const rules: Described[] = reported.length > 0 ? [...new Set(reported.map(finding => finding.rule))] : securityRules()
  const { version } = JSON.parse(readShipped('package.json')) as { version: string }
  const run = {
    tool: { driver: { name: 'cap-review', semanticVersion: version, rules: rules.map(descriptorOf) } },
    results: reported.map(finding => resultOf(finding, rules.indexOf(finding.rule), prefix))
  }
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }
  return `${JSON.stringify(log, undefined, 2)}\n`
}

/** Code scanning wants a list of rules even when there is no result. */
function securityRules(): Described[] {
  const { page, category } = BOOKS.security
  return rulesOnPage(page).map(rule => ({ ...rule, category, severity: CATEGORIES[category] }))
}

function descriptorOf(rule: Described): object {
  const { title, summary, markdown, capire } = entryOf(rule)
  const isSecurity = rule.category === 'Security'
  return {
    id: rule.id,
    name: rule.slug,
    shortDescription: { text: title },
    fullDescription: {
      text: summary.length > LONGEST_DESCRIPTION ? `${summary.slice(0, LONGEST_DESCRIPTION - 1)}…` : summary
    },
    help: { text: markdown, markdown },
    helpUri: capire.url,
    defaultConfiguration: { level: LEVELS[rule.severity] },
    properties: {
      tags: [rule.category.toLowerCase()],
      ...(isSecurity && { 'security-severity': SECURITY_SEVERITY })
    }
  }
}

function resultOf(finding: RedactedFinding, ruleIndex: number, prefix: string): object {
  const { rule, message, symbol, flow, status } = finding
  return {
    ruleId: rule.id,
    ruleIndex,
    level: LEVELS[rule.severity],
    message: messageOf(message),
    locations: [{ physicalLocation: physicalLocationOf(finding, prefix), logicalLocations: [{ name: symbol }] }],
    codeFlows: flow?.length ? [codeFlowOf(finding, flow, prefix)] : undefined,
    baselineState: status && BASELINE_STATES[status]
  }
}

function codeFlowOf(finding: RedactedFinding, flow: readonly RedactedStep[], prefix: string): object {
  const last = flow.at(-1)
  const arrives = last?.path === finding.path && last.line === finding.line && flow.length > 1
  const steps = arrives ? flow : [...flow, { ...finding, name: finding.symbol }]
  const locations = steps.map(step => ({
    location: { physicalLocation: physicalLocationOf(step, prefix), message: messageOf(step.name) }
  }))
  return { threadFlows: [{ locations }] }
}

/** In a SARIF message `[text](target)` is a link. */
function messageOf(text: string): { text: string } {
  return { text: oneLine(text).replaceAll('](', '] (') }
}

function physicalLocationOf({ path, line, endLine, endColumn }: Place, prefix: string): object {
  return {
    artifactLocation: { uri: encodePath(posix.join(prefix, path)) },
    region: { startLine: line, startColumn: 1, endLine: Math.max(line, endLine), endColumn }
  }
}

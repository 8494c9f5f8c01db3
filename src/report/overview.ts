// The top of the report: verdict, scope, counts and index.
import type { BlockContent } from 'mdast'
import { groupBy } from '../analysis/fact.js'
import type { RedactedFinding, RedactedReview } from '../redaction/redacted.js'
import { SEVERITIES } from '../rules/categories.js'
import type { Rule } from '../rules/rule.js'
import { anchorOf, type Numbered } from './finding-blocks.js'
import {
  code,
  folded,
  joined,
  link,
  list,
  paragraph,
  sentence,
  strong,
  table,
  type Cell,
  type Inline
} from './nodes.js'
import { counted, MODE_NAMES, pathAndLines, SEVERITY_NAMES } from './plain-text.js'
import { entryOf } from './rule-book.js'

const MOST_IN_VERDICT = 5
const MOST_INDEXED_UNFOLDED = 20

export function verdictBlocks(review: RedactedReview, all: readonly Numbered[]): BlockContent[] {
  const passed = review.gate.blocking.length === 0
  const verdict = passed ? [paragraph('✅ ', strong('Passed.'), ` ${whyPassed(review)}`)] : failureBlocks(review, all)
  const added = review.suppressed.filter(finding => finding.added).length
  if (added === 0) return verdict
  const warning = strong(`This change suppresses ${counted(added, 'finding')}`)
  return [...verdict, paragraph(warning, ': ', link('#suppressed-findings', 'check the reasons'), '.')]
}

function failureBlocks(review: RedactedReview, all: readonly Numbered[]): BlockContent[] {
  const blocking = new Set(review.gate.blocking)
  const isOld = ({ finding }: Numbered): number => Number(finding.status === 'existing')
  const newFirst = all.filter(({ finding }) => blocking.has(finding)).sort((a, b) => isOld(a) - isOld(b))
  const reasons = newFirst.slice(0, MOST_IN_VERDICT).map(numbered => [paragraph(...reasonOf(numbered))])
  const next = newFirst[MOST_IN_VERDICT]
  if (next) reasons.push([paragraph(link(anchorOf(next), `and ${blocking.size - MOST_IN_VERDICT} more`))])
  return [paragraph('⛔ ', strong(`Failed: ${whatBlocks(review)} the merge.`)), list(reasons)]
}

function whyPassed({ counts, gate }: RedactedReview): string {
  if (counts.total === 0) return 'No findings.'
  const findings = counted(counts.total, 'finding')
  if (gate.failOn === 'none') return `${findings} to read; the gate is off.`
  const level = `${SEVERITY_NAMES[gate.failOn]}${gate.failOn === 'critical' ? '' : ' or worse'}`
  return `${findings} to read; only ${gate.onlyNew ? 'new ' : ''}findings that are ${level} block the merge.`
}

function whatBlocks({ gate: { blocking, onlyNew } }: RedactedReview): string {
  const bySeverity = [...groupBy(blocking, finding => finding.rule.severity)]
  const amounts = bySeverity.map(
    ([severity, { length }]) => `${length} ${onlyNew ? 'new ' : ''}${SEVERITY_NAMES[severity]}`
  )
  return `${amounts.join(', ')} ${blocking.length === 1 ? 'finding blocks' : 'findings block'}`
}

function reasonOf(numbered: Numbered): Inline[] {
  const { rule, message, status } = numbered.finding
  const mark = status === 'existing' ? ' (existing)' : ''
  return [
    link(anchorOf(numbered), rule.id),
    ' in ',
    code(pathAndLines(numbered.finding)),
    `${mark}: `,
    ...sentence(message)
  ]
}

export function scopeBlock({ mode, base, head, capVersion, profile }: RedactedReview): BlockContent {
  const facts: Inline[][] = [[`Mode: ${MODE_NAMES[mode]}`]]
  if (base) facts.push(['Base: ', code(base)])
  if (head) facts.push(['Head: ', code(head)])
  facts.push(['CAP version: ', capVersion ? code(capVersion) : 'unknown'], [`Profile: ${profile}`])
  return paragraph(...joined(facts, ' · '))
}

export function countsBlock({ mode, findings }: RedactedReview): BlockContent {
  const hasStatus = mode !== 'B'
  function row(label: Inline, group: readonly RedactedFinding[]): Cell[] {
    const existing = group.filter(finding => finding.status === 'existing').length
    const numbers = hasStatus ? [group.length, group.length - existing, existing] : [group.length]
    return [label, ...numbers.map(String)]
  }
  const bySeverity = groupBy(findings, finding => finding.rule.severity)
  return table([
    ['Severity', 'Count', ...(hasStatus ? ['New', 'Existing'] : [])],
    ...SEVERITIES.map(severity => row(SEVERITY_NAMES[severity], bySeverity.get(severity) ?? [])),
    row(strong('Total'), findings)
  ])
}

export function indexBlocks(all: readonly Numbered[]): BlockContent[] {
  const byFile = [...groupBy(all, ({ finding }) => finding.path)].sort(([a], [b]) => (a < b ? -1 : 1))
  const files = table([['File', 'Rules and lines'], ...byFile.map(([path, group]) => [code(path), linesByRule(group)])])
  const isLong = all.length > MOST_INDEXED_UNFOLDED
  return [
    rulesTable(all),
    ...(isLong ? folded(`Findings by file (${counted(byFile.length, 'file')})`, [files]) : [files])
  ]
}

function rulesTable(all: readonly Numbered[]): BlockContent {
  const rank = ({ severity }: Rule): number => SEVERITIES.indexOf(severity)
  const byRule = [...groupBy(all, ({ finding }) => finding.rule)]
  byRule.sort(([a], [b]) => rank(a) - rank(b) || (a.id < b.id ? -1 : 1))
  const rows = byRule.map(([rule, group]) => [
    link(anchorOf(group[0] as Numbered), rule.id),
    sentence(entryOf(rule).title),
    SEVERITY_NAMES[rule.severity],
    String(group.length),
    String(new Set(group.map(({ finding }) => finding.path)).size)
  ])
  return table([['Rule', 'Title', 'Severity', 'Findings', 'Files'], ...rows])
}

function linesByRule(inFile: readonly Numbered[]): Inline[] {
  const rules = [...groupBy(inFile, ({ finding }) => finding.rule.id)].map(([id, group]) => {
    const lines = group.map(numbered => [link(anchorOf(numbered), String(numbered.finding.line))])
    return [`${id}: `, ...joined(lines, ', ')]
  })
  return joined(rules, ' · ')
}

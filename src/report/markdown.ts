import type { BlockContent } from 'mdast'
import type { RedactedReview, RedactedSuppression } from '../redaction/redacted.js'
import { ReviewError } from '../review-error.js'
import type { Severity } from '../rules/categories.js'
import { findingBlocks, locationOf, type Links, type Numbered } from './finding-blocks.js'
import { code, folded, list, paragraph, sentence, strong, table, type Cell } from './nodes.js'
import { countsBlock, indexBlocks, scopeBlock, verdictBlocks } from './overview.js'
import { counted, SEVERITY_NAMES } from './plain-text.js'
import { readShipped } from './rule-book.js'
import { toMarkdown } from './serialiser.js'

const TEMPLATE = 'templates/report.md'
const SLOT = /^\{\{(\w+)\}\}$/
const MOST_ROWS_UNFOLDED = 20
const NONE = [paragraph('None.')]

/** The text of CAP-CODE-REVIEW.md: the template, with each `{{slot}}` paragraph replaced by its blocks. */
export function renderReport(review: RedactedReview, links: Links = {}): string {
  const slots = slotsOf(review, links)
  const paragraphs = readShipped(TEMPLATE).trim().split('\n\n')
  return toMarkdown(paragraphs.flatMap(text => filled(text, slots)))
}

function filled(text: string, slots: Record<string, BlockContent[]>): BlockContent[] {
  const name = SLOT.exec(text)?.[1]
  if (name === undefined) return [{ type: 'html', value: text }]
  const blocks = slots[name]
  if (!blocks) throw new ReviewError(`${TEMPLATE} has an unknown slot {{${name}}}. Install cap-review again.`)
  return blocks
}

function slotsOf(review: RedactedReview, links: Links): Record<string, BlockContent[]> {
  const all = review.findings.map((finding, index) => ({ finding, number: index + 1 }))
  return {
    verdict: verdictBlocks(review, all),
    scope: [scopeBlock(review)],
    counts: [countsBlock(review)],
    notes: noteBlocks(review.notes),
    index: all.length > 0 ? indexBlocks(all) : NONE,
    critical: severityBlocks('critical', all, links),
    high: severityBlocks('high', all, links),
    medium: severityBlocks('medium', all, links),
    low: severityBlocks('low', all, links),
    suppressed: suppressedBlocks(review.suppressed, links),
    files: fileBlocks(review.files.length, list(review.files.map(path => [paragraph(code(path))]))),
    skipped: fileBlocks(
      review.skipped.length,
      table([['File', 'Reason'], ...review.skipped.map(({ path, reason }) => [code(path), sentence(reason)])])
    )
  }
}

function noteBlocks(notes: readonly string[]): BlockContent[] {
  if (notes.length === 0) return []
  return [paragraph(strong('Notes')), list(notes.map(note => [paragraph(...sentence(note))]))]
}

function severityBlocks(severity: Severity, all: readonly Numbered[], links: Links): BlockContent[] {
  const group = all.filter(({ finding }) => finding.rule.severity === severity)
  if (group.length === 0) return NONE
  const blocks = findingBlocks(group, links)
  const isMinor = severity === 'medium' || severity === 'low'
  return isMinor ? folded(counted(group.length, `${SEVERITY_NAMES[severity]} finding`), blocks) : blocks
}

function suppressedBlocks(suppressed: readonly RedactedSuppression[], links: Links): BlockContent[] {
  if (suppressed.length === 0) return NONE
  const rowOf = (finding: RedactedSuppression): Cell[] => [
    `${finding.rule.id} (${SEVERITY_NAMES[finding.rule.severity]})`,
    locationOf(finding, links),
    sentence(finding.message),
    sentence(finding.reason),
    finding.added ? [`${finding.by}, `, strong('added by this change')] : finding.by
  ]
  return [table([['Rule', 'Where', 'Finding', 'Reason', 'Suppressed by'], ...suppressed.map(rowOf)])]
}

function fileBlocks(count: number, listing: BlockContent): BlockContent[] {
  if (count === 0) return NONE
  return count > MOST_ROWS_UNFOLDED ? folded(`${count} files`, [listing]) : [listing]
}

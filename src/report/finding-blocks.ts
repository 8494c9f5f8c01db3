// One finding of the report, in the order of the contract.
import type { BlockContent } from 'mdast'
import { extname } from 'node:path'
import type { Location, Step } from '../analysis/location.js'
import type { RedactedFinding } from '../redaction/redacted.js'
import type { ReviewRequest } from '../request.js'
import type { Rule } from '../rules/rule.js'
import { code, fence, heading, joined, link, list, paragraph, quote, sentence, strong, type Inline } from './nodes.js'
import { encodePath, pathAndLines, SEVERITY_NAMES } from './plain-text.js'
import { entryOf, fixOf } from './rule-book.js'
import { serialised } from './serialiser.js'

export type Links = NonNullable<ReviewRequest['links']>

/** A finding with its place in the report, counted from 1. */
export interface Numbered {
  finding: RedactedFinding
  number: number
}

const SUGGESTION = '⚠️ Suggestion — needs human validation before applying'
const LANGUAGES: Record<string, string> = {
  '.js': 'js',
  '.cjs': 'js',
  '.mjs': 'js',
  '.ts': 'ts',
  '.cds': 'cds',
  '.json': 'json',
  '.yaml': 'yaml',
  '.yml': 'yaml'
}

/** What follows the finding's number in its heading. */
const titleOf = (rule: Rule): string => `. ${rule.id}: ${entryOf(rule).title}`

/** The anchor that GitHub gives the finding's heading. */
export function anchorOf({ finding, number }: Numbered): string {
  const words = titleOf(finding.rule)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
  return `#${number}${words.replaceAll(' ', '-')}`
}

/** `path:line`, as a link when the address of the source is known. */
export function locationOf(at: Location, { source }: Links): Inline {
  const label = code(pathAndLines(at))
  if (!source) return label
  const lines = at.endLine > at.line ? `L${at.line}-L${at.endLine}` : `L${at.line}`
  return link(`${source}${encodePath(at.path)}#${lines}`, label)
}

export function findingBlocks(group: readonly Numbered[], links: Links): BlockContent[] {
  const adviceByRule = new Map<Rule, BlockContent>()
  return group.flatMap(numbered => {
    const { rule, fix } = numbered.finding
    if (fix) return [...problemBlocks(numbered, links), ...adviceBlocks(numbered.finding, links)]
    const advice = adviceByRule.get(rule) ?? serialised(adviceBlocks(numbered.finding, links))
    adviceByRule.set(rule, advice)
    return [...problemBlocks(numbered, links), advice]
  })
}

function adviceBlocks(finding: RedactedFinding, links: Links): BlockContent[] {
  return [referenceBlock(finding, links), ...fixBlocks(finding)]
}

function problemBlocks(numbered: Numbered, links: Links): BlockContent[] {
  const { finding } = numbered
  const { rule, status } = finding
  const facts = [
    field('Severity', SEVERITY_NAMES[rule.severity], ...(status ? [` (${status})`] : [])),
    field('Category', rule.category),
    field('Location', locationOf(finding, links)),
    field('Symbol', code(finding.symbol))
  ]
  return [
    heading(String(numbered.number), ...sentence(titleOf(rule))),
    list(facts.map(fact => [fact])),
    ...evidenceBlocks(finding, links)
  ]
}

function field(label: string, ...value: Inline[]): BlockContent {
  return paragraph(strong(label), value.length > 0 ? ': ' : ':', ...value)
}

function evidenceBlocks({ evidence, path, message, flow = [] }: RedactedFinding, links: Links): BlockContent[] {
  const { lines, note } = evidence
  const language = (lines && LANGUAGES[extname(path)]) ?? 'text'
  const blocks = [lines ? field('Evidence', rangeOf(lines)) : field('Evidence')]
  if (evidence.code) blocks.push(fence(language, evidence.code))
  blocks.push(paragraph(...sentence(message)))
  if (flow.length > 0) blocks.push(flowBlock(flow, links))
  if (note) blocks.push(paragraph(...sentence(note)))
  return blocks
}

function rangeOf({ first, last }: { first: number; last: number }): string {
  return first === last ? `line ${first}` : `lines ${first} to ${last}`
}

function flowBlock(flow: readonly Step[], links: Links): BlockContent {
  const steps = flow.map(step => [code(step.name), ' at ', locationOf(step, links)])
  return paragraph('The input enters as ', ...joined(steps, ' → '), '.')
}

function referenceBlock({ rule }: RedactedFinding, { references }: Links): BlockContent {
  const { title, url } = entryOf(rule).capire
  const section = references ? link(references + rule.reference, code(rule.reference)) : code(rule.reference)
  return field('Capire reference', section, ' · ', link(url, ...sentence(title)))
}

function fixBlocks(finding: RedactedFinding): BlockContent[] {
  const fix = fixOf(finding)
  if (!fix) return []
  const label = finding.fix ? field('Suggested fix') : field('Suggested fix', 'the pattern, with example names')
  return [label, quote(paragraph(SUGGESTION)), fence(fix.language, fix.code)]
}

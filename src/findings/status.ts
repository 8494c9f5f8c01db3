import { createHash } from 'node:crypto'
import { groupBy, keyedFact } from '../analysis/fact.js'
import type { Files, Project } from '../analysis/project.js'
import type { Finding } from './finding.js'
import { sorted } from './order.js'
import { bareLines, bareText, unpaired } from './pairing.js'
import { runRules } from './run-rules.js'

interface Traits {
  finding: Finding
  /** The rule and what it says. */
  claim: string
  path: string
  symbol: string
  code: string
  firstLine: string
  surroundings: string
}

const COMPARISONS: (keyof Traits)[][] = [
  ['claim', 'path', 'symbol', 'code', 'surroundings'],
  ['claim', 'path', 'symbol', 'code'],
  // A finding on a whole function or entity outlives an edit in its body.
  ['claim', 'path', 'symbol', 'firstLine'],
  ['claim', 'path', 'code'],
  // The file was renamed, or the code moved to another.
  ['claim', 'symbol', 'code', 'surroundings'],
  ['claim', 'symbol', 'code'],
  ['claim', 'symbol', 'firstLine'],
  ['claim', 'code']
]

// Both versions come in the order of their files, so a counterpart is among the first that wait.
const MAX_CANDIDATES = 20

// Line numbers and file names in a message change when code only moves.
const PLACE = /\blines? \d+|[\w./-]{1,200}\.(?:[cm]?[jt]s|cds)\b(?::\d+)?/g

/** Marks each finding as new, or as one that the merge base has too. Without a base they stay as they are. */
export function withStatus(project: Project, findings: readonly Finding[]): readonly Finding[] {
  const base = project.change?.base
  if (!base) return findings
  const after = findings.filter(finding => !finding.status).map(finding => traitsOf(project.files, finding))
  const before = sorted(findingsOfBase(base, project.files, after)).map(finding => traitsOf(base.files, finding))
  const { gone, added } = unpaired(before, after, COMPARISONS)
  const rewrapped = rewrappedAmong(added, project.files, gone, base.files)
  const fresh = new Set(added.filter(traits => !rewrapped.has(traits)).map(traits => traits.finding))
  return findings.map(finding => ({ status: fresh.has(finding) ? 'new' : 'existing', ...finding }))
}

// A formatter breaks lines elsewhere, but the text of each version's lines is still there in the other version.
function rewrappedAmong(added: Traits[], files: Files, gone: Traits[], baseFiles: Files): Set<Traits> {
  const isIn = ({ finding }: Traits, from: Files, other: Traits, to: Files): boolean =>
    bareFile(to, other.path).includes(bareText(from, finding.path, finding.line, finding.endLine))
  const keyOf = ({ claim, symbol }: Traits): string => `${claim}\0${symbol}`
  const waiting = groupBy(gone, keyOf)
  const rewrapped = new Set<Traits>()
  for (const later of added) {
    const candidates = waiting.get(keyOf(later)) ?? []
    const index = candidates
      .slice(0, MAX_CANDIDATES)
      .findIndex(earlier => isIn(earlier, baseFiles, later, files) && isIn(later, files, earlier, baseFiles))
    if (index < 0) continue
    candidates.splice(index, 1)
    rewrapped.add(later)
  }
  return rewrapped
}

const bareFile = keyedFact((files: Files, path: string): string => bareLines(files, path).join(''))

// Only the rules that found something are run, and only on the files that the code can have come from.
function findingsOfBase(base: Project, files: Files, wanted: readonly Traits[]): Finding[] {
  const paths = new Set(wanted.map(traits => traits.path))
  const lines = new Set(wanted.map(traits => traits.firstLine))
  const canBeOrigin = (path: string): boolean =>
    paths.has(path) || !files.has(path) || bareLines(base.files, path).some(line => lines.has(digest(line)))
  const origins = new Set(wanted.length > 0 ? [...base.reviewed, ...base.reviewedTests].filter(canBeOrigin) : [])
  if (origins.size === 0) return []
  const rules = new Set(wanted.map(traits => traits.finding.rule))
  return runRules(base, [...rules], { only: origins })
}

function traitsOf(files: Files, finding: Finding): Traits {
  const { rule, message, path, symbol, line, endLine } = finding
  const textOf = (first: number, last = first): string => digestAt(files, [first, last, path].join(':'))
  return {
    finding,
    claim: `${rule.id} ${message.replace(PLACE, '')}`,
    path,
    symbol,
    code: textOf(line, endLine),
    firstLine: textOf(line),
    surroundings: textOf(line - 2, line - 1) + textOf(endLine + 1, endLine + 2)
  }
}

// Many findings can share one very long line.
const digestAt = keyedFact((files: Files, range: string): string => {
  const [first, last, ...path] = range.split(':')
  return digest(bareText(files, path.join(':'), Number(first), Math.max(Number(last), 0)))
})

function digest(text: string): string {
  return text.length < 200 ? text : createHash('sha256').update(text).digest('base64')
}

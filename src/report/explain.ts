// The texts of --explain and --list-rules.
import { nearest } from '../analysis/nearest.js'
import { ReviewError } from '../review-error.js'
import { RESERVED_IDS, RULES } from '../rules/catalog.js'
import { SEVERITIES } from '../rules/categories.js'
import type { Rule } from '../rules/rule.js'
import { oneLine, SEVERITY_NAMES } from './plain-text.js'
import { entryOf } from './rule-book.js'

/** The reference entry of the rule with this ID or slug. */
export function explainRule(name: string): string {
  const rule = RULES.find(({ id, slug }) => id === name.toUpperCase() || slug === name.toLowerCase())
  if (!rule) throw new ReviewError(`${whyUnknown(name)} Run cap-review --list-rules to see all rules.`)
  const facts = `${SEVERITY_NAMES[rule.severity]} · ${rule.category} · ${rule.reference}`
  return `## ${rule.slug}\n\n${facts}\n\n${entryOf(rule).markdown}\n`
}

function whyUnknown(name: string): string {
  if (RESERVED_IDS.includes(name.toUpperCase()))
    return `Rule ${name.toUpperCase()} was dropped, and its ID is reserved.`
  const ids = RULES.map(rule => rule.id)
  const slugs = RULES.map(rule => rule.slug)
  const suggestion = nearest(name.toUpperCase(), ids) ?? nearest(name.toLowerCase(), slugs)
  return `Unknown rule "${oneLine(name)}".${suggestion ? ` Did you mean ${suggestion}?` : ''}`
}

/** A line for each rule, worst first. */
export function listRules(): string {
  const rank = (rule: Rule): number => SEVERITIES.indexOf(rule.severity)
  const rows = RULES.toSorted((a, b) => rank(a) - rank(b)).map(rule => [
    rule.id,
    SEVERITY_NAMES[rule.severity],
    rule.strict ? 'strict' : 'default',
    rule.slug,
    entryOf(rule).title
  ])
  const widthOf = (column: number): number => Math.max(...rows.map(row => row[column]?.length ?? 0))
  const lines = rows.map(row => row.map((cell, column) => cell.padEnd(widthOf(column))).join('  '))
  return lines.map(line => `${line.trimEnd()}\n`).join('')
}

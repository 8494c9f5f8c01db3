// Results as the pipeline hands them to redaction, for tests of the stages after it.
import { redact } from '../../src/redaction/redact.js'
import { rulesOnPage } from '../../src/report/rule-book.js'
import { BOOKS, CATEGORIES } from '../../src/rules/categories.js'

const RULES = [BOOKS.security, BOOKS.dependencies, BOOKS.quality].flatMap(({ page, category }) =>
  rulesOnPage(page).map(rule => ({ ...rule, category, severity: CATEGORIES[category] }))
)

const ruleOf = id => RULES.find(rule => rule.id === id)

export function finding(fields = {}) {
  const line = fields.line ?? 1
  const defaults = { path: 'srv/cat.js', line, endLine: line, symbol: 'on search', message: '`q` is query text.' }
  return { ...defaults, ...fields, rule: ruleOf(fields.rule ?? 'SEC-001') }
}

/** The redacted review of these files. Its Critical findings block. */
export function redacted(files, findings, fields = {}) {
  const blocking = findings.filter(({ rule }) => rule.severity === 'critical')
  const result = {
    mode: 'A',
    base: 'main',
    head: 'feature',
    prefix: '',
    capVersion: '9.4.0',
    profile: 'default',
    gate: { failOn: 'critical', onlyNew: false, blocking },
    findings,
    suppressed: [],
    files: Object.keys(files),
    skipped: [],
    notes: [],
    ...fields
  }
  return redact(result, { text: path => files[path] })
}

export const evidenceOf = (path, text, line = 1, endLine = line) =>
  redacted({ [path]: text }, [finding({ path, line, endLine })]).findings[0].evidence

import { expect, test } from 'vitest'
import { explainRule, listRules } from '../../src/report/explain.js'
import { entryOf } from '../../src/report/rule-book.js'
import { RULES } from '../../src/rules/catalog.js'

test.each(['SEC-007', 'sec-007', 'inlined-secret'])('%s is explained by its own section alone', name => {
  const text = explainRule(name)
  expect(text).toContain('Critical · Security · references/security-checklist.md#inlined-secret')
  expect(text.match(/^\*\*[A-Z]+-\d+/gm)).toEqual(['**SEC-007'])
  expect(text).toMatch(/^Capire: /m)
})

test('an unknown rule gets a suggestion, and a dropped one says so', () => {
  expect(() => explainRule('inline-secret')).toThrow('Did you mean inlined-secret?')
  expect(() => explainRule('QUAL-004')).toThrow('dropped')
})

test('the list has a line for each rule', () => {
  const lines = listRules().trimEnd().split('\n')
  expect(lines).toHaveLength(RULES.length)
  expect(lines).toContainEqual(expect.stringMatching(/^SEC-007 +Critical +default +inlined-secret +A secret/))
})

test('a rule without its section is an error that names both', () => {
  const rule = { id: 'SEC-999', slug: 'unwritten', reference: 'references/security-checklist.md#unwritten' }
  expect(() => entryOf(rule)).toThrow(/SEC-999 .* references\/security-checklist.md#unwritten/)
})

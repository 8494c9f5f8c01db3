// Holds the rules and their sections in references/ together.
import fs from 'node:fs'
import path from 'node:path'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import { describe, expect, test } from 'vitest'
import { entryOf } from '../src/report/rule-book.js'
import { RESERVED_IDS, RULES } from '../src/rules/catalog.js'
import { BOOKS, CATEGORIES } from '../src/rules/categories.js'

const SLUG = /^[a-z\d]+(-[a-z\d]+)*$/
const MOST_FIX_LINES = 5
// A letter for each block: Title, summary, Why, Left alone, Bad, Good, code, Capire. A p is any other block.
const LAYOUT = /^Tp+Wp*Lp*Bc+Gc+Cp*$/
const OPENINGS = [
  ['T', /^\*\*[A-Z\d]+-\d{3}: .+\*\* \((default|strict)\)$/],
  ['W', /^\*\*Why\.\*\* \S/],
  ['L', /^\*\*Left alone\.\*\* \S/],
  ['B', /^\*\*Bad\*\*$/],
  ['G', /^\*\*Good( \(suggested fix\))?\*\*$/],
  ['C', /^Capire: \[.+\]\(https:\/\/cap\.cloud\.sap\/docs\/\S*\)/],
  ['c', /^```/]
]

const read = page => fs.readFileSync(path.join(import.meta.dirname, '../references', page), 'utf8')

/** The blocks under each second-level heading that is a slug. */
function sectionsOf(text) {
  const sections = []
  for (const { type, depth, value, position } of remark().use(remarkGfm).parse(text).children) {
    const source = text.slice(position.start.offset, position.end.offset)
    if (type === 'heading' && depth === 2) sections.push({ slug: source.replace('## ', ''), blocks: [] })
    else sections.at(-1)?.blocks.push({ source, code: value })
  }
  return sections.filter(({ slug }) => SLUG.test(slug))
}

const letterOf = ({ source }) => OPENINGS.find(([, opening]) => opening.test(source))?.[0] ?? 'p'

describe.each(Object.values(BOOKS).map(book => book.page))('%s', page => {
  const text = read(page)
  const sections = sectionsOf(text)
  const rules = RULES.filter(rule => rule.reference.startsWith(`references/${page}#`))

  test('has one section for each of its rules, and no other', () => {
    expect(sections.map(({ slug }) => slug).sort()).toEqual(rules.map(({ slug }) => slug).sort())
  })

  test.each(rules.map(rule => [rule.id, rule]))('describes %s', (id, rule) => {
    const blocks = sections.find(({ slug }) => slug === rule.slug)?.blocks ?? []
    expect(blocks.map(letterOf).join('')).toMatch(LAYOUT)

    const entry = entryOf(rule)
    expect(blocks[0].source).toBe(`**${id}: ${entry.title}** (${rule.strict ? 'strict' : 'default'})`)
    expect(text.slice(0, text.indexOf(`\n## ${sections[0].slug}\n`)), 'the table of rules').toContain(
      `](#${rule.slug})`
    )

    const fix = blocks.find((_, index) => blocks[index - 1]?.source === '**Good (suggested fix)**')
    expect(entry.fix?.code).toBe(fix?.code)
    expect(fix?.code.split('\n').length ?? 0).toBeLessThanOrEqual(MOST_FIX_LINES)
  })
})

test('no two rules share an ID or a slug, and none takes a reserved ID', () => {
  const names = [...RULES.flatMap(({ id, slug }) => [id, slug]), ...RESERVED_IDS]
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([])
})

test.each(Object.entries(CATEGORIES))('the rubric gives %s its severity', (category, severity) => {
  const row = read('severity-rubric.md')
    .split('\n')
    .find(line => line.includes(`| ${category} |`))
  expect(row?.toLowerCase()).toMatch(new RegExp(`^\\| ${severity} \\|`))
})

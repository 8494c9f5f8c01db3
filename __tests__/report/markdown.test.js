import fc from 'fast-check'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import { describe, expect, test } from 'vitest'
import { renderReport } from '../../src/report/markdown.js'
import { renderSummary } from '../../src/report/summary.js'
import { finding, redacted } from '../support/reviews.js'

const FILES = { 'srv/cat.js': 'const { q } = req.data\ndb.run(`SELECT ${q}`)\n' }
const flow = [{ path: 'srv/cat.js', line: 1, endLine: 1, name: 'req.data.q' }]
const critical = finding({ line: 2, status: 'new', flow })
const low = finding({ rule: 'QUAL-003', status: 'existing', message: '`unused` is never read.' })

const parse = markdown => remark().use(remarkGfm).parse(markdown)
const nodesOf = node => [node, ...(node.children ?? []).flatMap(nodesOf)]
const textOf = node => node.value ?? node.children.map(textOf).join('')
const ofType = (markdown, type) => nodesOf(parse(markdown)).filter(node => node.type === type)

function expectInOrder(text, parts) {
  let rest = text
  for (const part of parts) {
    expect(rest).toContain(part)
    rest = rest.slice(rest.indexOf(part) + part.length)
  }
}

describe('the report', () => {
  const report = renderReport(redacted(FILES, [critical, low], { skipped: [{ path: 'a.md', reason: 'deleted' }] }))

  test('opens with what blocks the merge, and keeps the order of its parts', () => {
    expectInOrder(report, [
      '# CAP code review\n\nMode: A: branch compare · Base: `main` · Head: `feature` · CAP version: `9.4.0`',
      '⛔ **Failed: 1 Critical finding blocks the merge.**',
      '`srv/cat.js:2`: `q` is query text.',
      '| Severity | Count | New | Existing |',
      '| Critical | 1 | 1 | 0 |',
      '| **Total** | 2 | 1 | 1 |',
      ...['Critical', 'High', 'Medium', 'Low', 'Suppressed findings', 'Files reviewed', 'Skipped files'].map(
        name => `\n## ${name}\n`
      ),
      '| `a.md` | deleted |'
    ])
  })

  test('links to the first blocking finding that the verdict has no room for', () => {
    const many = Array.from({ length: 7 }, () => ({ ...critical }))
    expect(renderReport(redacted(FILES, many))).toContain('[and 2 more](#6-sec-001-')
  })

  test('shows the seven parts of a finding', () => {
    expectInOrder(report, [
      '**Severity**: Critical (new)',
      '**Category**: Security',
      '**Location**: `srv/cat.js:2`',
      '**Symbol**: `on search`',
      '**Evidence**',
      `\`\`\`js\n${FILES['srv/cat.js']}\`\`\``,
      '`q` is query text.',
      'The input enters as `req.data.q` at `srv/cat.js:1`',
      '**Capire reference**: `references/security-checklist.md#raw-sql` · [',
      '](https://cap.cloud.sap/docs/',
      '**Suggested fix**',
      '> ⚠️ Suggestion — needs human validation before applying\n\n```js\n'
    ])
  })

  test('folds Low findings, complete', () => {
    expectInOrder(report, ['## Low', '<details>', '**Severity**: Low (existing)', '**Capire reference**', '</details>'])
    expect(report.indexOf('<details>')).toBeGreaterThan(report.indexOf('## Low'))
  })

  test('links each entry of the index to a heading', () => {
    const anchorOf = heading =>
      `#${textOf(heading)
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-')}`
    const targets = ofType(report, 'link')
      .map(link => link.url)
      .filter(url => url.startsWith('#'))
    expect(new Set(targets)).toEqual(
      new Set(
        ofType(report, 'heading')
          .filter(({ depth }) => depth === 3)
          .map(anchorOf)
      )
    )
  })

  test('links to the source and the rule book when it is told where they are', () => {
    const links = { source: 'https://git.invalid/shop/blob/1/', references: 'https://git.invalid/review/blob/v1/' }
    const linked = renderReport(redacted({}, [finding({ path: 'srv/a (1)#.js', endLine: 3 })]), links)
    expect(linked).toContain('[`srv/a (1)#.js:1-3`](https://git.invalid/shop/blob/1/srv/a%20%281%29%23.js#L1-L3)')
    expect(linked).toContain('(https://git.invalid/review/blob/v1/references/security-checklist.md#raw-sql)')
  })

  test('says why a review with findings passes, and marks the suppressions that the change adds', () => {
    const suppressed = [true, false].map(added => ({ ...critical, reason: `reason ${added}`, by: 'comment', added }))
    expectInOrder(renderReport(redacted(FILES, [low], { suppressed })), [
      '**Passed.** 1 finding to read; only findings that are Critical block the merge.',
      '**This change suppresses 1 finding**',
      '| reason true | comment, **added by this change** |',
      '| reason false | comment |'
    ])
  })
})

describe('the summary', () => {
  const table =
    '| Severity | Count |\n|---|---|\n| Critical | 1 |\n| High | 0 |\n| Medium | 0 |\n| Low | 1 |\n| **Total** | 2 |'
  const top = `## CAP code review — summary\n\n${table}\n\nReport: ./CAP-CODE-REVIEW.md (1 files analyzed, 0 skipped)`

  test('names the refs', () => {
    const review = redacted(FILES, [critical, low], { base: 'HEAD~1', head: 'fix/my_branch' })
    expect(renderSummary(review)).toBe(`${top}\nMode: A: branch compare\nBase: HEAD~1   Head: fix/my_branch\n`)
  })

  test('has no refs in mode B', () => {
    expect(renderSummary(redacted(FILES, [critical, low], { mode: 'B' }))).toBe(`${top}\nMode: B: explicit files\n`)
  })
})

describe("the project's text stays text", () => {
  const pieces = [
    '`',
    '```',
    '~~~',
    '~',
    '|',
    '\\',
    '\n',
    '\r',
    ' ',
    '*',
    '_',
    '# ',
    'a',
    '1. ',
    '<b>',
    '</details>',
    '<!--',
    '&lt;'
  ]
  const active = [
    '[a](b)',
    '![a](b)',
    '[^1]',
    'www.a.invalid',
    'https://a.invalid',
    'a@b.invalid',
    '@name',
    '#12',
    '::error::',
    '##[error]'
  ]
  const texts = fc
    .array(fc.constantFrom(...pieces, ...active), { minLength: 1, maxLength: 6 })
    .map(parts => parts.join(''))

  function reviewWith(text) {
    const path = `srv/${text}.js`
    const found = finding({
      path,
      symbol: text,
      message: `The \`${text}\` and ${text}`,
      fix: text,
      flow: [{ ...flow[0], path, name: text }]
    })
    return redacted({ [path]: `a\n${text}` }, [found], {
      base: text,
      head: text,
      capVersion: text,
      notes: [`See ${text}`],
      skipped: [{ path, reason: 'deleted' }],
      suppressed: [{ ...found, reason: text, by: 'comment', added: false }]
    })
  }

  const markupOf = markdown =>
    nodesOf(parse(markdown))
      .map(node => node.type)
      .filter(type => type !== 'text' && type !== 'inlineCode')

  test.each([
    ['report', review => renderReport(review, { source: 'https://git.invalid/' })],
    ['summary', renderSummary]
  ])('in the %s', (_, render) => {
    const plain = markupOf(render(reviewWith('plain')))
    const property = fc.property(texts, text => {
      const markdown = render(reviewWith(text))
      expect(markupOf(markdown)).toEqual(plain)
      expect(ofType(markdown, 'text').map(textOf).join('\n')).not.toMatch(/@name|#12/)
    })
    fc.assert(property, { seed: 4711, numRuns: 60 })
  })

  test('in the log', () => {
    const property = fc.property(texts, text => {
      expect(renderSummary(reviewWith(text))).not.toMatch(/^\s*::|##\[/m)
    })
    fc.assert(property, { seed: 4711, numRuns: 200 })
  })
})

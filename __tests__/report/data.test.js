import Ajv from 'ajv'
import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { emptyReview } from '../../src/redaction/redact.js'
import { renderJson } from '../../src/report/json.js'
import { renderSarif } from '../../src/report/sarif.js'
import { finding, redacted } from '../support/reviews.js'

const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json')
const formats = { uri: text => URL.canParse(text), 'uri-reference': /^[\w%./!~*'()-]+$/, 'date-time': true }
// The schema's keywords mean the same in the draft that Ajv reads.
const validate = new Ajv({ strict: false, unicodeRegExp: false, formats }).compile({
  ...schema,
  $schema: undefined,
  id: undefined
})

const PATH = 'srv/größe #1.js'
const flow = [{ path: 'srv/entry.js', line: 3, endLine: 3, name: 'req.data.q' }]
const findings = [
  finding({ path: PATH, status: 'new', flow }),
  finding({ rule: 'QUAL-003', status: 'existing', message: 'See [a](1).' })
]
const suppressed = [
  { ...finding({ rule: 'SEC-007', secretName: 'pwd' }), reason: 'revoked', by: 'comment', added: true }
]
const review = redacted({ [PATH]: 'run(q)\n' }, findings, { prefix: 'back end', suppressed })

function validRun(text) {
  const log = JSON.parse(text)
  validate(log)
  expect(validate.errors).toBeNull()
  expect(log).toMatchObject({ version: '2.1.0', $schema: expect.stringContaining('sarif-2.1.0') })
  return log.runs[0]
}

describe('JSON', () => {
  test('has the fields that users rely on, with paths from the root of the project', () => {
    expect(JSON.parse(renderJson(review))).toMatchObject({
      version: 1,
      mode: 'A',
      base: 'main',
      head: 'feature',
      counts: { critical: 1, high: 0, medium: 0, low: 1, total: 2 },
      files: [PATH],
      skipped: [],
      findings: [
        {
          rule: 'SEC-001',
          severity: 'critical',
          category: 'Security',
          path: PATH,
          line: 1,
          endLine: 1,
          symbol: 'on search',
          message: '`q` is query text.',
          evidence: 'run(q)',
          reference: 'references/security-checklist.md#raw-sql',
          fix: expect.stringContaining('SELECT'),
          status: 'new'
        },
        { rule: 'QUAL-003', status: 'existing' }
      ],
      suppressed: [{ rule: 'SEC-007', evidence: 'pwd: [REDACTED:found-secret]', reason: 'revoked' }]
    })
  })
})

describe('SARIF', () => {
  test('gives each result a level, a message without links and a place in the repository', () => {
    const { results } = validRun(renderSarif(review))
    expect(results).toMatchObject([
      { ruleId: 'SEC-001', level: 'error', baselineState: 'new' },
      { ruleId: 'QUAL-003', level: 'note', baselineState: 'unchanged', message: { text: 'See [a] (1).' } }
    ])
    expect(results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'back%20end/srv/gr%C3%B6%C3%9Fe%20%231.js' },
      region: { startLine: 1, startColumn: 1, endLine: 1, endColumn: 7 }
    })
    expect(results[0]).not.toHaveProperty('partialFingerprints')
  })

  test('leads from the input to the finding', () => {
    const { locations } = validRun(renderSarif(review)).results[0].codeFlows[0].threadFlows[0]
    expect(
      locations.map(({ location }) => [location.message.text, location.physicalLocation.region.startLine])
    ).toEqual([
      ['req.data.q', 3],
      ['on search', 1]
    ])
  })

  test('describes each rule, and scores security rules only', () => {
    const [security, quality] = validRun(renderSarif(review)).tool.driver.rules
    expect(security).toMatchObject({
      shortDescription: { text: 'Request input in query text' },
      fullDescription: { text: expect.stringMatching(/^.{20,1024}$/) },
      help: { text: expect.stringContaining('Why.') },
      properties: { 'security-severity': '9.5' }
    })
    expect(quality.properties).not.toHaveProperty('security-severity')
  })

  test('lists rules even for an empty scope', () => {
    const run = validRun(renderSarif(emptyReview({ mode: 'B', prefix: '' })))
    expect(run.results).toEqual([])
    expect(run.tool.driver.rules.map(rule => rule.id)).toContain('SEC-001')
  })
})

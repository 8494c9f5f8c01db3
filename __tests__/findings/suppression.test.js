import { expect, test } from 'vitest'
import { review } from '../support/cli.js'
import { repository, scratch } from '../support/repository.js'
import { implementation, INJECTION, injections, on, SHOP } from '../support/sample.js'

const IGNORE = 'cap-review-ignore SEC-001: checked by the gateway'
const handler = (...lines) => implementation(on('search', ...lines))
const reasonsOf = json => Object.fromEntries(json.suppressed.map(({ path, reason }) => [path, reason]))

test('only a real comment with the rule and a reason, on the line or above, suppresses', async () => {
  const suppressing = {
    'srv/above.js': handler(`// ${IGNORE}`, INJECTION),
    'srv/beside.ts': handler(`${INJECTION} // ${IGNORE}`),
    'srv/block.js': handler(`/* ${IGNORE} */`, INJECTION),
    'srv/doc.js': handler('/**', ` * ${IGNORE}`, ' */', INJECTION),
    'srv/several.js': handler(`// ${IGNORE.replace('SEC-001', 'PERF-001, SEC-001')}`, INJECTION)
  }
  const idle = {
    'srv/empty.js': handler('// cap-review-ignore SEC-001: ', INJECTION),
    'srv/far.js': handler(`// ${IGNORE}`, '', INJECTION),
    'srv/other.js': handler(`// ${IGNORE.replace('001', '002')}`, INJECTION),
    'srv/string.js': handler(`req.info('// ${IGNORE}')`, INJECTION),
    'srv/template.js': handler('req.info(`', `// ${IGNORE}\`)`, INJECTION)
  }
  const { json, report } = await review(scratch({ ...SHOP, ...suppressing, ...idle }), ['.'])
  expect(reasonsOf(json)).toEqual(
    Object.fromEntries(Object.keys(suppressing).map(path => [path, 'checked by the gateway']))
  )
  expect(injections(json).map(finding => finding.path)).toEqual(Object.keys(idle))
  expect(json.counts.critical).toBe(5)
  expect(report).toContain('`srv/empty.js:5` has no effect: it gives no reason')
})

test('comments work in CDS and YAML, and strings there do not', async () => {
  const open = name => `service ${name} { entity Books { key ID : UUID } }`
  const variables = first =>
    `modules:\n  - name: srv\n    properties:\n${first}\n      DB_PASSWORD: ${['Tr0ub4', 'dor9x'].join('')}\n`
  const files = (cds, yaml) => ({
    ...SHOP,
    'srv/open.cds': `${cds}\n@requires: 'any' ${open('Open')}\n`,
    'mta.yaml': variables(yaml)
  })
  const plain = (await review(scratch(files('', '')), ['.'])).json
  const [cds, yaml] = ['srv/open.cds', 'mta.yaml'].map(path => {
    const rules = plain.findings.filter(finding => finding.path === path).map(finding => finding.rule)
    return `cap-review-ignore ${rules.join(' ')}: a sample`
  })
  const commented = await review(scratch(files(`// ${cds}`, `      # ${yaml}`)), ['.'])
  expect(reasonsOf(commented.json)).toEqual({ 'srv/open.cds': 'a sample', 'mta.yaml': 'a sample' })
  expect(commented.code).toBe(0)
  const quoted = await review(scratch(files(`@title: '// ${cds}'`, `      NOTE: |\n        # ${yaml}`)), ['.'])
  expect(quoted.json.suppressed).toEqual([])
  expect(quoted.json.counts.critical).toBe(plain.counts.critical)
})

test('the suppressions that a change adds are marked', async () => {
  const ignored = handler(`// ${IGNORE}`, INJECTION)
  const base = { ...SHOP, 'srv/cat.js': handler(INJECTION), 'srv/kept.js': ignored, 'srv/old.js': ignored }
  const head = {
    'srv/cat.js': ignored.replace('gateway', 'proxy'),
    'srv/kept.js': `\n${ignored}`,
    'srv/old.js': null,
    'srv/renamed.js': ignored
  }
  const { code, json } = await review(repository(base, head), [])
  expect(code).toBe(0)
  expect(json.suppressed.map(({ path, suppressionAdded }) => [path, suppressionAdded])).toEqual([
    ['srv/cat.js', true],
    ['srv/kept.js', false],
    ['srv/renamed.js', false]
  ])
})

test('inline-ignores: false turns the comments off', async () => {
  const files = {
    ...SHOP,
    'srv/cat.js': handler(`// ${IGNORE}`, INJECTION),
    '.cap-review.yml': 'inline-ignores: false'
  }
  const { code, json } = await review(scratch(files), ['.'])
  expect({ code, suppressed: json.suppressed }).toEqual({ code: 1, suppressed: [] })
})

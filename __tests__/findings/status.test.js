import { expect, test } from 'vitest'
import { review } from '../support/cli.js'
import { repository } from '../support/repository.js'
import { implementation, INJECTION, injections, MODEL, on, SAFE, SHOP, UNSAFE } from '../support/sample.js'

const search = on('search', INJECTION)
const find = on('find', INJECTION)

test.for([
  ['an added defect is new', { 'srv/cat.js': SAFE }, { 'srv/cat.js': UNSAFE }, ['new']],
  [
    'moved lines exist',
    {},
    { 'srv/cat.js': implementation(on('find'), on('search', 'req.info(1)', INJECTION)) },
    ['existing']
  ],
  [
    're-indented lines exist',
    {},
    { 'srv/cat.js': UNSAFE.replaceAll('  ', '\t').replaceAll('\n', '\r\n') },
    ['existing']
  ],
  [
    'a statement that a formatter wrapped exists',
    {},
    { 'srv/cat.js': UNSAFE.replace('run(', 'run(\n').replace("'`)", "'`,\n);") },
    ['existing']
  ],
  [
    'a comment at the end of the line changes nothing',
    {},
    { 'srv/cat.js': UNSAFE.replace("'`)", "'`) // to do") },
    ['existing']
  ],
  [
    'a renamed and edited file exists',
    {},
    { 'srv/cat.js': null, 'srv/cat.cds': null, 'srv/a/shop.cds': MODEL, 'srv/a/shop.js': `// Shop\n${UNSAFE}` },
    ['existing']
  ],
  [
    'a renamed and reformatted file exists',
    {},
    { 'srv/cat.js': null, 'srv/shop.js': UNSAFE.replace('run(', 'run(\n').replace('async req', 'async (req)') },
    ['existing']
  ],
  ['code that moved to another file exists', {}, { 'srv/cat.js': SAFE, 'srv/more.js': UNSAFE }, ['existing']],
  ['a second copy in another handler is new', {}, { 'srv/cat.js': implementation(find, search) }, ['new', 'existing']],
  [
    'a second copy in the same handler is new',
    {},
    { 'srv/cat.js': implementation(on('search', INJECTION, INJECTION)) },
    ['existing', 'new']
  ],
  ['a copy of the file is new', {}, { 'srv/a.js': UNSAFE, 'srv/cat.js': `${UNSAFE}\n` }, ['new', 'existing']],
  [
    'another defect in place of the old one is new',
    {},
    { 'srv/cat.js': UNSAFE.replace('FROM T', 'FROM Salaries') },
    ['new']
  ],
  [
    'a finding whose cause lies in another changed file is new',
    { 'srv/cat.cds': MODEL.replace('q : String', 'q : Integer') },
    { 'srv/cat.cds': MODEL, 'srv/cat.js': `${UNSAFE}\n` },
    ['new']
  ]
])('%s', async ([, base, head, statuses]) => {
  const folder = repository({ ...SHOP, 'srv/cat.js': UNSAFE, ...base }, head)
  const { code, json } = await review(folder, ['main..feature', '--only-new'])
  expect(injections(json).map(finding => finding.status)).toEqual(statuses)
  expect(code).toBe(statuses.includes('new') ? 1 : 0)
})

test('without --only-new an existing finding fails the gate', async () => {
  const { code, json } = await review(
    repository({ ...SHOP, 'srv/cat.js': UNSAFE }, { 'srv/cat.js': `\n${UNSAFE}` }),
    []
  )
  expect(code).toBe(1)
  expect(new Set(json.findings.map(finding => finding.status))).toEqual(new Set(['existing']))
})

test('findings are sorted by severity, path and line', async () => {
  const files = { 'srv/a.js': 'let = = 1\n', 'srv/z.js': UNSAFE, 'srv/cat.js': implementation(find, search) }
  const { json } = await review(repository(SHOP, files), [])
  const order = json.findings.slice(0, 4).map(({ severity, path, line }) => `${severity} ${path}:${line}`)
  expect(order).toEqual(['critical srv/cat.js:4', 'critical srv/cat.js:8', 'critical srv/z.js:4', 'high srv/a.js:1'])
})

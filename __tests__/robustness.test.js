// Each run of a property reviews a batch of damaged files beside one sound handler with a Critical.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { review } from './support/cli.js'
import { repository, scratch } from './support/repository.js'
import { injections, places, SHOP, UNSAFE } from './support/sample.js'

const SCRIPT = `const cds = require('@sap/cds')
const { Books } = cds.entities('store')
let calls = 0
/** Sells books. */
module.exports = class Store extends cds.ApplicationService {
  async init() {
    this.before(['CREATE', 'UPDATE'], Books, req => req.data.stock < 0 && req.error(400, 'No stock'))
    this.after('READ', 'Books', async rows => {
      for (const { ID, ...row } of rows) row.extra = await SELECT.one.from(Books, ID).columns(b => b.title)
    })
    this.on('order', async ({ data: { book, amount = 1 }, user }) => {
      try {
        const { stock } = (await SELECT.one\`stock\`.from(Books).where({ ID: book })) ?? {}
        await cds.tx(tx => tx.run(UPDATE(Books, book).with({ stock: stock - amount + calls++ })))
      } catch (error) {
        console.log(\`\${user?.id}: \${error}\`)
      }
    })
    return super.init()
  }
}
`
const TYPESCRIPT = SCRIPT.replace("const cds = require('@sap/cds')", "import cds, { type Request } from '@sap/cds'")
  .replace('module.exports =', 'export default')
  .replace('req =>', '(req: Request<{ stock: number }>): unknown =>')
const CDS = `namespace NAME;
using { cuid, managed } from '@sap/cds/common';
entity Books : cuid, managed { title : localized String(99) @mandatory; stock : Integer default 0;
  author : Association to Authors; kind : String enum { a; b = 'x' } }
entity Authors : cuid { books : Composition of many Books on books.author = $self }
@path: '/NAME' service Store {
  @restrict: [{ grant: ['READ'], to: 'reader', where: 'createdBy = $user' }]
  entity Stock as projection on Books { *, author.ID as writer } where stock > 0 actions { action sell(n : Integer) }
  action order(book : UUID, amount : Integer) returns many { stock : Integer };
}
annotate Store.Stock with @odata.draft.enabled { title @title: '{i18n>Title}' };
`
const SETTINGS = {
  requires: { db: { kind: 'hana', pool: { max: 1 } }, '[production]': { auth: { kind: 'mocked', users: { a: {} } } } },
  query: { limit: { max: 0 } },
  i18n: { folders: ['texts'] }
}
const DATA = {
  '.cdsrc.json': JSON.stringify(SETTINGS, null, 2),
  'xs-security.json': JSON.stringify(
    { scopes: [{ name: '$XSAPPNAME.reader' }], 'role-templates': [{ name: 'r' }] },
    null,
    2
  ),
  'package-lock.json': JSON.stringify({
    packages: { '': { dependencies: { a: '^1' } }, 'node_modules/@sap/cds': { version: '9.1.0' } }
  }),
  'mta.yaml': 'ID: shop\nmodules:\n  - name: srv\n    type: nodejs\n    properties: &p { A: 1 }\n    parameters: *p\n',
  'manifest.yaml': '---\napplications:\n- name: shop\n  instances: 2\n  env:\n    NOTE: |\n      text\n'
}

const TOKEN = /\w+|\s+|./g
const NOISE = [
  ...'{}[]()\'"`\\:;,.@#&*!<>\n\0\u2028',
  '${',
  '/*',
  '//',
  '=>',
  '...',
  'null',
  '__proto__',
  'constructor'
]

/** The text with a few of its tokens dropped, replaced or doubled, or cut short. */
function mutilated(text) {
  const tokens = text.match(TOKEN)
  const edit = fc.tuple(fc.nat(tokens.length - 1), fc.nat(2), fc.constantFrom('', ...NOISE, ...tokens))
  const edited = fc.array(edit, { minLength: 1, maxLength: 3 }).map(edits => {
    const result = [...tokens]
    for (const [index, count, token] of edits) result.splice(index, count, token)
    return result.join('')
  })
  const cut = fc.nat(text.length).map(length => text.slice(0, length))
  return fc.oneof({ arbitrary: edited, weight: 5 }, cut)
}

/** The text with words swapped for one another, which mostly still parses and so reaches the rules. */
function reworded(text) {
  const word = fc.constantFrom('constructor', '__proto__', ...text.match(/\w+/g))
  return fc
    .array(fc.tuple(word, word), { minLength: 1, maxLength: 3 })
    .map(swaps => swaps.reduce((result, [from, to]) => result.replace(new RegExp(`\\b${from}\\b`), to), text))
}

const generated = fc.oneof(fc.string({ unit: 'binary' }), fc.json(), fc.uint8Array().map(Buffer.from))
const damaged = text =>
  fc.oneof({ arbitrary: mutilated(text), weight: 3 }, { arbitrary: reworded(text), weight: 3 }, generated)

const damagedFiles = fc.record({
  ...Object.fromEntries(Object.entries(DATA).map(([path, text]) => [path, damaged(text)])),
  ...Object.fromEntries(
    ['a', 'b', 'c', 'd', 'e', 'f'].flatMap((name, index) => [
      [`srv/${name}.cds`, damaged(CDS.replaceAll('NAME', name))],
      index % 2 ? [`srv/${name}.ts`, damaged(TYPESCRIPT)] : [`srv/${name}.js`, damaged(SCRIPT)],
      [`test/${name}.js`, damaged(SCRIPT)]
    ])
  )
})

const seeded = numRuns => ({ seed: 20_240_601, numRuns, endOnFailure: true })

test('damaged files neither break the review nor hide a Critical in an independent file', async () => {
  const property = fc.asyncProperty(damagedFiles, damagedFiles, async (base, head) => {
    const folder = repository({ ...SHOP, ...base }, { ...head, 'srv/cat.js': UNSAFE })
    const { code, stderr, json } = await review(folder, ['main..feature', '--profile', 'strict'])
    expect({ code, stderr }).toEqual({ code: 1, stderr: '' })
    expect(places(injections(json))).toContain('srv/cat.js:4')
  })
  await fc.assert(property, seeded(12))
})

test('a file that no longer parses gives RTE-013', async () => {
  // None of these texts is valid once it lacks its last closing bracket.
  const cutBefore = (text, from, to) =>
    fc.integer({ min: text.indexOf(from) + 1, max: text.lastIndexOf(to) }).map(end => text.slice(0, end))
  const files = fc.record({
    'srv/a.js': cutBefore(SCRIPT, '{\n  async init', '}'),
    'srv/b.ts': cutBefore(TYPESCRIPT, '{\n  async init', '}'),
    'srv/c.cds': cutBefore(CDS, '{\n  @restrict', '}\nannotate'),
    '.cdsrc.json': cutBefore(DATA['.cdsrc.json'], '{', '}'),
    'mta.yaml': cutBefore(DATA['mta.yaml'], '{', '}')
  })
  const property = fc.asyncProperty(files, async broken => {
    const { json } = await review(scratch({ ...SHOP, ...broken, 'srv/cat.js': UNSAFE }), ['.'])
    const unparsed = json.findings.filter(finding => finding.rule === 'RTE-013')
    expect(unparsed.map(finding => finding.path)).toEqual(Object.keys(broken).sort())
    expect(places(injections(json))).toEqual(['srv/cat.js:4'])
  })
  await fc.assert(property, seeded(5))
})

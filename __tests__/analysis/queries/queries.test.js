import { expect, test } from 'vitest'
import { queriesIn } from '../../../src/analysis/queries/queries.js'
import { scriptAt } from '../../../src/analysis/syntax/scripts.js'
import { memoryProject } from '../../support/memory-project.js'

function queryIn(body) {
  const project = memoryProject({
    'db/schema.cds': 'namespace shop; entity Books { key ID : Integer; title : String; }',
    'srv/shop.cds': "using shop from '../db/schema'; service Shop { entity Items as projection on shop.Books; }",
    'srv/shop.js': `const cds = require('@sap/cds')
      const { SELECT: DEEP } = require('@sap/cds/lib/ql/cds-ql')
      module.exports = function () {
        const { Books } = cds.entities('shop')
        this.on('UPDATE', 'Items', async req => { ${body} })
      }`
  })
  const [query, ...others] = queriesIn(scriptAt(project, 'srv/shop.js'))
  expect(others).toEqual([])
  return query
}

test.each([
  ['SELECT.from(Books)', 'SELECT shop.Books list'],
  ['SELECT.one(Books)', 'SELECT shop.Books row'],
  ['SELECT.from(Books, req.data.ID)', 'SELECT shop.Books row'],
  ["SELECT.from('shop.Books', ['title'])", 'SELECT shop.Books list'],
  ["SELECT.one('title').from('shop_Books')", 'SELECT shop.Books row'],
  ['SELECT `title` .from `shop.Books`', 'SELECT shop.Books list'],
  ['SELECT`from ${Books} where ID = ${1}`', 'SELECT shop.Books list'],
  ['SELECT`title from shop.Books`', 'SELECT shop.Books list'],
  ['cds.ql`SELECT title from shop.Books`', 'SELECT shop.Books unknown'],
  ["SELECT.from('shop.Books as a join shop.Books as b on a.ID = b.ID')", 'SELECT undefined list'],
  ['SELECT.from(req.subject)', 'SELECT Shop.Items unknown'],
  ['DEEP.from(Books)', 'SELECT shop.Books list'],
  ["this.read('Items', 1)", 'SELECT Shop.Items row'],
  ['cds.tx(req).update(Books, 1).with({})', 'UPDATE shop.Books row'],
  ['cds.db.insert({}).into(Books)', 'INSERT shop.Books list'],
  ['UPSERT([]).into(Books.name)', 'UPSERT shop.Books list'],
  ['cds.delete(Books).where({})', 'DELETE shop.Books list']
])('%s is %s', (code, expected) => {
  const { kind, entity, one } = queryIn(`await ${code}`)
  expect(`${kind} ${entity?.entity?.name} ${{ true: 'row', false: 'list' }[one] ?? 'unknown'}`).toBe(expected)
})

test.each([
  ['await SELECT.from(Books)', ['await']],
  ['return SELECT.from(Books)', ['return']],
  ['SELECT.from(Books)', []],
  ['const q = SELECT.from(Books); console.log(q); await cds.run(q)', ['run']],
  ['await Promise.all([1].map(id => UPDATE(Books, id)))', ['all']],
  ['const list = []; list.push(UPDATE(Books)); await cds.db.run(list)', ['run']],
  ['const build = () => SELECT.from(Books); await build()', ['await']]
])('in %s the query runs by %j', (code, expected) => {
  expect(queryIn(code).runs.map(({ how }) => how)).toEqual(expected)
})

test('clauses that are added through a variable belong to the query', () => {
  const query = queryIn('const q = SELECT.from(Books); if (req.data.ID) q.where({}).forUpdate(); await q')
  expect(query.clauses.map(({ name }) => name)).toEqual(['from', 'where', 'forUpdate'])
  expect(query.locks).toBe(true)
})

test.each([
  ['await cds.tx(req).run(SELECT.from(Books))', 'request'],
  ['await cds.tx(tx => tx.run(SELECT.from(Books)))', 'root'],
  ['await cds.db.tx({}).read(Books)', 'root'],
  ['await cds.tx(options).run(SELECT.from(Books))', 'unknown']
])('%s runs in the transaction "%s"', (code, kind) => {
  expect(queryIn(code).service.transaction.kind).toBe(kind)
})

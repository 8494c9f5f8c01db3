// Made-up projects of any size.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const PACKAGE = JSON.stringify({ name: 'synthetic', dependencies: { '@sap/cds': '^10' } })
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

const schema = n => `namespace area${n};
entity Products { key ID : Integer; name : String(80); stock : Integer; price : Decimal(9, 2); }
entity Orders { key ID : UUID; status : String(10); items : Composition of many Items on items.order = $self; }
entity Items { key ID : UUID; order : Association to Orders; product : Association to Products; quantity : Integer; }
`

const service = n => `using { area${n} as db } from '../../db/area${n}';
@requires: 'Clerk'
service Area${n}Service {
  entity Products as projection on db.Products;
  entity Orders as projection on db.Orders;
  entity Items as projection on db.Items;
  function search(text : String not null) returns many Products;
  action restock(product : Integer not null, amount : Integer not null);
  action cancel(order : UUID not null);
}
`

const implementation = n => `const cds = require('@sap/cds')
const { totalOf } = require('./pricing')
const { assertOpen } = require('./checks')

module.exports = class Area${n}Service extends cds.ApplicationService {
  init() {
    const { Products, Orders } = this.entities
    this.before('CREATE', Orders, async req => {
      const total = await totalOf(req.data.items ?? [])
      if (total > 10000) req.reject(409, 'Order is too large')
    })
    this.on('search', req => SELECT.from(Products).where({ name: { like: \`%\${req.data.text}%\` } }).limit(50))
    this.on('restock', async req => {
      const { product, amount } = req.data
      const changed = await UPDATE(Products, product).with({ stock: { '+=': amount } })
      if (!changed) req.reject(404)
    })
    this.on('cancel', async req => {
      const order = await SELECT.one.from(Orders, req.data.order).forUpdate()
      assertOpen(order, req)
      await UPDATE(Orders, order.ID).with({ status: 'cancelled' })
    })
    return super.init()
  }
}
`

const pricing = n => `const cds = require('@sap/cds')

exports.totalOf = async items => {
  const { Products } = cds.entities('area${n}')
  const products = await SELECT.from(Products).where({ ID: { in: items.map(item => item.product_ID) } })
  const prices = new Map(products.map(product => [product.ID, Number(product.price)]))
  return items.reduce((sum, item) => sum + prices.get(item.product_ID) * item.quantity, 0)
}
`

const CHECKS = `exports.assertOpen = (order, req) => {
  if (!order) req.reject(404)
  if (order.status !== 'open') req.reject(409)
}
`

/** Services of five files each: two of CDS, three scripts. */
export function manyFiles(count) {
  const areas = times(count / 5, n => [
    [`db/area${n}.cds`, schema(n)],
    [`srv/area${n}/service.cds`, service(n)],
    [`srv/area${n}/service.js`, implementation(n)],
    [`srv/area${n}/pricing.js`, pricing(n)],
    [`srv/area${n}/checks.js`, CHECKS]
  ])
  return { 'package.json': PACKAGE, ...Object.fromEntries(areas.flat()) }
}

/** One service with this many actions, all handled in one file. `defective` gives each a Critical finding. */
export function manyHandlers(count, defective) {
  const condition = defective ? "`name = '${req.data.text}'`" : '{ name: req.data.text }'
  const handler = n => `  this.on('find${n}', async req => {
    const product = await SELECT.one.from(Products).where(${condition})
    if (!product) return req.reject(404)
    return product.stock
  })`
  return {
    'package.json': PACKAGE,
    'db/schema.cds': schema(0),
    'srv/shop.cds': `using { area0 as db } from '../db/schema';
service Shop {
  entity Products as projection on db.Products;
${times(count, n => `  function find${n}(text : String not null) returns Integer;`).join('\n')}
}
`,
    'srv/shop.js': `module.exports = function () {\n  const { Products } = this.entities\n${times(count, handler).join('\n')}\n}\n`
  }
}

export function write(folder, files) {
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true })
    fs.writeFileSync(path.join(folder, file), text)
  }
  return folder
}

/** Commits the folder to `main`, and a change of the named files to `feature`. */
export function pullRequest(folder, changed) {
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', ...args], { cwd: folder })
  git('init', '-qb', 'main')
  git('add', '-A')
  git('commit', '-qm', 'base')
  git('checkout', '-qb', 'feature')
  for (const file of changed) fs.appendFileSync(path.join(folder, file), file.endsWith('.json') ? '\n' : '// changed\n')
  git('commit', '-qam', 'change')
  return folder
}

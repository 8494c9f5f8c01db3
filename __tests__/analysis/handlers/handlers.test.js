import { expect, test } from 'vitest'
import { allHandlers } from '../../../src/analysis/handlers/lookup.js'
import { labelOf } from '../../../src/analysis/handlers/symbols.js'
import { memoryProject } from '../../support/memory-project.js'

const MODEL = `service Shop {
  entity Books { key ID : Integer; reviews : Composition of many Reviews on reviews.book = $self; } actions { action close(); };
  entity Reviews { key ID : Integer; book : Association to Books; }
  action order(id : Integer);
}`

function handlersOf(files) {
  const handlers = allHandlers(memoryProject({ 'srv/shop.cds': MODEL, ...files }))
  return handlers.map(
    handler =>
      `${handler.service.definitions.map(({ name }) => name)} ${labelOf(handler)}${handler.fn ? '' : ' (no function)'}`
  )
}

const IMPORT = "const cds = require('@sap/cds')\n"
const ORDER = "on('order', req => {})"

const BINDINGS = {
  'a function with this': { 'srv/shop.js': `module.exports = function () { this.${ORDER} }` },
  'a function with a parameter': { 'srv/shop.js': `module.exports = async s => s.${ORDER}` },
  'cds.service.impl with a named function': {
    'srv/shop.js': `${IMPORT}module.exports = cds.service.impl(impl)\nfunction impl() { const self = this; self.${ORDER} }`
  },
  'a class under its name': {
    'srv/shop.js': `${IMPORT}class Shop extends cds.ApplicationService { init() { this.more() } more() { this.${ORDER} } }\nmodule.exports = { Shop }`
  },
  'a default export': {
    'srv/shop.ts': `import { ApplicationService as Base } from '@sap/cds'\nexport default class extends Base { init(): void { this.${ORDER} } }`
  },
  'a base class in another file': {
    'srv/shop.js': "module.exports = class extends require('./base') {}",
    'srv/base.js': `${IMPORT}module.exports = class extends cds.ApplicationService { init() { this.${ORDER} } }`
  },
  'a file in handlers/': { 'srv/handlers/shop.js': `module.exports = s => s.${ORDER}` },
  'a re-export': {
    'srv/shop.js': "module.exports = require('./impl')",
    'srv/impl/index.js': `module.exports = s => s.${ORDER}`
  },
  '@impl as the build lays it out': {
    'srv/more.cds': "using from './shop'; annotate Shop with @impl: 'srv/main'",
    'srv/srv/main.js': `module.exports = s => s.${ORDER}`
  },
  'a configured impl': {
    'package.json': JSON.stringify({ cds: { requires: { Shop: { impl: './lib/main.js' } } } }),
    'lib/main.js': `module.exports = s => s.${ORDER}`
  },
  'a service handed to a static method': {
    'srv/shop.js': "const Carts = require('./carts')\nmodule.exports = function () { Carts.register(this) }",
    'srv/carts.js':
      "module.exports = class Carts { static register(s) { s.on('order', Carts.add.bind(s)) } static add(req) {} }"
  },
  'a service handed on with call': {
    'srv/shop.js': "module.exports = function () { require('./more').call(this) }",
    'srv/more.js': `module.exports = function () { this.${ORDER} }`
  },
  'a list of modules': {
    'srv/shop.js': "const parts = [require('./more')]\nmodule.exports = s => parts.forEach(register => register(s))",
    'srv/more.js': `module.exports = s => s.${ORDER}`
  },
  'a service kept in a field': {
    'srv/shop.js': "const Orders = require('./orders')\nmodule.exports = s => new Orders(s).register()",
    'srv/orders.js':
      "module.exports = class { constructor(s) { this.s = s } register() { this.s.on('order', this.order.bind(this)) } order() {} }"
  },
  'a connection from outside': {
    'srv/server.js': `${IMPORT}cds.once('served', async () => (await cds.connect.to('Shop')).prepend(s => s.${ORDER}))`
  },
  'the served services': { 'srv/server.js': `${IMPORT}cds.on('served', ({ Shop }) => Shop.${ORDER})` },
  'a method named like the action': {
    'srv/shop.js': `${IMPORT}module.exports = class extends cds.ApplicationService { order(id) {} other() {} }`
  },
  'a definition as the event': {
    'srv/shop.js': 'module.exports = s => { const { order } = s.actions; s.on(order, (...args) => run(...args)) }'
  }
}

test.each(Object.entries(BINDINGS))('a handler is bound to its service through %s', (_, files) => {
  expect(handlersOf(files)).toEqual(['Shop on order'])
})

test('entities are named by strings, definitions, drafts, paths and lists', () => {
  const code = `module.exports = function () {
    const { Books, Reviews: Opinions } = this.entities
    this.before(['CREATE', 'UPDATE'], [Books, Opinions], check)
    this.before('NEW', Books.drafts, check)
    this.after('READ', 'Shop.Books', check)
    this.on('READ', 'Books/reviews', check)
    this.on(Books.actions.close, check)
    for (const event of ['PUT', 'PATCH']) this.on(event, '*', check)
    this.on(process.env.EVENT, require('plugin').handler)
    function check() {}
  }`
  expect(handlersOf({ 'srv/shop.js': code })).toEqual([
    'Shop before CREATE, UPDATE Books, Reviews',
    'Shop before NEW Books.drafts',
    'Shop after READ Shop.Books',
    'Shop on READ Books/reviews',
    'Shop on close',
    'Shop on PUT, PATCH',
    'Shop on … (no function)'
  ])
})

test('listeners on other things are no handlers', () => {
  const code = `${IMPORT}module.exports = function () {
    require('mqtt').connect().on('message', () => {})
    process.on('exit', () => {})
    cds.on('served', () => {})
    this.on('order', req => req.on('succeeded', () => {}))
  }`
  expect(handlersOf({ 'srv/shop.js': code })).toEqual(['Shop on order'])
})

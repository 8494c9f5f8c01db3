import { expect, test } from 'vitest'
import { review } from '../support/cli.js'
import { repository } from '../support/repository.js'
import { SHOP } from '../support/shop.js'

const FIND =
  "const cds = require('@sap/cds')\nmodule.exports = id => cds.db.run(`SELECT * FROM Books WHERE ID = ${id}`)\n"
const calling = argument => `const find = require('./find')
const clean = require('./clean')
module.exports = srv => {
  srv.on('search', req => find(${argument}))
}
`
const BASE = { ...SHOP, 'srv/find.js': FIND, 'srv/clean.js': 'module.exports = text => Number(text)\n' }

async function injections(base, head) {
  const { code, json } = await review(repository({ ...BASE, ...base }, head), ['main..feature', '--only-new'])
  return { code, found: json.findings.filter(({ rule }) => rule === 'SEC-001') }
}

test('a change that passes input to an unchanged query is stopped in its own file', async () => {
  const { code, found } = await injections({}, { 'srv/shop.js': calling('req.data.text') })
  expect(code).toBe(1)
  expect(found).toMatchObject([{ path: 'srv/shop.js', line: 4, symbol: 'on search', status: 'new' }])
  expect(found[0].message).toContain('`srv/find.js:2`')
})

test('so is a change that stops cleaning the input of an unchanged handler', async () => {
  const base = { 'srv/shop.js': calling('clean(req.data.text)') }
  const { code, found } = await injections(base, { 'srv/clean.js': 'module.exports = text => text.trim()\n' })
  expect(code).toBe(1)
  expect(found).toMatchObject([{ path: 'srv/clean.js', line: 1, status: 'new' }])
})

test('a flaw that an unchanged file had before is outside the scope', async () => {
  const handler = calling('req.data.text')
  expect(await injections({ 'srv/shop.js': handler }, { 'srv/shop.js': `\n${handler}` })).toEqual({
    code: 0,
    found: []
  })
})

import { describe, expect, test } from 'vitest'
import { proofOf } from '../support/proof.js'

const SOUND = {
  'srv/shop.cds': 'service ShopService { entity Books { key ID : Integer; title : String; } }',
  'srv/shop.js': 'module.exports = srv => srv.before("READ", "Books", () => {})',
  '.cdsrc.json': '{ "query": { "limit": { "max": 100 } } }'
}
const BROKEN = [
  ['srv/shop.cds', 'service ShopService { entity Books { key ID : Integer; title String; } }', /Mismatched/],
  ['srv/shop.cds', 'service ShopService { entity Books { key ID : Integer; title : Strng; } }', /Strng/],
  ['srv/shop.js', 'module.exports = srv => srv.before("READ", "Books", () => { await srv.run() })', /SyntaxError/],
  ['.cdsrc.json', '{ "query": { "limit": { "max": 100 } }, }', /JSON/]
]

function projectOf(files) {
  const sections = Object.entries(files).map(([path, text]) => `-- ${path} --\n${text}\n`)
  return proofOf(`rules: RTE-013\n${sections.join('')}`)
}

describe.each(BROKEN)('RTE-013: with %s as %s', (path, text, complaint) => {
  const project = projectOf({ ...SOUND, [path]: `${text} //! RTE-013` })

  test('the server does not start', async () => {
    const server = await project.tryStart()
    expect(server.started).toBe(false)
    await server.waitFor(complaint)
  })

  test('the reviewer reports that line', project.expectMarkedFindings)
})

test('RTE-013: the mended project is served, and not reported', async () => {
  const project = projectOf(SOUND)
  const server = await project.start()
  expect((await server.get('/odata/v4/shop/Books')).status).toBe(200)
  await project.expectMarkedFindings()
})

import { expect, test } from 'vitest'
import { review } from '../support/cli.js'
import { scratch } from '../support/repository.js'
import { INJECTION, SHOP } from '../support/shop.js'

test('no banner, long line or control character hides a handler', async () => {
  const handlers = {
    'srv/banner.js': `// @generated, do not edit\n${INJECTION}`,
    'srv/comment.js': Buffer.from(`/*\0\0\0\x01\xff*/${INJECTION}`, 'latin1'),
    'srv/long.min.js': INJECTION + 'run();'.repeat(3000),
    'srv/string.js': `exports.separator = '\0\0\0\0\0\0'\n${INJECTION}`
  }
  const { json } = await review(scratch({ ...SHOP, ...handlers, 'srv/image.js': Buffer.from([0, 1, 2, 0]) }), ['srv'])
  expect(json.findings.filter(({ rule }) => rule === 'SEC-001').map(({ path }) => path)).toEqual(Object.keys(handlers))
  expect(json.skipped).toEqual([{ path: 'srv/image.js', reason: 'excluded' }])
})

test('a test that does not parse is listed as skipped, not as reviewed', async () => {
  const folder = scratch({ ...SHOP, 'tests/broken.js': "it.only('a', () => {", 'tests/whole.js': '' })
  const { json, stdout } = await review(folder, ['tests'])
  expect(json).toMatchObject({
    files: ['tests/whole.js'],
    skipped: [{ path: 'tests/broken.js', reason: 'does not parse' }]
  })
  expect(stdout).toContain('(1 files analyzed, 1 skipped)')
})

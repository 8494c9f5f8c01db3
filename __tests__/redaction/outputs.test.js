import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { review } from '../support/cli.js'
import { CAP_PACKAGE, scratch } from '../support/repository.js'
import { leakOf, password } from '../support/secrets.js'
import { INJECTION, SHOP } from '../support/shop.js'

test('the built command line shows no secret in any output, even of files that do not parse', async () => {
  const secrets = [1, 2, 3, 4, 5].map(password)
  const folder = scratch({
    'package.json': CAP_PACKAGE,
    'mta.yaml': `ID: shop\nparameters:\n  MAIL_PASSWORD: ${secrets[0]}\n`,
    'srv/cat.cds': `service Cat { entity Users { password : String '${secrets[1]}'; } }\n`,
    'srv/cat.js': `// cap-review-ignore SEC-007: ${secrets[2]} is revoked\nconst token = '${secrets[2]}'\nconst unused = 1\n`,
    'srv/broken.js': `const auth = { user: 'bob', key: '${secrets[3]}' ]\n`,
    'srv/twice.js': `const password = '${secrets[4]}'\nlet ${secrets[4]}, ${secrets[4]}\n`
  })
  const { code, stdout, stderr, json, report } = await review(folder, ['--sarif', 'out.sarif', '.'])
  const outputs = [stdout, stderr, JSON.stringify(json), report, fs.readFileSync(path.join(folder, 'out.sarif'))].join()

  expect(code).toBe(1)
  expect(new Set(json.findings.map(finding => finding.path)).size).toBe(5)
  expect(json.suppressed[0].reason).toBe('[REDACTED:token] is revoked')
  expect(secrets.flatMap(secret => leakOf(secret, outputs) ?? [])).toEqual([])
})

async function outputsOf(files) {
  const folder = scratch({ ...SHOP, ...files })
  const { stdout, stderr, json, report } = await review(folder, ['--sarif', 'out.sarif', '.'])
  const sarif = fs.readFileSync(path.join(folder, 'out.sarif'))
  return { json, text: [stdout, stderr, JSON.stringify(json), report, sarif].join() }
}

const besideFinding = line => INJECTION.replace('  srv.on', () => `  ${line}\n  srv.on`)

test('a short password without a digit is hidden wherever a name or a login announces it', async () => {
  const lines = [
    '// token xhrwgv',
    '// use password marzipan for the database',
    "send('<password>gherkin</password>')",
    "exec('curl -u admin:lentils https://shop.example')",
    "send(Buffer.from('admin:paprika').toString('base64'))",
    "send('Bearer hgzjtj')",
    "switch (user.password) { case 'saffron': admit() }"
  ]
  const { json, text } = await outputsOf({
    ...Object.fromEntries(lines.map((line, index) => [`srv/handler${index}.js`, besideFinding(line)])),
    'test/login.test.js': "it('logs in with password cumins', () => { expect(1) })\n"
  })
  expect(json.findings.filter(({ rule }) => rule === 'SEC-001')).toHaveLength(lines.length)
  expect(json.findings.find(({ rule }) => rule === 'TEST-003').symbol).toBe('logs in with password [REDACTED:password]')
  expect(text).not.toMatch(/xhrwgv|marzipan|gherkin|lentils|paprika|hgzjtj|saffron|cumins/)
})

test('a secret from a file without findings is hidden where another file repeats it without a name', async () => {
  const secrets = ['Tr0ub4dor', 'c0rrecth0rse']
  const { json, text } = await outputsOf({
    '.env': `DB_PASSWORD=${secrets[0]}\n`,
    'lib/settings.js': `exports.apiKey = '${secrets[1]}'\n`,
    'srv/shop.js': besideFinding(`login('${secrets[0]}', '${secrets[1]}')`)
  })
  expect(json.findings[0].evidence).toContain("login('[REDACTED:password]', '[REDACTED:api-key]')")
  expect(secrets.filter(secret => text.includes(secret))).toEqual([])
})

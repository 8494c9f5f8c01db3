import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { review } from '../support/cli.js'
import { CAP_PACKAGE, scratch } from '../support/repository.js'
import { leakOf, password } from '../support/secrets.js'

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

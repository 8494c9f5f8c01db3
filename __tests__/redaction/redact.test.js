import { describe, expect, test } from 'vitest'
import { redactText } from '../../src/redaction/text.js'
import { evidenceOf, finding, redacted } from '../support/reviews.js'
import { characters, password, SHAPES } from '../support/secrets.js'

const SECRET = password(1)
const [, UNCLASSIFIED] = SHAPES.unclassified(1)
const COMMIT = characters(1, 40, '0123456789abcdef')
const numbered = count => Array.from({ length: count }, (_, index) => `line(${index + 1})`).join('\n')

describe('the excerpt', () => {
  test.each([
    [10, 10, 7, 13],
    [1, 1, 1, 4],
    [30, 30, 27, 30],
    [10, 13, 7, 16],
    [10, 17, 9, 18],
    [10, 29, 10, 19]
  ])('of lines %i to %i is lines %i to %i', (line, endLine, first, last) => {
    const code = numbered(last)
      .split('\n')
      .slice(first - 1)
      .join('\n')
    expect(evidenceOf('srv/a.js', `${numbered(30)}\n`, line, endLine)).toEqual({ code, lines: { first, last } })
  })

  test('of a file that is gone points to the place', () => {
    const [{ evidence }] = redacted({}, [finding({ line: 4 })]).findings
    expect(evidence).toEqual({ code: '', note: expect.stringContaining('`srv/cat.js:4`') })
  })

  test.each([
    'a',
    'token=',
    'token=f(',
    '"token":{',
    'token ',
    '://a:',
    '-----BEGIN A-----',
    'eyJ',
    '\\"',
    '=/[',
    '`${',
    'aB3 '
  ])('of a huge line of %j is short', piece => {
    for (const path of ['srv/a.js', 'a.yaml'])
      expect(evidenceOf(path, piece.repeat(50_000)).code.length).toBeLessThan(400)
  })
})

describe('by name', () => {
  test.each([
    ['srv/a.js', `const dbPassword = '${SECRET}' // main`, "const dbPassword = '[REDACTED:password]' // main"],
    ['srv/a.js', 'use({ pwd: 471100, port: 1 })', 'use({ pwd: [REDACTED:pwd], port: 1 })'],
    ['srv/a.js', "const password = 'mocked'", "const password = '[REDACTED:password]'"],
    ['srv/a.js', '// the password is swordfish', '// the password is [REDACTED:password]'],
    ['a.json', '{ "credentials": {\n  "user": "bob"\n}, "a": 1 }', '{ "credentials": [REDACTED:credentials], "a": 1 }'],
    ['a.yaml', 'credentials:\n  user: bob\nport: 1', 'credentials:[REDACTED:credentials]\nport: 1']
  ])('%s: %j', (path, text, shown) => expect(evidenceOf(path, text).code).toBe(shown))

  test.each([
    ['srv/a.js', 'const token = await getToken()'],
    ['srv/a.js', "const auth = req.headers.authorization?.split(' ')[1] ?? req.headers['x-auth']"],
    ['srv/a.js', "const author = 'Emily Brontë', tokenUrl = '/oauth/token'"],
    ['srv/a.js', "const auth = require('./auth')"],
    ['srv/a.js', "const token = cache.get('currentSession') ?? env('S4_API_TOKEN')"],
    ['srv/a.js', 'const password = fallback\nvar fallback'],
    ['srv/a.js', 'headers.authorization = `Bearer ${token}`'],
    ['srv/a.js', "if (typeof token === 'string' && role === 'admin') return 'yes'"],
    ['srv/a.js', "const getToken = async req => {\n  log('asked')\n}"],
    ['srv/a.js', "srv.on('getToken', 'Users', req => db.run(`SELECT * FROM T WHERE a = '${req.data.a}'`))"],
    ['srv/a.js', "const token = read()\nlog('done')"],
    ['srv/a.js', "req.reject(401, 'The password needs 8 characters') // a bearer token expires"],
    ['srv/a.js', "GET('/odata/v4/admin/BusinessPartners/addresses/definitions')"],
    ['srv/a.js', 'GET(`/workflow/rest/v1/task-instances?workflowInstanceId=${id}`)'],
    ['srv/a.js', '// total = entitlementList[0].ENTITLEMENT'],
    ['srv/a.js', 'validateBusinessPartnerAddressBeforeSendingToS4Backend()'],
    ['srv/a.js', `// ${'-'.repeat(60)} end`],
    ['srv/a.ts', 'function login(password: string, token?: string): Promise<void> {}'],
    ['db/a.cds', "entity Users { token : String(255) @title: 'Session'; name : String default 'x1'; }"],
    ['package.json', '{ "auth": "mocked", "jsonwebtoken": "^9.0.2", "private": true }'],
    ['package.json', '{ "auth": { "kind": "dummy", "restrict_all_services": false } }'],
    ['mta.yaml', 'auth:\n  kind: xsuaa\nname: shop-auth']
  ])('%s: %j stays readable', (path, text) => expect(evidenceOf(path, text).code).toBe(text))
})

describe('strict files', () => {
  const paths = [
    'xs-security.json',
    'manifest.yml',
    'mta.yaml',
    'default-services.json',
    'default-env.json',
    '.env.local',
    'srv/secrets/a.js'
  ]

  test.each(paths)('%s gives one placeholder for an excerpt with a secret', path => {
    expect(evidenceOf(path, `a: 1\n"password": "${SECRET}"`)).toEqual({ code: `[REDACTED:excerpt of ${path}]` })
  })

  test('an excerpt away from the secret is shown', () => {
    expect(evidenceOf('mta.yaml', `a: 1\nb: 2\nc: 3\nd: 4\npassword: ${SECRET}`).code).toBe('a: 1\nb: 2\nc: 3\nd: 4')
  })

  test('a found secret is shown by its name alone', () => {
    const found = finding({ rule: 'SEC-007', path: 'mta.yaml', secretName: 'MAIL_KEY' })
    const [{ evidence }] = redacted({ 'mta.yaml': `MAIL_KEY: Bearer ${SECRET}` }, [found]).findings
    expect(evidence).toEqual({ code: 'MAIL_KEY: [REDACTED:found-secret]' })
  })
})

describe('fail closed', () => {
  test('a line in doubt is dropped, with a note', () => {
    const evidence = evidenceOf('srv/a.js', `a()\nuse('${UNCLASSIFIED}')\nb()`)
    expect(evidence).toMatchObject({ code: 'a()\nb()', note: expect.stringContaining('Line 2 is dropped') })
  })

  test.each([
    ['6', 'viZuebhybamkLjzBljeQ=='],
    ['opzmqli', '71so+KwzgSLA'],
    ['dp', 'wus40elhhYnfoylzy']
  ])('base64 that reads like the path %s/%s is dropped', (...steps) => {
    expect(evidenceOf('srv/a.js', `a()\nuse('${steps.join('/')}')`).code).toBe('a()')
  })

  test('with nothing left, a sentence points to the place', () => {
    expect(evidenceOf('srv/a.js', `// ${UNCLASSIFIED}\n`)).toEqual({
      code: '',
      note: expect.stringContaining('`srv/a.js:1`')
    })
  })
})

describe('names', () => {
  test('ordinary paths, symbols and commit ids stay', () => {
    const symbol = 'readBusinessPartnerV2Address'
    const files = {
      'srv/authorization-service.js': `const AUTH = 'authorization-service'\n// ${symbol}\nfunction ${symbol}() {}`,
      'srv/external/OP_API_BUSINESS_PARTNER_SRV_0001_V2_DE1-2024.cds': '',
      'app/itempricingforkeydatev2/webapp/ext/controller/ListReportExt.controller.js': ''
    }
    const review = redacted(files, [finding({ path: 'srv/authorization-service.js', symbol })], {
      base: COMMIT,
      head: `${COMMIT}~1`
    })
    expect(review).toMatchObject({
      base: COMMIT,
      head: `${COMMIT}~1`,
      files: Object.keys(files),
      findings: [{ symbol }]
    })
  })

  test("a path or ref with a secret's shape loses that part", () => {
    const token = `ghp_${characters(1, 36)}`
    const review = redacted({ [`srv/${token}.js`]: '' }, [], { head: `fix/${token}` })
    expect(review).toMatchObject({ head: 'fix/[REDACTED:github-token]', files: ['srv/[REDACTED:github-token].js'] })
  })
})

describe('error messages', () => {
  test.each([
    `No common ancestor between ${COMMIT} and ${COMMIT}. Aborting.`,
    "EACCES: permission denied, open '/tmp/cap-review-x7Kq2B/work/my-project/CAP-CODE-REVIEW.md'",
    'GitHub refused the token: give the job "contents: read".'
  ])('%j stays', text => expect(redactText(text)).toBe(text))

  test('lose a named value, but not the advice after it', () => {
    expect(redactText(`Bad line password=${SECRET} in the file.`)).toBe(
      'Bad line password=[REDACTED:password] in the file.'
    )
  })
})

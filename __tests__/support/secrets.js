// Invented secrets, and the ways in which people write them into files. `§` stands for the secret.
import { createHash } from 'node:crypto'

const LOWER = 'abcdefghijklmnopqrstuvwxyz'
const UPPER = LOWER.toUpperCase()
const DIGITS = '0123456789'
const LETTERS_AND_DIGITS = LOWER + UPPER + DIGITS

/** Random-looking characters, the same for the same seed. */
export function characters(seed, length, alphabet = LETTERS_AND_DIGITS) {
  const bytes = createHash('shake256', { outputLength: length }).update(String(seed)).digest()
  return [...bytes].map(byte => alphabet[byte % alphabet.length]).join('')
}

const hex = (seed, length) => characters(seed, length, `${DIGITS}abcdef`)
const uuid = seed => [8, 4, 4, 4, 12].map((length, index) => hex(`${seed}/${index}`, length)).join('-')

/** A secret that only its name gives away. */
export const password = seed => `${characters(seed, 5, LOWER)}7${characters(`${seed}+`, 7, LOWER + DIGITS)}`

/** For each shape: the text around the secret, and the secret. */
export const SHAPES = {
  jwt: seed => [
    '§',
    ['ey', `J${characters(seed, 17)}.ey`, `J${characters(seed + 1, 24)}.`, characters(seed + 2, 20)].join('')
  ],
  bearer: seed => ['Bearer §', password(seed)],
  basic: seed => ['Basic §', btoa(`u:${password(seed)}`)],
  aws: seed => ['AKIA§', characters(seed, 16, UPPER + DIGITS)],
  slack: seed => ['xoxb-§', `${characters(seed, 11, DIGITS)}-${characters(seed, 12, LOWER)}`],
  github: seed => ['ghp_§', characters(seed, 36)],
  npm: seed => ['npm_§', characters(seed, 36)],
  sk: seed => ['sk-§', characters(seed, 20, LOWER + DIGITS)],
  btp: seed => ['§', `${uuid(seed)}$${characters(seed, 43, `${LETTERS_AND_DIGITS}_-`)}=`],
  hex: seed => ['§', hex(seed, 32)],
  base64: seed => ['§', characters(seed, 40, `${LETTERS_AND_DIGITS}+/`)],
  url: seed => ['amqps://app:§@mq.invalid/orders', password(seed)],
  unclassified: seed => ['§', `aB3${characters(seed, 19, `${LETTERS_AND_DIGITS}!#%*`)}`]
}

export const pem = body => ['-----BEGIN PRIVATE', ' KEY-----\n', body, '\n-----END PRIVATE', ' KEY-----'].join('')

const filler = line => `${line}\n`.repeat(12)

/** By file name: where a name announces the secret. */
export const BY_NAME = {
  'srv/a.ts': [
    "const clientSecret = '§'",
    'let db_password: string = "§" as string',
    'this.#apiKey = `§`',
    "headers['X-API-KEY'] = '§'",
    "const pwd = process.env.PWD ?? process.env.OTHER ??\n  '§'",
    "connect(process.env.DB_PASSWORD || '§')",
    "connect(env('DB_PASSWORD') ?? '§')",
    "const { token: t = '§' } = options",
    "function login(user, passwd?: string, hmacKey = '§') {}",
    "const masterKey = isProduction\n  ? '§'\n  : undefined",
    "const signingKey = 'k1' +\n  suffix +\n  '§'",
    'const encryptionKey = `${prefix}-§-${suffix}`',
    `const cert = \`\n${filler('text')}§\n${filler('text')}\``,
    `const credentials: Record<string, string> = {\n${filler("  a: '}',")}  key: '§',\n${filler('  b: 1,')}}`,
    "const privateKey = [\n  'one',\n  '§'\n].join('')",
    "const secret = Buffer.from(decode('§'), 'base64')",
    "const token = vault.get('§')",
    "const getToken = () => '§'",
    "function getSecret(): string { return '§' }",
    "const apiKeys = ['§']",
    "const password '§'",
    "const password = 'one\n§'",
    "request.set('x-api-key', '§')",
    "request.auth('bob', '§')",
    "client.setPassword('§')",
    "spawn('cf', ['login', '--password', '§'])",
    "const env = [{ name: 'MAIL_TOKEN', value: '§' }]",
    "if (req.data.password !== '§') reject()",
    "if ('§' === req.data.password) reject()",
    "const fallback = '§'\nconst password = given || fallback",
    "const dsn = 'Server=db;Pwd=§;Port=1'",
    "const url = 'https://host.invalid/?access_token=' + '§'",
    "send('Bearer ' + '§')",
    'const body = "{\\"client_secret\\":\\"§\\"}"',
    "const url = 'amqps://app:' + '§' + '@mq.invalid'",
    "const quote = /['`]/; const token = '§'",
    '// password: §',
    '// the password for staging is §',
    '// use token DB_PASSWORD: §',
    '/* api key § */',
    "// const token = process.env.T || '§'",
    `// credentials: {\n${filler('//   a: 1,')}//   key: '§'\n// }`,
    '/**\n * Password:\n * §\n */',
    "const password = '§",
    'const password = §;;(',
    "const password = 'it's§'",
    `const credentials = {\n${filler('  a: 1,')}  key: '§'`
  ],
  'package.json': [
    '{ "clientsecret":\n  "§" }',
    `{ "credentials": {\n${filler('  "a": "]",')}  "key": "§",\n${filler('  "b": [1],')}  "c": 1 } }`,
    '{ "auth": { "kind": "basic", "users": { "bob": "§" } } }',
    '{ "scripts": { "start": "API_TOKEN=§ cds serve" } }',
    '{ "password": § }',
    '{ "password": "§, "user": "bob" }'
  ],
  'config/a.yaml': [
    'password: §',
    "- 'Client-Secret' : '§' # note",
    `certificate: |\n${filler('  text')}\n  §\n${filler('  text')}`,
    `credentials:\n# note\n${filler('  a: 1')}  key: §`,
    'token:\n- one\n- §',
    'password:\n  §',
    'db: { user: bob, pwd: §, port: 1 }',
    '- name: DB_PASSWORD\n  value: §',
    'shared: &pw §\npassword: *pw',
    'json: \'{"password":"§"}\'',
    '# old password §'
  ],
  'db/a.cds': [
    "entity Users { password : String(20) default '§'; }",
    "entity Users { password @title: 'Word' : String not null\n  default 'it''s §'; }",
    "entity Users { password String default '§'; }",
    "@Remote.apiKey: '§'\nservice S {}",
    "annotate S with @(credentials: { user: 'bob', key: '§' });",
    "view V as select from Users { '§' as token : String } where secret = '§';"
  ]
}

/** By file name: where only its shape gives the secret away. */
export const ANYWHERE = {
  'srv/a.js': ["use('§')", 'const a = { b: `x ${y} §` }', '// see §', '/*\n§\n*/'],
  'package.json': ['{ "a": "§" }'],
  'config/a.yaml': ['a: §', '# §'],
  'mta.yaml': ['a: "§"'],
  'db/a.cds': ["@title: '§' entity A {}"]
}

/** The first run of six characters of the secret that the output holds. */
export function leakOf(secret, output) {
  const runs = Array.from({ length: secret.length - 5 }, (_, start) => secret.slice(start, start + 6))
  return runs.find(run => output.includes(run))
}

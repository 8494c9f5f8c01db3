// The reviewer's reading of the configuration, held against that of the installed @sap/cds.
import { createRequire } from 'node:module'
import fc from 'fast-check'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { BUILT_IN_NAMES, REMOTE_KINDS } from '../../../src/analysis/config/kinds.js'
import { isProductionKnown, productionAuth } from '../../../src/analysis/config/production.js'
import { requiredService } from '../../../src/analysis/config/requires.js'
import { settingsUnder } from '../../../src/analysis/config/settings.js'
import { child } from '../../../src/analysis/data/data-node.js'
import { capMajorOf, capVersionText } from '../../../src/analysis/packages/cap-version.js'
import { scratch } from '../../support/repository.js'

const require = createRequire(import.meta.url)
const json = value => JSON.stringify(value, null, 2)
const projectOf = texts => ({
  files: { paths: Object.keys(texts), has: path => path in texts, text: path => texts[path] },
  reviewed: new Set()
})
const projectWith = (cds, others) => projectOf({ 'package.json': json({ cds }), ...others })

beforeAll(() => {
  vi.stubEnv('CDS_USER_HOME', scratch())
  vi.stubEnv('CDS_PLUGINS', '{}')
})
afterAll(() => vi.unstubAllEnvs())

function realSettings(texts, profile) {
  vi.stubEnv('NODE_ENV', profile)
  return require('@sap/cds/lib/env/cds-env').for('cds', scratch(texts))
}

const optional = fields => fc.record(fields, { requiredKeys: [], noNullPrototype: true })
const profileKey = fc.constantFrom('[production]', '[development]', '[hybrid]', '[cloud]', '[production!]', '[cloud!]')
function withProfiles(plain, depth = 2) {
  if (depth === 0) return plain
  const sections = fc.dictionary(profileKey, withProfiles(plain, depth - 1), { maxKeys: 2 })
  return fc.tuple(plain, sections, fc.boolean()).map(([a, b, first]) => (first ? { ...a, ...b } : { ...b, ...a }))
}
const authKind = fc.constantFrom('mocked', 'dummy', 'basic-auth', 'xsuaa', 'ias', 'jwt')
const auth = fc.oneof(authKind, withProfiles(optional({ kind: authKind, impl: fc.constant('srv/auth.js') })))
const pool = fc.oneof(fc.constant(false), withProfiles(optional({ max: fc.integer({ min: 1, max: 99 }) }), 1))
const requires = withProfiles(optional({ auth, store: fc.oneof(fc.constant('own'), optional({ pool })) }), 1)
const settings = withProfiles(optional({ requires, profiles: fc.constant(['cloud']) }), 1)
const files = fc.tuple(settings, settings, fc.boolean()).map(([cds, rc, isWrapped]) => ({
  'package.json': json({ cds }),
  '.cdsrc.json': json(isWrapped ? { cds: rc } : rc)
}))

test('generated settings give the same authentication and pool as in @sap/cds', () => {
  const agrees = texts => {
    const project = projectOf(texts)
    const real = realSettings(texts, 'production').requires
    expect(productionAuth(project)).toMatchObject({ kind: real.auth.kind, hasImpl: Boolean(real.auth.impl) })
    for (const profile of ['production', 'hybrid']) {
      const max = child(settingsUnder(project, profile), 'requires', 'store', 'pool', 'max')
      expect(max?.value).toBe(realSettings(texts, profile).requires.store?.pool?.max)
    }
  }
  fc.assert(fc.property(files, agrees), { seed: 3, numRuns: 100 })
})

test('the tables have every kind that @sap/cds defines', () => {
  const { kinds } = realSettings({}, 'production').requires
  expect(Object.keys(kinds).filter(kind => !BUILT_IN_NAMES.has(kind))).toEqual([])
  expect(new Set(Object.keys(kinds).filter(kind => kinds[kind]?.external))).toEqual(REMOTE_KINDS)
})

test('the winning value keeps its file and line', () => {
  const project = projectWith(
    { requires: { auth: { users: {} } } },
    { '.cdsrc.json': '{\n"[production]": { "requires": {\n"auth": "ias" } },\n"requires": { "auth": "mocked" } }' }
  )
  expect(productionAuth(project).kindAt).toMatchObject({ value: 'ias', path: '.cdsrc.json', line: 3 })
})

test.each([
  [{}, true],
  [{ 'mta.yaml': 'modules:\n  - properties:\n      NODE_ENV: production\n' }, true],
  [{ 'mta.yaml': 'modules:\n  - properties:\n      cds_env: cloud\n' }, false],
  [{ 'manifest.yml': '---\napplications:\n  - env: { CDS_CONFIG: "{}" }\n' }, false],
  [{ '.cdsrc.yaml': 'requires: {}' }, false],
  [{ '.cdsrc.json': '{ "requires": ' }, false],
  [{ 'package.json': json({ scripts: { start: 'cds-serve --profile production' } }) }, true],
  [{ 'package.json': json({ scripts: { start: 'cds-serve --profile cloud' } }) }, false]
])('with %j, whether production is known is %s', (others, known) => {
  expect(isProductionKnown(projectWith({}, others))).toBe(known)
})

test.each([
  ['db', { role: 'database', queued: false }],
  ['Partners', { role: 'remote', queued: false }],
  ['API_PARTNERS', { role: 'remote', queued: false }],
  ['Ledger', { role: 'remote', queued: true }],
  ['messaging', { role: 'messaging', queued: true }],
  ['direct', { role: 'messaging', queued: false }],
  ['mail', { role: 'other', queued: false }],
  ['Missing', undefined]
])('the required service %s is %j', (name, expected) => {
  const project = projectWith({
    requires: {
      kinds: { accounting: { kind: 'rest', queued: true } },
      Partners: { service: 'API_PARTNERS', '[production]': { kind: 'odata-v2' } },
      '[hybrid]': { Ledger: 'accounting' },
      messaging: true,
      direct: { kind: 'kafka', outboxed: false },
      mail: { impl: 'srv/mail.js' }
    }
  })
  expect(requiredService(project, name)).toEqual(expected)
})

test.each([
  ['^7.9.0', undefined, 7, '^7.9.0'],
  ['^8 || ^9', undefined, 9, '^8 || ^9'],
  ['>=8 <10', undefined, 9, '>=8 <10'],
  ['>=8', undefined, 10, '>=8'],
  ['^11', undefined, 10, '^11'],
  ['latest', undefined, 10, 'latest'],
  ['>=8', '8.9.4', 8, '8.9.4'],
  ['git+https://example.invalid/cds.git', undefined, undefined, 'unknown']
])('the range %s, locked at %s, is CAP major %s', (range, version, major, text) => {
  const project = projectOf({
    'package.json': json({ dependencies: { '@sap/cds': range } }),
    'package-lock.json': version && json({ lockfileVersion: 3, packages: { 'node_modules/@sap/cds': { version } } })
  })
  expect([capMajorOf(project), capVersionText(project)]).toEqual([major, text])
})

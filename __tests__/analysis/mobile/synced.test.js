import { expect, test } from 'vitest'
import { whyMobileRulesAreOn } from '../../../src/analysis/mobile/synced.js'
import { review } from '../../support/cli.js'
import { memoryProject } from '../../support/memory-project.js'
import { CAP_PACKAGE, scratch } from '../../support/repository.js'

const MARKED_TABLE = '@cache.required entity Prices { key ID : UUID; }'
const service = (name, annotation = '') => `service ${name} { ${annotation} entity Rows { key ID : UUID; } }`
const exposing = name => `service ${name} { entity Rows as projection on Prices; }`
const syncedIn = (model, files) =>
  whyMobileRulesAreOn(memoryProject({ 'srv/all.cds': model.join('\n'), ...files })).map(note => note.split('`')[1])

test.each([
  '@sync.filter',
  '@(sync.inherit: parent)',
  '@cache : { byLocale }',
  '@![cache.required]',
  '@cache.loadAfter: Other',
  "@cache.timeout: 'PT1H'",
  "@cache.schedule: time'02:30:00'"
])('%s marks its service', marker => {
  expect(syncedIn([service('Field', marker), service('Office')])).toEqual(['Field'])
})

test.each([
  '@sync.filter: false',
  '@cache.required: null',
  '@cache.timeout: 60',
  '@cache.ttl: 5',
  '/* @sync.filter */'
])('%s is no marker', annotation => {
  expect(syncedIn([service('Field', annotation)])).toEqual([])
})

test('an inherited marker counts when exactly one service has it, and no service has its own', () => {
  expect(syncedIn([MARKED_TABLE, exposing('Field'), service('Office')])).toEqual(['Field'])
  expect(syncedIn([MARKED_TABLE, exposing('Field'), exposing('Office')])).toEqual([])
  expect(syncedIn([MARKED_TABLE, exposing('Field'), service('Office', '@sync.filter')])).toEqual(['Office'])
})

test('the script at the root counts when the project serves exactly one service', () => {
  const remote = { 'srv/external/erp.cds': service('ERP', '@cache.required') }
  expect(syncedIn([service('Field')], { 'cds-delta.sh': '', ...remote })).toEqual(['Field'])
  expect(syncedIn([service('Field'), service('Office')], { 'cds-delta.sh': '' })).toEqual([])
  expect(syncedIn([service('Field')], { 'tools/cds-delta.sh': '' })).toEqual([])
})

test('a project without evidence is told from its texts, without the compiler', () => {
  const project = memoryProject({ 'srv/all.cds': service('Shop', '@cache: { ttl: 5 }') })
  expect(whyMobileRulesAreOn({ ...project, compilerPath: '/no/such/compiler.js' })).toEqual([])
})

test('the report says once that the rules are on, and why', async () => {
  const folder = scratch({ 'package.json': CAP_PACKAGE, 'srv/all.cds': service('Field', '@cache.required') })
  const { report } = await review(folder, ['.'])
  expect(report.match(/The mobile and offline rules.*/g)).toEqual([
    'The mobile and offline rules are on for `Field`, because its entity `Rows` has `@cache.required`.'
  ])
})

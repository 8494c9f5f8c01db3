import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { BUILT_IN_KEYS } from '../../../src/analysis/texts/built-in-keys.js'
import { areBundlesKnown, bundleOf, isDefined } from '../../../src/analysis/texts/bundles.js'
import { memoryProject } from '../../support/memory-project.js'
import { CAP_PACKAGE, scratch } from '../../support/repository.js'

const require = createRequire(import.meta.url)
const KINDS = ['labels', 'messages']

const PRINT_DEFAULT_TEXTS = `
  const cds = require(${JSON.stringify(require.resolve('@sap/cds'))})
  cds.load('*').then(model => {
    cds.model = model
    const textsOf = bundle => ({ ...bundle.fallback, ...bundle.defaults })
    console.log(JSON.stringify({ labels: textsOf(cds.i18n.labels), messages: textsOf(cds.i18n.messages) }))
  })`

function textsOnRuntime(files) {
  const cwd = scratch({ 'package.json': CAP_PACKAGE, ...files })
  return JSON.parse(execFileSync(process.execPath, ['-e', PRINT_DEFAULT_TEXTS], { cwd, encoding: 'utf8' }))
}

const packageWith = fields => JSON.stringify({ ...JSON.parse(CAP_PACKAGE), ...fields })
const SERVICE = { 'srv/trips.cds': 'service Trips {}' }
const SCHEMA = { 'db/schema.cds': 'entity Trip { key ID : Integer; }' }

// For each layout: its files, and the keys of the project that CAP finds.
const LAYOUTS = {
  'the nearest folder hides the one at the root': {
    files: {
      ...SERVICE,
      '_i18n/i18n.properties': 'Hidden = x',
      '_i18n/messages.properties': 'AT_ROOT = x',
      'srv/_i18n/i18n_en.properties': 'Near = x',
      'srv/i18n/i18n.properties': 'SecondName = x',
      'app/trips/webapp/i18n/i18n.properties': 'OfTheUi = x'
    },
    labels: ['Near'],
    messages: ['AT_ROOT']
  },
  'each model folder finds its own, and a package.json ends the way up': {
    files: {
      ...SERVICE,
      ...SCHEMA,
      'app/index.cds': "using from './trips/labels'; using from '../shared/types';",
      'app/trips/labels.cds': "annotate Trips with @title: 'x';",
      'app/trips/i18n/i18n.properties': 'OfTheApp = x',
      'app/_i18n/i18n_de.properties': 'German = x',
      'shared/types.cds': 'type Code : String;',
      'shared/i18n/messages.properties': 'SHARED = x',
      'srv/i18n/i18n.properties': 'OfTheService = x',
      'db/package.json': '{}',
      'shared/package.json': '{}',
      '_i18n/i18n.properties': 'Unreached = x',
      '_i18n/messages.properties': 'AT_ROOT = x'
    },
    labels: ['OfTheApp', 'OfTheService'],
    messages: ['AT_ROOT', 'SHARED']
  },
  'settings name the file, the folders and the default language': {
    files: {
      ...SERVICE,
      'package.json': packageWith({
        cds: { i18n: { file: 'labels', folders: ['texts', '/assets/fixed-texts'], default_language: 'de' } }
      }),
      'srv/texts/labels_de.properties': 'German = x',
      'srv/texts/labels_en.properties': 'English = x',
      'srv/texts/i18n.properties': 'OtherName = x',
      'assets/fixed-texts/messages.properties': 'FIXED = x',
      '_i18n/messages.properties': 'USUAL = x'
    },
    labels: ['German'],
    messages: ['FIXED']
  },
  'JSON and CSV take the place of the properties beside them': {
    files: {
      ...SERVICE,
      '_i18n/i18n.csv': '# Labels\nkey,en,de\nTrip,Trip,Reise\n"Seats, free","Free ""seats""",Plätze\n',
      '_i18n/i18n.properties': 'Hidden = x',
      '_i18n/messages.json': JSON.stringify({ '': { FALLBACK: 'x' }, en: { FULL: 'x' }, de: { GERMAN: 'x' } }),
      '_i18n/messages.csv': 'key;en\nHIDDEN;x'
    },
    labels: ['Seats, free', 'Trip'],
    messages: ['FALLBACK', 'FULL']
  }
}

describe('the bundles hold what cds.i18n finds', () => {
  test.each(Object.entries(LAYOUTS))('%s', (_, layout) => {
    const onRuntime = textsOnRuntime(layout.files)
    const project = memoryProject(layout.files)
    for (const kind of KINDS) {
      const ownKeys = Object.keys(onRuntime[kind]).filter(key => !BUILT_IN_KEYS[kind].has(key))
      expect(ownKeys.sort(), `${kind} on the runtime`).toEqual(layout[kind])
      expect([...bundleOf(project, kind).texts.keys()].sort(), kind).toEqual(layout[kind])
    }
    expect(areBundlesKnown(project)).toBe(true)
  })

  test('a properties file gives the same texts', () => {
    const lines = [
      '# A = x',
      '  ; B = x',
      'Unit Price=a = b',
      ' C : d = e',
      'D: e',
      'E = {0} \\',
      'and {1}',
      'F = 1',
      'F = 2'
    ]
    const files = {
      ...SERVICE,
      '_i18n/i18n.properties': [...lines, 'G = fallback'].join('\n'),
      '_i18n/i18n_en.properties': 'G = default'
    }
    const texts = [...bundleOf(memoryProject(files), 'labels').texts].map(([key, [text]]) => [key, text])
    // The runtime keeps a line without `=` as a key without a text, which no lookup can use.
    const usable = Object.entries(textsOnRuntime(files).labels).filter(([, text]) => text !== '')
    expect(Object.fromEntries(texts)).toEqual(Object.fromEntries(usable))
    expect(texts).toHaveLength(5)
  })

  test.each([
    ['labels', 'i18n'],
    ['messages', 'messages']
  ])('the built-in %s are all listed', (kind, name) => {
    const cds = require('@sap/cds')
    const keys = Object.keys(cds.load.properties(path.join(cds.home, `_i18n/${name}.properties`)))
    expect(keys.length).toBeGreaterThan(20)
    expect(keys.filter(key => !isDefined(memoryProject(SERVICE), kind, key))).toEqual([])
  })
})

test('before version 8, messages at the root are found although a nearer folder has some', () => {
  const project = memoryProject({
    ...SERVICE,
    'package.json': packageWith({ dependencies: { '@sap/cds': '^7' } }),
    'srv/assets/i18n/messages.properties': 'NEAR = x',
    '_i18n/messages.properties': 'AT_ROOT = x'
  })
  expect([...bundleOf(project, 'messages').texts.keys()].sort()).toEqual(['AT_ROOT', 'NEAR'])
})

test.each([
  ['a database plugin', { 'package.json': packageWith({ devDependencies: { '@cap-js/sqlite': '^2' } }) }, true],
  ["CAP's own model", { 'db/schema.cds': "using { cuid } from '@sap/cds/common';" }, true],
  ['another plugin', { 'package.json': packageWith({ devDependencies: { '@cap-js/audit-logging': '^1' } }) }, false],
  ['a reuse package', { 'db/schema.cds': "using from 'hotels';" }, false],
  ['a required model', { '.cdsrc.json': '{ "requires": { "hotels": { "model": "@acme/hotels" } } }' }, false],
  ['a model outside', { 'db/schema.cds': "using from '../../base/types';", '../base/types.cds': '' }, false],
  ['a folder that is not listed', { '.cdsrc.json': '{ "i18n": { "folders": ["/gen/texts"] } }' }, false],
  ['folders by profile', { '.cdsrc.json': '{ "i18n": { "folders": ["a"], "[test]": { "folders": ["b"] } } }' }, false],
  ['folders from code', { 'srv/server.js': "cds.env.i18n.folders.push('texts')" }, false]
])('whether the bundles are known with %s', (_, files, known) => {
  expect(areBundlesKnown(memoryProject({ ...SERVICE, ...files }))).toBe(known)
})

import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { compilationOf } from '../../../src/analysis/model/compilation.js'
import { modelOf } from '../../../src/analysis/model/model.js'
import { unresolvedNotes } from '../../../src/analysis/model/notes.js'
import { annotationsWrittenIn, cdsCommentsIn } from '../../../src/analysis/model/written.js'
import { memoryProject } from '../../support/memory-project.js'
import { scratch } from '../../support/repository.js'

const cds = createRequire(import.meta.url)('@sap/cds')

const SHOP = {
  'db/schema.cds': `namespace shop;
using { cuid, managed, temporal, Country, Currency, Language, Timezone, sap.common } from '@sap/cds/common';
type Address { city : String; country : Country; }
entity Shelves { key room : { floor : Integer; name : String; }; key store : Association to Stores; }
entity Stores : cuid, temporal, common.FlowHistory { language : Language; zone : Timezone; }
entity Books : cuid, managed {
  title : localized String; currency : Currency; printed : Address; shelf : Association to Shelves;
  store : Association to Stores { ID as number };
  chapters : Composition of many { key number : Integer; };
}`,
  'srv/shop.cds': `using shop from '../db/schema';
service ShopService {
  @odata.draft.enabled entity Books as projection on shop.Books
    actions { action rate(book : $self, stars : many Integer); };
  entity Shelves as projection on shop.Shelves;
}`
}

test("entities have the runtime's elements, with their types and keys, although @sap/cds/common is only described", async () => {
  const folder = scratch(SHOP)
  const runtime = cds.compile.for.nodejs(await cds.load(Object.keys(SHOP).map(path => `${folder}/${path}`)))
  const { entities } = modelOf(memoryProject(SHOP))
  const describeAll = elements => elements.map(({ name, type, key }) => `${name} ${type} ${Boolean(key)}`).sort()

  expect(entities.size).toBeGreaterThan(20)
  for (const [name, entity] of entities) {
    const theirs = [...runtime.definitions[name].elements]
      .filter(element => !element.items)
      .map(element => ({ name: element.name, key: element.key, type: element._type.replace('cds.', '') }))
    expect(describeAll([...entity.elements.values()].filter(element => element.type)), name).toEqual(
      describeAll(theirs)
    )
  }
})

test('a bound action has no binding parameter, and a projection leads to its table', () => {
  const { services, entities } = modelOf(memoryProject(SHOP))
  const { Books, Currencies } = Object.fromEntries(services.get('ShopService').entities)
  expect([...Books.actions.get('rate').params.keys()]).toEqual(['stars'])
  expect(Books.actions.get('rate').params.get('stars').items.type).toBe('Integer')
  expect(Books.table).toBe(entities.get('shop.Books'))
  expect([Books.small, Currencies.small, Currencies.autoExposed]).toEqual([false, true, true])
})

describe('annotations', () => {
  const files = {
    'db/schema.cds': "@title: 'Book'\n@cache: { byClient }\nentity Books { key ID : Integer; } // see 'a'",
    'db/titles.cds': "using Books from './schema';\n\nannotate Books with @title: 'http://Volume' /* two\nlines */;",
    'srv/shop.cds':
      "using from '../db/titles';\nusing Books as Stored from '../db/schema';\nservice S { entity Books as projection on Stored; }"
  }

  test('keep the place where the winning one is written', () => {
    const { annotations } = modelOf(memoryProject(files)).entities.get('S.Books')
    expect(annotations.get('@title')).toMatchObject({ inherited: true, location: { path: 'db/titles.cds', line: 3 } })
    expect(annotations.get('@title').value).toBe('http://Volume')
    expect(annotations.get('@cache.byClient').value).toBe(true)
  })

  test('are listed for their own file, before and after compiling', () => {
    const listed = project =>
      annotationsWrittenIn(project, 'db/schema.cds').map(({ annotation }) => [annotation.name, annotation.value])
    const compiled = memoryProject(files)
    modelOf(compiled)
    expect(listed(compiled)).toEqual([
      ['@title', 'Book'],
      ['@cache.byClient', true]
    ])
    expect(listed(memoryProject(files))).toEqual(listed(compiled))
  })

  test('hold no comments in their strings', () => {
    expect(cdsCommentsIn(memoryProject(files), 'db/titles.cds')).toEqual([
      { value: ' two\nlines ', block: true, location: { path: 'db/titles.cds', line: 3, endLine: 4 } }
    ])
  })
})

test('a using leads to an index, a CSN file or a sibling package, and cds.requires adds its models', () => {
  const csnOf = name => JSON.stringify({ definitions: { [name]: { kind: 'service' } } })
  const files = {
    'package.json': JSON.stringify({
      cds: { requires: { CRM: { kind: 'odata', model: 'api/crm' }, ERP: { model: 'api/erp' } } }
    }),
    'srv/all.cds': "using from '../lib'; using from '../api/erp'; using from '@shop/base';",
    'lib/index.cds': 'service Indexed {}',
    'api/erp.cds': 'service ERP {}',
    'api/erp.csn': csnOf('ERP'),
    'api/crm.csn': csnOf('CRM'),
    '../base/package.json': '{ "cds": { "main": "model/all" } }',
    '../base/model/all.cds': 'service Sibling {}'
  }
  const project = memoryProject(files, { packages: { '@shop/base': '../base' } })
  const { services, complete } = modelOf(project)
  expect([...services.keys()].sort()).toEqual(['CRM', 'ERP', 'Indexed', 'Sibling'])
  expect([services.get('CRM').external, services.get('ERP').intact, complete]).toEqual([true, true, true])
})

test('a missing package or a broken file makes unknown only what it reaches', () => {
  const project = memoryProject({
    'db/schema.cds': `namespace shop;
      using { acme.Tracked, acme.Money, acme.Files } from '@acme/base';
      entity Plain { key ID : Integer; }
      entity WithParts { key ID : Integer; files : Composition of many Files; }
      entity WithType { key ID : Integer; price : Money; }
      entity WithAspect : Tracked { key ID : Integer; }
      entity Projected as projection on WithAspect;
      entity Extended { key ID : Integer; }`,
    'db/more.cds': "using shop.Extended from './schema'; extend Extended with { name String }"
  })
  expect(unresolvedNotes(project)).toEqual([])
  const model = modelOf(project)
  const named = test => [...model.entities.values()].filter(test).map(({ name }) => name.replace('shop.', ''))
  expect(named(entity => entity.known)).toEqual(['Plain', 'WithParts'])
  expect(named(entity => entity.intact)).toEqual(['Plain', 'WithParts', 'WithType'])
  expect(['acme.Other', 'shop.WithAspect.texts', 'shop.Plian'].map(model.mayHide)).toEqual([true, true, false])
  expect(unresolvedNotes(project)).toEqual([
    expect.stringContaining('`@acme/base`'),
    expect.stringContaining('`db/more.cds`')
  ])
})

test.each([
  'type A : B; type B : A; entity E { key a : A; }',
  'aspect A : B {} aspect B : A {} entity E : A { key ID : Integer; }',
  'entity E as projection on F; entity F as projection on E;',
  'entity E { key self : Association to E; }',
  'type T { t : T; list : many T; } entity E { key t : T; }',
  'entity E { key ID : Integer; a : Integer = b; b : Integer = a; } entity V as projection on E where a > 1;',
  'entity E { key ID : Integer; } entity E { key no : Integer; }',
  'aspect A { parts : Composition of many A; } entity E : A { key ID : Integer; }',
  '@a: (missing.path) entity E { key ID : Integer; } entity V as projection on E { ID as no };'
])('errors leave the rest of the model usable: %s', text => {
  const files = {
    'db/broken.cds': text,
    'srv/s.cds': "@title: 'x' entity Rows { key ID : Integer; } service S { entity P as projection on Rows; }"
  }
  const { entities } = modelOf(memoryProject(files))
  const columns = [...entities.values()].flatMap(entity =>
    [...entity.elements.values()].filter(element => element.known)
  )
  expect(entities.get('E').known).toBe(false)
  expect(columns).toContain(entities.get('S.P').elements.get('ID'))
  expect(entities.get('S.P').annotations.get('@title').value).toBe('x')
})

test('base and head share one compilation unless the change touches the model', () => {
  const isShared = changed => {
    const base = memoryProject(SHOP)
    const head = memoryProject({ ...SHOP, ...changed }, { base })
    return compilationOf(head).definitions === compilationOf(base).definitions
  }
  expect(isShared({ 'srv/shop.js': '' })).toBe(true)
  expect(isShared({ 'srv/more.cds': '' })).toBe(false)
  expect(isShared({ '.cdsrc.json': '{}' })).toBe(false)
})

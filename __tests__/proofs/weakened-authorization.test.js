import { expect, test } from 'vitest'
import { review } from '../support/cli.js'
import { proofOf } from '../support/proof.js'
import { CAP_PACKAGE, repository } from '../support/repository.js'

const SERVICE = `entity Rows { key ID : Integer; owner : String; }
@path: '/shop' service ShopService {
  entity Removed as projection on Rows;
  entity Opened as projection on Rows;
  entity Unfiltered as projection on Rows;
  entity Rewritten as projection on Rows;
}
`
const BEFORE = `using ShopService from './shop';
annotate ShopService.Removed with @requires: 'Admin';
annotate ShopService.Opened with @requires: 'Admin';
annotate ShopService.Unfiltered with @restrict: [{ grant: 'READ', to: 'Customer', where: 'owner = $user' }];
annotate ShopService.Rewritten with @requires: 'Admin';
`
const AFTER = `using ShopService from './shop';
annotate ShopService.Opened with @requires: 'authenticated-user';
annotate ShopService.Unfiltered with @restrict: [{ grant: 'READ', to: 'Customer' }];
annotate ShopService.Rewritten with @restrict: [{ grant: '*', to: ['Admin', 'Support'] }];
`

async function entitiesThatShowTheRow(annotations) {
  const text = `rules: SEC-013\n-- srv/shop.cds --\n${SERVICE}-- srv/auth.cds --\n${annotations}-- db/data/Rows.csv --\nID,owner\n1,somebody\n`
  const server = await proofOf(text).start({ production: true, users: { carl: { roles: ['Customer'] } } })
  const entities = ['Opened', 'Removed', 'Rewritten', 'Unfiltered']
  const answers = await Promise.all(entities.map(entity => server.get(`/shop/${entity}(1)`, { user: 'carl' })))
  return entities.filter((_, index) => answers[index].status === 200)
}

test('SEC-013: the reviewer reports exactly the entities whose rows a customer can read after the change', async () => {
  expect(await entitiesThatShowTheRow(BEFORE)).toEqual([])
  const readable = await entitiesThatShowTheRow(AFTER)
  expect(readable).toEqual(['Opened', 'Removed', 'Unfiltered'])

  const base = { 'package.json': CAP_PACKAGE, 'srv/shop.cds': SERVICE, 'srv/auth.cds': BEFORE }
  const { json, code } = await review(repository(base, { 'srv/auth.cds': AFTER }), ['main..feature'])
  const reported = json.findings.filter(({ rule }) => rule === 'SEC-013').map(({ symbol }) => symbol)
  expect(reported.sort()).toEqual(readable.map(entity => `ShopService.${entity}`))
  expect(code).toBe(1)
})

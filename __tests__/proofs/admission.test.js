// Holds "who is admitted" against the runtime: every caller tries every operation of every combination below.
import { beforeAll, expect, test } from 'vitest'
import { ANONYMOUS, checksOf, verdictOf } from '../../src/analysis/authorization/admission.js'
import { operationsOf } from '../../src/analysis/authorization/operations.js'
import { modelOf } from '../../src/analysis/model/model.js'
import { memoryProject } from '../support/memory-project.js'
import { proofOf } from '../support/proof.js'

const SERVICES = [
  '',
  "@requires: 'any'",
  "@requires: ['A', 'B']",
  '@requires: []',
  "@restrict: [{ grant: 'READ', to: 'A', where: 'owner = $user' }, { grant: 'WRITE' }]",
  "@requires: 'authenticated-user' @restrict: [{ to: 'A' }]",
  "@requires: 'any' @readonly"
]
const OWNED = "where: 'owner = $user'"
// An entity's annotations, and those of its bound action.
const ENTITIES = [
  ['', ''],
  ["@requires: 'A'", ''],
  ["@requires: 'A'", "@requires: 'B'"],
  ["@requires: ''", `@restrict: [{ to: 'B', ${OWNED} }]`],
  ['@requires: []', ''],
  ['@restrict: []', ''],
  ["@restrict: [{ grant: 'READ' }, { grant: 'WRITE', to: 'A' }]", ''],
  ["@restrict: [{ to: 'A' }]", "@restrict: [{ to: 'B' }]"],
  ["@restrict: [{ grant: 'touch', to: 'A' }]", ''],
  ["@restrict: [{ grant: 'read', to: 'A' }]", ''],
  ["@restrict: [{ grant: 'EDIT', to: 'A' }]", ''],
  ["@restrict: [{ grant: ['UPDATE', 'touch'], to: '' }]", "@requires: 'identified-user'"],
  [`@restrict: [{ grant: '*', to: 'A', ${OWNED} }, { grant: 'READ', to: 'B' }]`, ''],
  ["@requires: 'A' @restrict: [{ grant: '*', to: 'B', where: (owner = $user) }]", ''],
  ["@restrict: [{ grant: 'CREATE', where: '$user.level > 2' }]", '']
]
const ACTIONS = [
  '',
  "@requires: 'A'",
  "@restrict: [{ grant: 'READ', to: 'B' }]",
  `@restrict: [{ ${OWNED} }]`,
  "@restrict: [{ where: '$user.level > 2' }]"
]

const entities = ENTITIES.map(
  ([own, bound], i) => `${own} entity E${i} as projection on Rows actions { ${bound} action touch(); };`
)
const actions = ACTIONS.map((annotations, i) => `${annotations} action a${i}();`)
const serviceOf = (annotations, i) => {
  // Checks of the service and of its members are independent, so only the open service needs every member.
  const members = annotations === "@requires: 'any'" ? [...entities, ...actions] : [...entities.slice(0, 2), actions[0]]
  return `${annotations} @path: '/s${i}' service S${i} {\n${members.join('\n')}\n}`
}
const FILES = {
  'package.json': JSON.stringify({
    dependencies: { '@sap/cds': '^10' },
    cds: { requires: { auth: { restrict_all_services: true } } }
  }),
  'srv/all.cds': ['entity Rows { key ID : Integer; owner : String; }', ...SERVICES.map(serviceOf)].join('\n'),
  'srv/all.js': `module.exports = srv => {
    srv.on('*', (req, next) => (req.event === 'READ' ? next() : req.data))
  }`,
  'db/data/Rows.csv': 'ID,owner\n1,somebody'
}
const USERS = { none: [], a: ['A'], b: ['B'], ab: ['A', 'B'] }

let server
beforeAll(async () => {
  const sections = Object.entries(FILES).map(([path, text]) => `-- ${path} --\n${text}\n`)
  const users = Object.fromEntries(Object.entries(USERS).map(([name, roles]) => [name, { roles, attr: { level: 1 } }]))
  server = await proofOf(`rules: none\n${sections.join('')}`).start({ production: true, users })
})

// The one row is somebody else's, so a caller who is held to a `where` gets nothing.
async function succeeds({ service, entity, action, event }, user) {
  const root = `/${service.name.toLowerCase()}`
  const row = `${root}/${entity?.localName}(1)`
  const requests = {
    READ: ['GET', row],
    CREATE: ['POST', `${root}/${entity?.localName}`, { ID: 2, owner: 'somebody' }],
    UPDATE: ['PATCH', row, { owner: 'somebody' }],
    DELETE: ['DELETE', row]
  }
  const [method, path, data] = action ? ['POST', `${entity ? row : root}/${event}`, {}] : requests[event]
  const { status } = await server.request(method, path, data, { user })
  expect(status, `${method} ${path}`).toBeOneOf([200, 201, 204, 401, 403, 404])
  return status < 300
}

test.each([undefined, ...Object.keys(USERS)])(
  'the runtime admits user %s exactly where the reviewer expects it',
  async user => {
    const project = memoryProject(FILES)
    const caller = user ? { signedIn: true, roles: USERS[user] } : ANONYMOUS
    const operations = [...modelOf(project).services.values()].flatMap(operationsOf)
    const disagreements = []
    for (const operation of operations) {
      const verdict = verdictOf(caller, checksOf(project, operation))
      if ((await succeeds(operation, user)) === (verdict === 'free')) continue
      disagreements.push(`${operation.event} on ${(operation.entity ?? operation.service).name}: expected ${verdict}`)
    }
    expect(operations.length).toBeGreaterThan(100)
    expect(disagreements).toEqual([])
  }
)

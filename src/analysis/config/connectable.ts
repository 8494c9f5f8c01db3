// The names that `cds.connect.to()` can find.
import { dataFileAt } from '../data/data-files.js'
import { fact } from '../fact.js'
import { modelOf } from '../model/model.js'
import { namesSetBy } from '../modules/own-members.js'
import { dependenciesOf } from '../packages/dependencies.js'
import { BRINGS_NO_SERVICE } from '../packages/tables.js'
import type { Project } from '../project.js'
import { keyOf, nodesIn, type Node } from '../syntax/nodes.js'
import { scriptsMentioning, type Script } from '../syntax/scripts.js'
import { externalNameOf } from '../values/inspect.js'
import { keyValueOf } from '../values/members.js'
import { ITEM } from '../values/value.js'
import { deploymentDescriptors } from './environment.js'
import { BUILT_IN_NAMES } from './kinds.js'
import { ownKinds, requiredEntries } from './requires.js'
import { SETTINGS_FILES } from './settings.js'

const CAP_SCOPES = /^(@cap-js\/|@cap-js-community\/|@sap\/cds-)/
const ENVIRONMENT_FILE = /^(\.([\w-]+\.)?env(\.[\w-]+)?|default-env\.json)$/
export const SERVICE_TABLE = /^cds\.(requires|env\.requires|services)(\.kinds)?$/

/** The services of the model, the keys of the configuration, and what CAP has built in. */
export const connectableNames = fact((project: Project): ReadonlySet<string> => {
  const configured = [...requiredEntries(project).keys(), ...ownKinds(project).keys()]
  return new Set([...modelOf(project).services.keys(), ...configured, ...BUILT_IN_NAMES])
})

// A variable spells `my-service` as `MY__SERVICE` or `my_service`.
const squeezed = (text: string): string => text.toLowerCase().replace(/[._-]/g, '')

const environmentText = fact((project: Project): string => {
  const paths = [...project.files.paths.filter(path => ENVIRONMENT_FILE.test(path)), ...deploymentDescriptors(project)]
  return squeezed(paths.map(path => project.files.text(path) ?? '').join('\n'))
})

/** Whether `.env` or a deployment descriptor configures the service: by a variable of its own, or inside a wider one. */
export function isConfiguredByEnvironment(project: Project, name: string): boolean {
  const text = environmentText(project)
  const word = squeezed(name)
  return text.includes(`cdsrequires${word}`) || (/cds(config|requires)\W/.test(text) && text.includes(word))
}

/** The names that code adds to `cds.requires` or `cds.services`. Undefined stands for one that is computed. */
export const namesAddedByCode = fact((project: Project): ReadonlySet<string | undefined> => {
  const scripts = new Set([...scriptsMentioning(project, 'requires'), ...scriptsMentioning(project, 'services')])
  return new Set([...scripts].filter(({ area }) => area !== 'test').flatMap(namesAddedIn))
})

function namesAddedIn(script: Script): (string | undefined)[] {
  const assigned = nodesIn(script, 'AssignmentExpression').flatMap(({ left, right }) => {
    if (left.type !== 'MemberExpression') return []
    if (isServiceTable(left.object)) return [keyValueOf(left) === ITEM ? undefined : keyValueOf(left)]
    return keyOf(left) === 'requires' && isServiceTable(left) ? keysWithin(right) : []
  })
  const merged = nodesIn(script, 'CallExpression').flatMap(call => {
    if (keyOf(call.callee) === 'add' && externalNameOf(call.callee) === 'cds.env.add') return keysWithin(call)
    const names = namesSetBy(call)
    return names.length > 0 && isServiceTable(call.arguments[0]) ? names : []
  })
  return [...assigned, ...merged]
}

const isServiceTable = (node: Node | undefined): boolean => SERVICE_TABLE.test(externalNameOf(node) ?? '')
const keysWithin = (node: Node): (string | undefined)[] => nodesIn(node, 'ObjectProperty').map(keyOf)

/** Whether a plugin, a missing package or configuration that cannot be read may bring further services. */
export const mayHaveUnseenServices = fact((project: Project): boolean => {
  if (project.files.has('.cdsrc.js') || !modelOf(project).complete || namesAddedByCode(project).has(undefined))
    return true
  if (SETTINGS_FILES.some(path => dataFileAt(project, path)?.fault)) return true
  return dependenciesOf(project).some(({ name }) => isPlugin(project, name))
})

function isPlugin({ files }: Project, name: string): boolean {
  const folder = files.packageFolder(name)
  if (folder !== undefined && files.has(`${folder}/cds-plugin.js`)) return true
  return CAP_SCOPES.test(name) && !BRINGS_NO_SERVICE.has(name)
}

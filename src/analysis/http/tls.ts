// The switches that make a TLS client accept any certificate.

import { deploymentDescriptors } from '../config/environment.js'
import { productionSetting } from '../config/production.js'
import { settingsUnder } from '../config/settings.js'
import { dataAt, dataFileAt } from '../data/data-files.js'
import { child, dataStringOf, type DataNode } from '../data/data-node.js'
import { parseJson } from '../data/json.js'
import { conditionsAt } from '../flow/conditions.js'
import type { Location } from '../location.js'
import type { Project } from '../project.js'
import { isLocalAddress } from '../secrets/secret-forms.js'
import { isAddressKey } from '../secrets/secret.js'
import { assignmentTo } from '../syntax/declarations.js'
import {
  callTaking,
  isFunction,
  keyOf,
  nodesIn,
  parentOf,
  stepsOut,
  textOf,
  type Node,
  type t
} from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { certainConstantOf } from '../values/certain.js'
import { propertyOf } from '../values/inspect.js'
import { readsOfHolder } from '../values/members.js'
import { textPartsOf } from '../values/text-parts.js'
import type { Constant } from '../values/value.js'
import { unalias } from '../values/writes.js'

export const TLS_VARIABLE = 'NODE_TLS_REJECT_UNAUTHORIZED'
const TLS_OPTIONS = ['rejectUnauthorized', 'strictSSL', 'sslValidateCertificate']
const SET_IN_COMMAND = new RegExp(`\\b${TLS_VARIABLE}=["']?0\\b`)
const DEVELOPMENT_KEY = /^\[?(dev|development|test|local|hybrid)\]?$/i
const OPT_OUT =
  /insecure|unsafe|self.?signed|trust|verif|validate(cert|ssl|tls)|unauthorized|(skip|ignore|disable).?(ssl|tls|cert)|127\.0\.0\.1/i

export interface TlsSwitch<Place> {
  name: string
  at: Place
}

function switchesOff(name: string | undefined, value: Constant): boolean {
  if (name === TLS_VARIABLE) return String(value) === '0'
  // The HANA client takes its options as text too; for Node.js the text `false` is true.
  if (name === 'sslValidateCertificate' && value === 'false') return true
  return value === false && TLS_OPTIONS.includes(name ?? '')
}

/** The properties and assignments of a script that switch verification off for a connection to another machine. */
export function tlsSwitchesIn(script: Script): TlsSwitch<Node>[] {
  if (![TLS_VARIABLE, ...TLS_OPTIONS].some(name => script.text.includes(name))) return []
  const properties = nodesIn(script, 'ObjectProperty')
    .filter(
      property => switchesOff(keyOf(property), certainConstantOf(property.value)) && isFinalClientOption(property)
    )
    .map(at => ({ at, name: keyOf(at) ?? '' }))
  const assignments = nodesIn(script, 'AssignmentExpression')
    .filter(({ left, right }) => switchesOff(keyOf(left), certainConstantOf(right)) && !isSetOnLocalOptions(left))
    .map(at => ({ at, name: keyOf(at.left) ?? '' }))
  return [...properties, ...assignments].filter(({ at }) => !isForLocalUse(at) && !isOptOut(at))
}

function isFinalClientOption(property: t.ObjectProperty): boolean {
  const options = parentOf(property)
  const name = keyOf(property) ?? ''
  // A server that asks for client certificates sets it so as to judge them itself.
  if (options?.type !== 'ObjectExpression' || propertyOf(options, 'requestCert')) return false
  if (/^create(Secure)?Server$/.test(keyOf(callTaking(options)?.callee ?? options) ?? '')) return false
  const isReassigned = (member: Node | undefined): boolean =>
    member !== undefined && keyOf(member) === name && assignmentTo(member) !== undefined
  return !readsOfHolder(options).map(parentOf).some(isReassigned)
}

function isSetOnLocalOptions(target: Node): boolean {
  return target.type === 'MemberExpression' && namesLocalAddress(unalias(target.object))
}

/** The options, or a call that takes them, name this machine; or they are one of several sets, that for development. */
function isForLocalUse(node: Node): boolean {
  const around = (start: Node): Node[] =>
    [...stepsOut(start)].map(({ parent }) => parent).filter(one => !isFunction(one))
  const isLocal = (outer: Node): boolean =>
    namesLocalAddress(outer) || (outer.type === 'ObjectProperty' && DEVELOPMENT_KEY.test(keyOf(outer) ?? ''))
  const reads = around(node).flatMap(readsOfHolder)
  return around(node).some(isLocal) || (reads.length > 0 && reads.every(read => around(read).some(isLocal)))
}

function namesLocalAddress(node: Node): boolean {
  const isLocal = (address: Node): boolean => {
    const [start] = textPartsOf(address)
    return typeof start === 'string' && isLocalAddress(start)
  }
  if (node.type === 'CallExpression') return node.arguments.slice(0, 1).some(isLocal)
  if (node.type !== 'ObjectExpression') return false
  return node.properties.some(
    one => one.type === 'ObjectProperty' && isAddressKey(keyOf(one) ?? '') && isLocal(one.value)
  )
}

/** Under `if (destination.trustAll)` the code only passes on a choice that is made elsewhere, as a computed value does. */
function isOptOut(node: Node): boolean {
  return conditionsAt(node).some(({ test }) => OPT_OUT.test(textOf(test)) || OPT_OUT.test(textOf(unalias(test))))
}

/** The switches in the production configuration, the `start` script and the deployment descriptors. */
export function deployedTlsSwitches(project: Project): TlsSwitch<Location>[] {
  const descriptors = deploymentDescriptors(project).filter(path => project.reviewed.has(path))
  const roots = [
    ...knownProductionSettings(project),
    child(dataAt(project, 'package.json'), 'scripts', 'start'),
    ...descriptors.flatMap(path => dataFileAt(project, path)?.documents ?? [])
  ]
  return roots.flatMap(root => (root ? switchesUnder(project, root) : []))
}

// One by one, since a deployment that overrides one service leaves the others as they are written.
function knownProductionSettings(project: Project): (DataNode | undefined)[] {
  const settings = settingsUnder(project, 'production')
  const services = [...(child(settings, 'requires')?.entries.keys() ?? [])].map(name => ['requires', name])
  const others = [...(settings?.entries.keys() ?? [])].filter(key => key !== 'requires').map(key => [key])
  return [...services, ...others].map(keys => productionSetting(project, ...keys))
}

function switchesUnder(project: Project, node: DataNode): TlsSwitch<Location>[] {
  if (node.kind === 'scalar') return switchesInScalar(project, node)
  const isLocal = [...node.entries].some(
    ([key, value]) => isAddressKey(key) && isLocalAddress(dataStringOf(value) ?? '')
  )
  const inner = [...node.entries.values(), ...node.items].flatMap(one => switchesUnder(project, one))
  return isLocal ? inner.filter(({ name }) => name === TLS_VARIABLE) : inner
}

function switchesInScalar(project: Project, node: DataNode): TlsSwitch<Location>[] {
  const text = dataStringOf(node) ?? ''
  const found = (name: string): TlsSwitch<Location> => ({ name, at: lineNaming(project, node, name) })
  if (node.key !== undefined && switchesOff(node.key, node.value)) return [found(node.key)]
  if (/^(start|command)$/.test(node.key ?? '') && SET_IN_COMMAND.test(text)) return [found(TLS_VARIABLE)]
  // Descriptors pass JSON in variables such as `destinations`.
  if (!TLS_OPTIONS.some(name => text.includes(`"${name}"`))) return []
  const [embedded] = parseJson(node.path, text).documents
  if (!embedded || embedded.kind === 'scalar') return []
  return switchesUnder(project, embedded).map(({ name }) => found(name))
}

function lineNaming(project: Project, { path, keyLine, endLine, key }: DataNode, name: string): Location {
  const lines = (project.files.text(path) ?? '').split('\n', endLine).slice(keyLine - 1)
  const setsIt = new RegExp(`${name}\\W+(false|0)\\b`)
  const line =
    keyLine +
    Math.max(
      0,
      lines.findIndex(text => setsIt.test(text))
    )
  return { path, line, endLine: line, symbol: key }
}

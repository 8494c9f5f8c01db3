import { dataFileAt } from '../data/data-files.js'
import { dataStringOf, type DataNode } from '../data/data-node.js'
import { parseJson } from '../data/json.js'
import type { Project } from '../project.js'
import { isSecretName, secretFormOf } from './secret-forms.js'
import { isAddressKey, sharesOuterAddress, type WrittenSecret } from './secret.js'

// The keys of these are names of packages and commands, such as `jsonwebtoken`.
const PACKAGE_LISTS = /^(?:\w*[dD]ependencies|overrides|resolutions|scripts|bin|engines)$/

type Surroundings = Pick<WrittenSecret, 'keys' | 'addresses'>

/** The secrets in a JSON or YAML file. */
export function* secretsInData(project: Project, path: string): Generator<WrittenSecret> {
  for (const document of dataFileAt(project, path)?.documents ?? [])
    yield* secretsUnder(document, { keys: [], addresses: [] })
}

function* secretsUnder(node: DataNode, around: Surroundings): Generator<WrittenSecret> {
  const keys = node.key === undefined ? around.keys : [...around.keys, node.key]
  if (node.kind === 'scalar') yield* secretsInScalar(node, { ...around, keys })

  const own = [...node.entries].flatMap(([key, value]) => (isAddressKey(key) ? (dataStringOf(value) ?? []) : []))
  const addresses = own.length === 0 && sharesOuterAddress(node.key ?? '') ? around.addresses : own
  for (const inner of [...node.entries.values(), ...node.items]) yield* secretsUnder(inner, { keys, addresses })
}

function* secretsInScalar(node: DataNode, around: Surroundings): Generator<WrittenSecret> {
  const text = dataStringOf(node) ?? ''
  const name = around.keys.at(-1) ?? node.path
  const at = { path: node.path, line: node.line, endLine: node.endLine, symbol: name }
  const embedded = embeddedJson(node.path, text)
  if (embedded) {
    for (const secret of secretsUnder(embedded, around)) yield { ...secret, at }
    return
  }
  const isNamed = isSecretName(name) && !PACKAGE_LISTS.test(around.keys[0] ?? '')
  const form = secretFormOf(text, isNamed)
  if (form) yield { ...around, at, form, name }
}

/** Deployment descriptors pass JSON in environment variables, such as `destinations` and `CDS_CONFIG`. */
function embeddedJson(path: string, text: string): DataNode | undefined {
  if (!/^(?:\s*\[)?\s*\{\s*"/.test(text)) return undefined
  const { documents, fault } = parseJson(path, text)
  return fault ? undefined : documents[0]
}

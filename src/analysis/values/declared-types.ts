import type { Node } from '../syntax/nodes.js'
import { valueOf } from './evaluate.js'
import { memberOf } from './members.js'
import { instanceOf } from './classes.js'
import { CDS, DATABASE, UNKNOWN, type Value } from './value.js'

const TYPE_PACKAGES = /^(@sap\/cds(\/apis\/.*)?|@cap-js\/cds-types|@dxfrontier\/cds-ts-dispatcher)$/
const REQUEST: Value = { kind: 'request', handlers: [], path: [] }
const SERVICE: Value = { kind: 'service', role: 'unknown', definitions: [] }
const CAP_TYPES = new Map<string, Value>([
  ['Request', REQUEST],
  ['TypedRequest', REQUEST],
  ['ActionRequest', REQUEST],
  ['Service', SERVICE],
  ['ApplicationService', { ...SERVICE, role: 'application' }],
  ['RemoteService', { ...SERVICE, role: 'remote' }],
  ['DatabaseService', DATABASE],
  ['Transaction', { ...SERVICE, transaction: { kind: 'unknown' } }]
])

/** What a TypeScript annotation says about a parameter, variable or field whose value cannot be followed. */
export function declaredValue(declaration: Node): Value {
  const annotation = 'typeAnnotation' in declaration ? declaration.typeAnnotation : undefined
  if (annotation?.type !== 'TSTypeAnnotation' || annotation.typeAnnotation.type !== 'TSTypeReference') return UNKNOWN
  const type = typeNamed(annotation.typeAnnotation.typeName)
  if (type.kind === 'class') return instanceOf(type.node)
  if (type.kind !== 'external' || !(type.module === CDS || TYPE_PACKAGES.test(type.module))) return UNKNOWN
  return CAP_TYPES.get(type.path.join('.')) ?? UNKNOWN
}

function typeNamed(name: Node): Value {
  return name.type === 'TSQualifiedName' ? memberOf(typeNamed(name.left), name.right.name, name) : valueOf(name)
}

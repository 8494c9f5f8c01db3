import { isInWebapp } from '../project.js'
import { bindingOf, type Binding } from '../syntax/bindings.js'
import { assignmentTo } from '../syntax/declarations.js'
import { parentOf, scriptOf, type Node, type t } from '../syntax/nodes.js'
import { declaredValue } from './declared-types.js'
import { valueOf } from './evaluate.js'
import { join } from './join.js'
import { memberOf } from './members.js'
import { defaultImport, namespaceImport } from './modules.js'
import { parameterValue } from './parameters.js'
import { CDS, constant, external, UNKNOWN, type Value } from './value.js'
import { KEY, originOf, reachingWrites, type Origin } from './writes.js'

const CAP_GLOBALS = new Map<string, Value>([
  ['cds', external(CDS)],
  ...['SELECT', 'INSERT', 'UPSERT', 'UPDATE', 'DELETE'].map((name): [string, Value] => [
    name,
    external(CDS, 'ql', name)
  ]),
  ['CQL', external(CDS, 'parse', 'cql')],
  ['CXL', external(CDS, 'parse', 'expr')]
])

export function variableValue(id: t.Identifier): Value {
  const binding = bindingOf(id)
  if (!binding) return UNKNOWN
  if (binding.kind === 'undeclared' && binding.writes.length === 0) return globalValue(id.name, id)
  const isDeclaration = id === binding.id && binding.kind !== 'undeclared'
  if (isDeclaration) return declarationValue(id, binding)
  if (binding.writes.includes(id)) return assignedValue(id)
  return join(reachingWrites(id).map(valueOf))
}

export function globalValue(name: string, at: Node): Value {
  if (name === 'undefined') return constant(undefined)
  if (name === 'global' || name === 'globalThis') return external('global')
  if (name === 'exports') return { kind: 'module', script: scriptOf(at) }
  if (name === 'process' || name === 'console') return external(name)
  return (
    (scriptOf(at).area === 'app' && isInWebapp(scriptOf(at).path) ? undefined : CAP_GLOBALS.get(name)) ??
    external('global', name)
  )
}

function declarationValue(id: t.Identifier, { kind, declaration }: Binding): Value {
  if (kind === 'function' || kind === 'class' || kind === 'type') return valueOf(declaration)
  if (kind === 'import') return importedValue(declaration)
  const value = assignedValue(id)
  return value.kind === 'unknown' ? declaredValue(id) : value
}

function importedValue(specifier: Node): Value {
  if (specifier.type === 'TSImportEqualsDeclaration') return valueOf(specifier.moduleReference)
  const source = (parentOf(specifier) as t.ImportDeclaration).source.value
  const namespace = namespaceImport(scriptOf(specifier), source)
  if (specifier.type === 'ImportNamespaceSpecifier') return namespace
  if (specifier.type !== 'ImportSpecifier') return defaultImport(namespace)
  const { imported } = specifier
  return memberOf(namespace, imported.type === 'Identifier' ? imported.name : imported.value, specifier)
}

/** What a name or member gets from the declaration or assignment that it stands in. */
export function assignedValue(target: Node): Value {
  const assignment = assignmentTo(target)
  if (assignment && 'operator' in assignment && !['=', '??=', '||='].includes(assignment.operator)) return UNKNOWN
  const origin = originOf(target)
  if (origin.path.includes(KEY)) return UNKNOWN
  const value = origin.path.reduce((whole, key) => memberOf(whole, key, target), wholeValue(origin))
  return join([value, ...origin.defaults.map(valueOf)])
}

function wholeValue(origin: Origin): Value {
  switch (origin.from) {
    case 'expression':
      return valueOf(origin.node)
    case 'parameter':
      return origin.rest
        ? { kind: 'arguments', node: origin.fn, from: origin.index }
        : parameterValue(origin.fn, origin.index)
    case 'nothing':
      return constant(undefined)
    case 'unknown':
      return UNKNOWN
  }
}

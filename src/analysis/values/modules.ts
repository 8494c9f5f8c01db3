import { addTo, fact } from '../fact.js'
import { typerNamespace } from '../services/entities.js'
import { bindingOf, bindingsDeclaredIn } from '../syntax/bindings.js'
import { assignmentTo } from '../syntax/declarations.js'
import { resolveImport } from '../syntax/imports.js'
import { asMethodCall, keyOf, nodesIn, parentOf, type Node, type t } from '../syntax/nodes.js'
import { scriptAt, type Script } from '../syntax/scripts.js'
import { valueOf } from './evaluate.js'
import { join } from './join.js'
import { memberOf } from './members.js'
import { recursiveKeyedFact } from './recursive-fact.js'
import { CDS, external, PENDING, UNKNOWN, type Value } from './value.js'
import { assignedValue } from './variables.js'

const CDS_MODULE = /^@sap\/cds(-dk)?(\/lib(\/index(\.js)?)?)?$/

interface Exports {
  /** What is assigned to `module.exports`. */
  whole: Node[]
  /** For each name (`default` too): the expression, declared name, assigned member or `export … from` specifier. */
  named: Map<string, Node[]>
  /** `export * from`, and the arguments of `Object.assign(exports, …)`. */
  merged: Node[]
}

// Editors add these deep imports by themselves when someone types `SELECT`.
const QUERY_MODULE = /^@sap\/cds\/lib\/ql(?:\/(?:cds-ql|index|(SELECT|INSERT|UPSERT|UPDATE|DELETE))(?:\.js)?)?$/

const isGlobal = (node: Node, name: string): boolean =>
  node.type === 'Identifier' && node.name === name && bindingOf(node)?.kind === 'undeclared'

export function isModuleExports(node: Node): boolean {
  return node.type === 'MemberExpression' && isGlobal(node.object, 'module') && keyOf(node) === 'exports'
}

const isExportsObject = (node: Node): boolean => isModuleExports(node) || isGlobal(node, 'exports')
export const exportedName = ({
  exported
}: t.ExportSpecifier | t.ExportNamespaceSpecifier | t.ExportDefaultSpecifier): string =>
  exported.type === 'Identifier' ? exported.name : exported.value

/** What a script exports, in CommonJS or as a module. */
export const exportsIn = fact((script: Script): Exports => {
  const named = new Map<string, Node[]>()
  const whole: Node[] = nodesIn(script, 'TSExportAssignment').map(({ expression }) => expression)
  const merged: Node[] = [...nodesIn(script, 'ExportAllDeclaration')]
  for (const { left, right } of nodesIn(script, 'AssignmentExpression')) {
    if (isModuleExports(left)) whole.push(right)
    else if (left.type === 'MemberExpression' && isExportsObject(left.object)) addTo(named, keyOf(left) ?? '', left)
  }
  for (const call of nodesIn(script, 'CallExpression')) {
    const [target, ...sources] = call.arguments
    if (target && isExportsObject(target) && asMethodCall(call)?.method === 'assign') merged.push(...sources)
  }
  for (const { declaration } of nodesIn(script, 'ExportDefaultDeclaration')) addTo(named, 'default', declaration)
  for (const { declaration, specifiers } of nodesIn(script, 'ExportNamedDeclaration')) {
    for (const specifier of specifiers) addTo(named, exportedName(specifier), specifier)
    for (const { name, id } of namesDeclaredBy(declaration)) addTo(named, name, id)
  }
  return { whole, named, merged }
})

function namesDeclaredBy(declaration: t.Declaration | null | undefined): { name: string; id: Node }[] {
  if (declaration?.type === 'VariableDeclaration')
    return declaration.declarations.flatMap(({ id }) => bindingsDeclaredIn(id))
  return declaration && 'id' in declaration && declaration.id ? bindingsDeclaredIn(declaration.id) : []
}

/** What `import * as x` gives. */
export function namespaceImport(script: Script, specifier: string): Value {
  const typer = typerNamespace(script, specifier)
  if (typer) return typer
  if (CDS_MODULE.test(specifier)) return external(CDS)
  const queryModule = QUERY_MODULE.exec(specifier)
  if (queryModule) return external(CDS, 'ql', ...queryModule.slice(1).filter(Boolean))
  const path = resolveImport(script, specifier)
  const target = path === undefined ? undefined : scriptAt(script.project, path)
  if (target) return { kind: 'module', script: target }
  return specifier.startsWith('.') || path !== undefined ? UNKNOWN : external(specifier.replace(/^node:/, ''))
}

/** What `require` gives. */
export function requiredValue(script: Script, specifier: string): Value {
  const namespace = namespaceImport(script, specifier)
  return namespace.kind === 'module' ? moduleExports(namespace.script) : namespace
}

export function moduleExports(script: Script): Value {
  const last = exportsIn(script).whole.at(-1)
  const value = last && valueOf(last)
  // An exported literal stays a module, so that `module.exports.x = …` after it is seen too.
  return value && value.kind !== 'object' ? value : { kind: 'module', script }
}

export function defaultImport(namespace: Value): Value {
  if (namespace.kind !== 'module') return namespace
  return exportsIn(namespace.script).named.has('default')
    ? (exportOf(namespace.script, 'default') ?? UNKNOWN)
    : moduleExports(namespace.script)
}

/** A named export; undefined when the module has none of that name. Modules may re-export each other in a circle. */
export const exportOf = recursiveKeyedFact(findExport, PENDING, UNKNOWN)

function findExport(script: Script, name: string): Value | undefined {
  const { whole, named, merged } = exportsIn(script)
  const own = named.get(name)
  if (own) return join(own.map(node => exportedValue(script, node)))
  if (name === 'default') return whole.length > 0 ? moduleExports(script) : undefined
  for (const node of [...whole.slice(-1), ...merged]) {
    const source = node.type === 'ExportAllDeclaration' ? namespaceImport(script, node.source.value) : valueOf(node)
    const value = memberOf(source, name, node)
    if (value.kind !== 'unknown' && value.kind !== 'pending') return value
  }
  return undefined
}

function exportedValue(script: Script, node: Node): Value {
  if (node.type !== 'ExportSpecifier' && node.type !== 'ExportNamespaceSpecifier') {
    if (node.type === 'MemberExpression' && assignmentTo(node)) return assignedValue(node)
    const binding = bindingOf(node)
    return binding?.id === node ? join([node, ...binding.writes].map(valueOf)) : valueOf(node)
  }
  const { source } = parentOf(node) as t.ExportNamedDeclaration
  const namespace = source && namespaceImport(script, source.value)
  if (node.type === 'ExportNamespaceSpecifier') return namespace ?? UNKNOWN
  return namespace ? memberOf(namespace, node.local.name, node) : valueOf(node.local)
}

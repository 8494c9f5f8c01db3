import { addTo, fact } from '../fact.js'
import { isClass, isFunction, keyOf, nodesIn, parentOf, scriptOf, type Node, type t } from './nodes.js'
import type { Script } from './scripts.js'

export type BindingKind =
  'const' | 'let' | 'var' | 'parameter' | 'function' | 'class' | 'import' | 'catch' | 'type' | 'undeclared'

/** A variable. Each name that a script uses without declaring it has one too, of the kind `undeclared`. */
export interface Binding {
  name: string
  kind: BindingKind
  /** The declaring name; for an undeclared one, its first use. */
  id: t.Identifier
  /** What declares it: a declarator, an import specifier, a class, a `catch`, a function (also for its parameters). */
  declaration: Node
  /** The block, function or program in which the name is visible. */
  scope: Node
  /** In source order. Uses as a type count, and so does the `x` of `x += 1`. */
  reads: t.Identifier[]
  /** Later assignments and repeated declarations, in source order. */
  writes: t.Identifier[]
}

interface Declared {
  kind: BindingKind
  declaration: Node
  scope: Node
}

const BLOCKS = new Set([
  'Program',
  'BlockStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'SwitchStatement',
  'StaticBlock',
  'TSModuleBlock'
])

function scopeAround(node: Node, functionLevel: boolean): Node {
  let scope = parentOf(node) ?? node
  for (let parent = parentOf(scope); parent; scope = parent, parent = parentOf(scope)) {
    if (isFunction(scope) || scope.type === 'TSModuleBlock') break
    if (!functionLevel && BLOCKS.has(scope.type) && !isFunction(parent)) break
  }
  return scope
}

/** The whole pattern that a name stands in as a target, or the name itself. */
export function patternAround(node: Node): Node {
  const parent = parentOf(node)
  switch (parent?.type) {
    case 'ObjectProperty': {
      const object = parentOf(parent)
      return parent.value === node && object?.type === 'ObjectPattern' ? patternAround(object) : node
    }
    case 'AssignmentPattern':
      return parent.left === node ? patternAround(parent) : node
    case 'ObjectPattern':
    case 'ArrayPattern':
    case 'RestElement':
    case 'TSParameterProperty':
      return patternAround(parent)
    default:
      return node
  }
}

function declaredBy(id: t.Identifier): Declared | undefined {
  const pattern = patternAround(id)
  const declaration = parentOf(pattern)
  if (!declaration) return undefined
  const named = 'id' in declaration && declaration.id === pattern
  if (isFunction(declaration)) {
    if ((declaration.params as Node[]).includes(pattern)) return { kind: 'parameter', declaration, scope: declaration }
    if (!named) return undefined
    const scope = declaration.type === 'FunctionExpression' ? declaration : scopeAround(declaration, true)
    return { kind: 'function', declaration, scope }
  }
  if (isClass(declaration) && named) {
    return {
      kind: 'class',
      declaration,
      scope: declaration.type === 'ClassExpression' ? declaration : scopeAround(declaration, false)
    }
  }
  switch (declaration.type) {
    case 'VariableDeclarator': {
      if (!named) return undefined
      const statement = parentOf(declaration) as t.VariableDeclaration
      const kind = statement.kind === 'var' || statement.kind === 'let' ? statement.kind : 'const'
      return { kind, declaration, scope: scopeAround(statement, kind === 'var') }
    }
    case 'CatchClause':
      return { kind: 'catch', declaration, scope: declaration }
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return declaration.local === id ? { kind: 'import', declaration, scope: scriptOf(id).program } : undefined
    case 'TSImportEqualsDeclaration':
      return named ? { kind: 'import', declaration, scope: scopeAround(declaration, false) } : undefined
    case 'TSEnumDeclaration':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TSModuleDeclaration':
      return named ? { kind: 'type', declaration, scope: scopeAround(declaration, false) } : undefined
    default:
      return undefined
  }
}

/** False for names that are no variables: properties, labels, exported and imported names, parameters of signatures. */
function refersToVariable(id: t.Identifier): boolean {
  const parent = parentOf(id)
  if (!parent) return false
  if ('key' in parent && parent.key === id) return 'computed' in parent && parent.computed === true
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === id || parent.computed
    case 'ExportSpecifier':
      return parent.local === id && !(parentOf(parent) as t.ExportNamedDeclaration).source
    case 'TSQualifiedName':
      return parent.left === id
    case 'LabeledStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'MetaProperty':
    case 'PrivateName':
    case 'ImportSpecifier':
    case 'ExportNamespaceSpecifier':
    case 'TSNamedTupleMember':
    case 'TSImportType':
      return false
    case 'TSEnumMember':
      return parent.id !== id
    default:
      return !/^TS(Declare\w+|\w+Signature\w*|FunctionType|ConstructorType)$/.test(
        parentOf(patternAround(id))?.type ?? ''
      )
  }
}

/** The assignment, `++` or `for…of` that writes to this name or member. */
export function assignmentTo(target: Node): t.AssignmentExpression | t.UpdateExpression | t.ForXStatement | undefined {
  const pattern = patternAround(target)
  const parent = parentOf(pattern)
  if (parent?.type === 'UpdateExpression') return parent
  const assigns =
    parent?.type === 'AssignmentExpression' || parent?.type === 'ForOfStatement' || parent?.type === 'ForInStatement'
  return assigns && parent.left === pattern ? parent : undefined
}

const tableOf = fact((script: Script) => {
  const all: Binding[] = []
  const byNode = new Map<Node, Binding>()
  const scopes = new Map<Node, Map<string, Binding>>()
  const undeclared = new Map<string, Binding>()
  const uses: t.Identifier[] = []

  function create(id: t.Identifier, declared: Declared, names: Map<string, Binding>): Binding {
    const binding = { name: id.name, id, ...declared, reads: [], writes: [] }
    names.set(id.name, binding)
    all.push(binding)
    return binding
  }

  function lookUp(name: string, from: Node): Binding | undefined {
    for (let scope: Node | undefined = from; scope; scope = parentOf(scope)) {
      const binding = scopes.get(scope)?.get(name)
      if (binding) return binding
    }
    return undefined
  }

  for (const id of nodesIn(script, 'Identifier')) {
    const declared = declaredBy(id)
    if (!declared) {
      if (refersToVariable(id)) uses.push(id)
      continue
    }
    const names = scopes.get(declared.scope) ?? new Map<string, Binding>()
    scopes.set(declared.scope, names)
    const earlier = names.get(id.name)
    // A type and a value may share a name; the value is what runs.
    if (earlier?.kind === 'type' && declared.kind !== 'type') Object.assign(earlier, declared, { id })
    else if (declared.kind !== 'type') earlier?.writes.push(id)
    byNode.set(id, earlier ?? create(id, declared, names))
  }

  for (const id of uses) {
    const binding =
      lookUp(id.name, id) ??
      undeclared.get(id.name) ??
      create(id, { kind: 'undeclared', declaration: id, scope: script.program }, undeclared)
    byNode.set(id, binding)
    const assignment = assignmentTo(id)
    if (assignment) binding.writes.push(id)
    if (!assignment || ('operator' in assignment && assignment.operator !== '=')) binding.reads.push(id)
  }
  return { all, byNode, lookUp }
})

/** The variable that an identifier declares, reads or writes. */
export function bindingOf(node: Node): Binding | undefined {
  return node.type === 'Identifier' ? tableOf(scriptOf(node)).byNode.get(node) : undefined
}

export function bindingsIn(script: Script): readonly Binding[] {
  return tableOf(script).all
}

/** The declared variable that a name would mean at this node. */
export function bindingNamed(name: string, at: Node): Binding | undefined {
  return tableOf(scriptOf(at)).lookUp(name, at)
}

/** The variables that a pattern or a plain name declares or assigns. */
export function bindingsDeclaredIn(pattern: Node): Binding[] {
  const whole = patternAround(pattern)
  return nodesIn(pattern, 'Identifier').flatMap(id => (patternAround(id) === whole ? (bindingOf(id) ?? []) : []))
}

/** The members, destructured properties and imports of a script, by the name that they take from an object. */
export const propertyReadsIn = fact((script: Script): ReadonlyMap<string, Node[]> => {
  const reads = new Map<string, Node[]>()
  for (const member of nodesIn(script, 'MemberExpression')) addTo(reads, keyOf(member) ?? '', member)
  for (const pattern of nodesIn(script, 'ObjectPattern')) {
    for (const property of pattern.properties)
      if (property.type === 'ObjectProperty') addTo(reads, keyOf(property) ?? '', property)
  }
  for (const specifier of nodesIn(script, 'ImportSpecifier')) {
    addTo(
      reads,
      specifier.imported.type === 'Identifier' ? specifier.imported.name : specifier.imported.value,
      specifier
    )
  }
  return reads
})

// What a name does where it stands: it declares a variable, assigns to one, or refers to one.
import { isClass, isFunction, parentOf, scriptOf, type Node, type t } from './nodes.js'

// The types of node that have parameters but no body.
const SIGNATURE = /^TS(Declare\w+|\w+Signature\w*|FunctionType|ConstructorType)$/

export type BindingKind =
  'const' | 'let' | 'var' | 'parameter' | 'function' | 'class' | 'import' | 'catch' | 'type' | 'undeclared'

export interface Declared {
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

export function declaredBy(id: t.Identifier): Declared | undefined {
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
export function refersToVariable(id: t.Identifier): boolean {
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
      return !SIGNATURE.test(parentOf(patternAround(id))?.type ?? '')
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

/** Whether an assignment with this operator stores its right side as it is, unlike `+=`. */
export const storesRightSide = (operator: string): boolean => ['=', '??=', '||='].includes(operator)

// How an import is used: for types alone, under a condition, or with a fallback.
import { fact } from '../fact.js'
import { conditionsAt } from '../flow/conditions.js'
import { isDevelopmentOnly } from '../flow/development.js'
import { isRequestCode } from '../handlers/request-code.js'
import { catchClauseOf, isGuarded } from '../promises/promises.js'
import { bindingOf } from '../syntax/bindings.js'
import { isRequireCall, type Import } from '../syntax/imports.js'
import { ancestorsOf, contains, literalText, nodesIn, parentOf, scriptOf, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'

const TYPE_POSITIONS = /^TS(TypeReference|TypeQuery|ExpressionWithTypeArguments|InterfaceHeritage|ClassImplements)$/

/** Whether the TypeScript compiler drops the import. */
export function isTypeOnly({ node }: Import): boolean {
  if (!scriptOf(node).isTypeScript) return false
  switch (node.type) {
    case 'TSImportType':
      return true
    case 'ImportDeclaration':
      return (
        isMarkedAsType(node) || (node.specifiers.length > 0 && node.specifiers.every(({ local }) => isOnlyAType(local)))
      )
    case 'ExportAllDeclaration':
      return isMarkedAsType(node)
    case 'ExportNamedDeclaration':
      return isMarkedAsType(node) || node.specifiers.every(isMarkedAsType)
    case 'TSExternalModuleReference': {
      const declaration = parentOf(node)
      return declaration?.type === 'TSImportEqualsDeclaration' && isOnlyAType(declaration.id)
    }
    default:
      return false
  }
}

export function isMarkedAsType(node: Node): boolean {
  return ('importKind' in node && node.importKind === 'type') || ('exportKind' in node && node.exportKind === 'type')
}

function isOnlyAType(name: Node): boolean {
  return isMarkedAsType(parentOf(name) ?? name) || (bindingOf(name)?.reads ?? []).every(isInType)
}

function isInType(read: Node): boolean {
  const parent = parentOf(read)
  if (!parent) return false
  if (parent.type === 'ExportSpecifier') return isMarkedAsType(parent) || isMarkedAsType(parentOf(parent) ?? parent)
  return parent.type === 'TSQualifiedName' ? isInType(parent) : TYPE_POSITIONS.test(parent.type)
}

/** Whether the code goes on when the module is not there. */
export function hasFallback({ node }: Import): boolean {
  return catchClauseOf(node) !== undefined || isGuarded(node) || usesOwnRequire(node)
}

// A file may replace `require` with a forgiving one.
function usesOwnRequire(node: Node): boolean {
  return node.type === 'CallExpression' && Boolean(bindingOf(node.callee)?.writes.length)
}

/** Whether the server may get by without the module: the import has a fallback, or a condition decides on it. */
export function isOptionalImport(found: Import): boolean {
  const { node } = found
  if (hasFallback(found)) return true
  const conditions = conditionsAt(node)
  if (conditions.length === 0) return false
  // The early exits of a handler turn bad requests away, and the good ones all get here.
  const isInBranch = conditions.some(({ test }) => contains(statementTesting(test), node))
  return isInBranch || isDevelopmentOnly(node) || !isRequestCode(node)
}

/** The statement that makes a test. */
function statementTesting(test: Node): Node {
  return [...ancestorsOf(test)].find(({ type }) => /Statement$|^VariableDeclaration$/.test(type)) ?? test
}

export interface ComputedImport {
  node: Node
  specifier: Node
}

/** The `require` and `import()` calls whose argument is no literal. */
export const computedImportsIn = fact((script: Script): readonly ComputedImport[] => {
  const requires = nodesIn(script, 'CallExpression').filter(isRequireCall)
  return [
    ...requires.flatMap(node => node.arguments.slice(0, 1).map(specifier => ({ node, specifier }))),
    ...nodesIn(script, 'ImportExpression').map(node => ({ node, specifier: node.source }))
  ].filter(({ specifier }) => literalText(specifier) === undefined)
})

import { groupBy } from '../../analysis/fact.js'
import { listOf } from '../../analysis/list-in-words.js'
import { isOwnCode } from '../../analysis/modules/own-code.js'
import { QUERY_GLOBALS } from '../../analysis/modules/unbound-names.js'
import { declaringStatement, unreadBindingsIn } from '../../analysis/modules/unused-bindings.js'
import { bindingsIn, type Binding } from '../../analysis/syntax/bindings.js'
import { importsIn } from '../../analysis/syntax/imports.js'
import { ancestorsOf, lineOf, parentOf, startOf, type Node } from '../../analysis/syntax/nodes.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { defineRule } from '../rule.js'

export const unusedBinding = defineRule({
  id: 'QUAL-003',
  category: 'Unused code',
  *script(script) {
    if (!isOwnCode(script)) return
    const globals = new Set(bindingsIn(script).flatMap(({ kind, name }) => (kind === 'undeclared' ? name : [])))
    if (globals.has('eval')) return
    // Loading @sap/cds is what defines these globals.
    const needsCds = QUERY_GLOBALS.some(name => globals.has(name))
    const sharesTopLevel = isPlainPageScript(script)

    const unused = unreadBindingsIn(script).filter(binding => {
      if (needsCds && binding.name === 'cds') return false
      if (sharesTopLevel && binding.scope === script.program) return false
      return !isUnusedOnPurpose(binding)
    })
    for (const [first, ...others] of groupBy(unused, ({ id }) => lineOf(id)).values()) {
      if (!first) continue
      const names = listOf([first, ...others].map(({ name }) => `\`${name}\``))
      yield { at: startOf(first.id), message: `${names} ${others.length > 0 ? 'are' : 'is'} never used.` }
    }
  }
})

// Its top-level names are globals, which the page's HTML may use.
function isPlainPageScript(script: Script): boolean {
  const exports = script.program.body.some(({ type }) => type.startsWith('Export'))
  return script.area === 'app' && importsIn(script).length === 0 && !exports
}

function isUnusedOnPurpose(binding: Binding): boolean {
  const statement = declaringStatement(binding)
  return (
    binding.name.startsWith('_') ||
    statement.type.endsWith('Expression') ||
    isLoopHead(statement) ||
    holdsPlaceInPattern(binding.id) ||
    isUsedByRuntime(statement) ||
    [statement, ...ancestorsOf(statement)].some(node => 'declare' in node && node.declare)
  )
}

function isLoopHead(statement: Node): boolean {
  return /^For(In|Of)?Statement$/.test(parentOf(statement)?.type ?? '')
}

// `[, second, third]` skips by position, and `{ secret, ...rest }` keeps `secret` out of `rest`.
function holdsPlaceInPattern(id: Node): boolean {
  const pattern = [...ancestorsOf(id)].find(({ type }) => type === 'ArrayPattern' || type === 'ObjectPattern')
  if (pattern?.type !== 'ObjectPattern') return pattern !== undefined
  return pattern.properties.some(property => property.type === 'RestElement' && property.argument !== id)
}

// `using` disposes of its value, and a decorator may register its class.
function isUsedByRuntime(statement: Node): boolean {
  if (statement.type === 'VariableDeclaration') return statement.kind.endsWith('using')
  return statement.type === 'ClassDeclaration' && Boolean(statement.decorators?.length)
}

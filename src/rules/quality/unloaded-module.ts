import { posix } from 'node:path'
import { isMarkedAsType } from '../../analysis/modules/import-usage.js'
import { isNamedInString, loadsModulesByPattern } from '../../analysis/modules/named-files.js'
import { isOwnCode } from '../../analysis/modules/own-code.js'
import { importersOf, isLoadedByCap } from '../../analysis/modules/server-code.js'
import { bindingOf } from '../../analysis/syntax/bindings.js'
import { ancestorsOf, startOf, startOffset, type Node } from '../../analysis/syntax/nodes.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { exportsIn } from '../../analysis/values/modules.js'
import { defineRule } from '../rule.js'

const LOADED_BY_TOOLS = /^cds-plugin\.|\.config\.|^\./

export const unloadedModule = defineRule({
  id: 'QUAL-008',
  category: 'Unused code',
  *script(script, project) {
    const { path } = script
    if (script.area !== 'srv' || !isOwnCode(script) || LOADED_BY_TOOLS.test(posix.basename(path))) return
    const first = firstExportOf(script)
    if (!first || isNamedLikeModel(script) || importersOf(script).length > 0 || isLoadedByCap(project, path)) return
    if (isNamedInString(project, path) || loadsModulesByPattern(project)) return
    yield {
      at: startOf(first),
      symbol: '<module>',
      message: `CAP does not load \`${posix.basename(path)}\` and no file imports it, so what it exports is never used.`
    }
  }
})

function firstExportOf(script: Script): Node | undefined {
  const { whole, named, merged } = exportsIn(script)
  const [first] = [...whole, ...[...named.values()].flat(), ...merged]
    .filter(node => !isType(node) && !isMarkedAsType(statementOf(node)))
    .sort((a, b) => startOffset(a) - startOffset(b))
  return first && statementOf(first)
}

function isType(node: Node): boolean {
  const declaration = bindingOf(node.type === 'ExportSpecifier' ? node.local : node)?.declaration ?? node
  return isMarkedAsType(node) || /^TS(Interface|TypeAlias)Declaration$/.test(declaration.type)
}

function statementOf(node: Node): Node {
  return (
    [node, ...ancestorsOf(node)].find(({ type }) =>
      /^(Export\w+Declaration|ExpressionStatement|TSExportAssignment)$/.test(type)
    ) ?? node
  )
}

function isNamedLikeModel({ project, path }: Script): boolean {
  const { dir, name } = posix.parse(path)
  const models = ['.cds', '.csn'].flatMap(extension => [
    posix.join(dir, name + extension),
    posix.join(dir, '..', name + extension)
  ])
  return models.some(model => project.files.has(model))
}

import { handlersIn, handlersServedBy } from '../../analysis/handlers/registrations.js'
import { declaredName } from '../../analysis/handlers/symbols.js'
import { headOf, lineCountOf } from '../../analysis/jsdoc/attached.js'
import { functionsExportedBy } from '../../analysis/jsdoc/exported.js'
import { documentationOf, isDocumentable } from '../../analysis/jsdoc/jsdoc.js'
import { isServerScript } from '../../analysis/modules/server-code.js'
import { isMainExportOfServerModule, serviceOfFunction } from '../../analysis/services/implementations.js'
import { parentOf, scriptOf, type FunctionNode, type Node } from '../../analysis/syntax/nodes.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { defineRule } from '../rule.js'

const SHORT_FUNCTION_LINES = 3

export const undocumentedExport = defineRule({
  id: 'DOC-003',
  strict: true,
  *script(script) {
    if (!isDocumentable(script) || isStartScript(script)) return
    for (const { fn, name = declaredName(fn) } of functionsExportedBy(script)) {
      if (name?.startsWith('_') || lineCountOf(fn) <= SHORT_FUNCTION_LINES || isFullyTyped(fn)) continue
      if (documentationOf(fn).length > 0 || isCalledByCap(fn)) continue
      const subject = name ? `\`${name}\`` : "The module's function"
      yield { at: headOf(fn), message: `${subject} is exported without JSDoc, so its callers must read it to use it.` }
    }
  }
})

function isStartScript({ project, path }: Script): boolean {
  return isServerScript(project, path) || path.replace(/\.\w+$/, '') === `${project.folders.db}/init`
}

function isCalledByCap(fn: FunctionNode): boolean {
  if (serviceOfFunction(fn) || handlersServedBy(fn).length > 0) return true
  return isMainExportOfServerModule(fn) && handlersIn(scriptOf(fn)).some(({ service }) => service.home === fn)
}

function isFullyTyped(fn: FunctionNode): boolean {
  const holder = parentOf(fn)
  if (holder?.type === 'VariableDeclarator' && hasType(holder.id)) return true
  return Boolean(fn.returnType) && fn.params.every(hasType)
}

// A default value gives its parameter a type.
function hasType(name: Node): boolean {
  return name.type === 'AssignmentPattern' || ('typeAnnotation' in name && Boolean(name.typeAnnotation))
}

import { fact } from '../fact.js'
import { isOwnCode } from '../modules/own-code.js'
import { bindingOf } from '../syntax/bindings.js'
import { importerPathsOf } from '../syntax/importers.js'
import { importsIn, resolveImport } from '../syntax/imports.js'
import { isFunction, parentOf, scriptOf, stepsOut, type Node } from '../syntax/nodes.js'
import { scriptAt, type Script } from '../syntax/scripts.js'
import { isDevelopmentOnly } from './development.js'

const TEST_OR_TOOL_PATH = /(^|\/)(tests?|__tests__|__mocks__|mocks?|webapp)\/|\.(conf|setup|mock)\.\w+$/
const SERVER_PACKAGE = /^(@sap\/(cds|approuter)|express)$/

/** Whether a deployed server can run this code: it is no test, UI or tool, and no test of the environment guards it. */
export function runsInProduction(node: Node): boolean {
  return isProductionScript(scriptOf(node)) && !isDevelopmentOnly(node) && !isKeptForDevelopment(node)
}

const isProductionScript = fact((script: Script): boolean => {
  if (!isOwnCode(script) || TEST_OR_TOOL_PATH.test(script.path)) return false
  if (script.area === 'app' && !isServerSideOfApp(script)) return false
  const imports = importsOf(script)
  return imports.length === 0 || !imports.every(isDevelopmentOnly)
})

function isServerSideOfApp(script: Script): boolean {
  const hasModel = script.project.files.has(script.path.replace(/\.\w+$/, '.cds'))
  return hasModel || importsIn(script).some(({ specifier }) => SERVER_PACKAGE.test(specifier))
}

function importsOf(script: Script): Node[] {
  const importers = importerPathsOf(script).flatMap(path => scriptAt(script.project, path) ?? [])
  return importers.flatMap(importer =>
    importsIn(importer).flatMap(({ specifier, node }) => (resolveImport(importer, specifier) === script.path ? [node] : []))
  )
}

/** As in `const relaxed = …` with `isProduction ? strict : relaxed`. */
function isKeptForDevelopment(node: Node): boolean {
  const holder = [...stepsOut(node)].find(({ parent }) => parent.type === 'VariableDeclarator' || isFunction(parent))?.parent
  if (holder?.type !== 'VariableDeclarator') return false
  const isExported = parentOf(parentOf(holder) ?? holder)?.type === 'ExportNamedDeclaration'
  const reads = bindingOf(holder.id)?.reads ?? []
  return !isExported && reads.length > 0 && reads.every(isDevelopmentOnly)
}

import { wordsOf } from '../comments/statement-words.js'
import { fact } from '../fact.js'
import { isOwnCode } from '../modules/own-code.js'
import { bindingOf } from '../syntax/bindings.js'
import { importerPathsOf } from '../syntax/importers.js'
import { importsIn, resolveImport } from '../syntax/imports.js'
import {
  ancestorsOf,
  functionOf,
  isFunction,
  nodesIn,
  parentOf,
  scriptOf,
  stepsOut,
  type FunctionNode,
  type Node
} from '../syntax/nodes.js'
import { scriptAt, type Script } from '../syntax/scripts.js'
import { recursiveFact } from '../values/recursive-fact.js'
import { callbackUsesOf, callersOf } from '../values/uses.js'
import { conditionsAt } from './conditions.js'
import { isDevelopmentOnly } from './development.js'

const TEST_OR_TOOL_PATH = /(^|\/)(tests?|__tests__|__mocks__|mocks?|webapp)\/|\.(conf|setup|mock)\.\w+$/
const TOOL_PATH = /(^|\/)(scripts?|tools?|bin)\/|^db\/(init|seed)\b/
const MODE_WORDS = new Set(
  'dev development prod production debug verbose local locally localhost hybrid mock mocked env'.split(' ')
)
const SERVER_PACKAGE = /^(@sap\/(cds|approuter)|express)$/

/** Whether a deployed server can run this code: it is no test, UI or tool, and no test of the environment guards it. */
export function runsInProduction(node: Node): boolean {
  return isProductionScript(scriptOf(node)) && !dependsOnMode(node) && !isKeptForDevelopment(node)
}

/** Wider than `isDevelopmentOnly`: a test such as `config.isProduction` counts although its source cannot be followed. */
function dependsOnMode(node: Node): boolean {
  const switches = [...ancestorsOf(node)].flatMap(outer =>
    outer.type === 'SwitchStatement' ? [outer.discriminant] : []
  )
  const tests = [...conditionsAt(node).map(({ test }) => test), ...switches]
  if (isDevelopmentOnly(node) || tests.some(namesMode)) return true
  const fn = functionOf(node)
  return fn !== undefined && isCalledByMode(fn)
}

function namesMode(test: Node): boolean {
  const names = nodesIn(test, 'Identifier').map(({ name }) => name)
  const texts = nodesIn(test, 'StringLiteral').map(({ value }) => value)
  return [...names, ...texts].flatMap(wordsOf).some(word => MODE_WORDS.has(word))
}

const isCalledByMode = recursiveFact((fn: FunctionNode): boolean => {
  const uses = [...callersOf(fn).map(({ node }) => node), ...callbackUsesOf(fn).map(({ call }) => call)]
  return uses.length > 0 && uses.every(dependsOnMode)
}, false)

const isProductionScript = fact((script: Script): boolean => {
  if (!isOwnCode(script) || TEST_OR_TOOL_PATH.test(script.path)) return false
  if (script.area === 'app' && !isServerSideOfApp(script)) return false
  const imports = importsOf(script)
  if (imports.length > 0) return !imports.every(dependsOnMode)
  return !TOOL_PATH.test(script.path) && !script.text.startsWith('#!')
})

function isServerSideOfApp(script: Script): boolean {
  const hasModel = script.project.files.has(script.path.replace(/\.\w+$/, '.cds'))
  return hasModel || importsIn(script).some(({ specifier }) => SERVER_PACKAGE.test(specifier))
}

function importsOf(script: Script): Node[] {
  const importers = importerPathsOf(script).flatMap(path => scriptAt(script.project, path) ?? [])
  return importers.flatMap(importer =>
    importsIn(importer).flatMap(({ specifier, node }) =>
      resolveImport(importer, specifier) === script.path ? [node] : []
    )
  )
}

/** As in `const relaxed = …` with `isProduction ? strict : relaxed`. */
function isKeptForDevelopment(node: Node): boolean {
  const holder = [...stepsOut(node)].find(
    ({ parent }) => parent.type === 'VariableDeclarator' || isFunction(parent)
  )?.parent
  if (holder?.type !== 'VariableDeclarator') return false
  const isExported = parentOf(parentOf(holder) ?? holder)?.type === 'ExportNamedDeclaration'
  const reads = bindingOf(holder.id)?.reads ?? []
  return !isExported && reads.length > 0 && reads.every(dependsOnMode)
}

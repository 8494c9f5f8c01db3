import { areaOf, isImported, type Project } from '../project.js'
import { importsIn } from '../syntax/imports.js'
import { nameOf } from '../syntax/nodes.js'
import { isGenerated, type Script } from '../syntax/scripts.js'

const TEST_FILE = /\.(test|spec)\.[cm]?[jt]s$/
const FOREIGN_UI_FOLDER = /(^|\/)(test|libs?|thirdparty|vendor)\//

export function isTestPath(project: Project, path: string): boolean {
  return areaOf(project, path) === 'test' || TEST_FILE.test(path)
}

/** False for tests, imported services, and the test pages and bundled libraries of a UI. */
export function isOwnPath(project: Project, path: string): boolean {
  if (isTestPath(project, path) || isImported(project, path)) return false
  return areaOf(project, path) !== 'app' || !FOREIGN_UI_FOLDER.test(path.slice(project.folders.app.length))
}

/** Product code that the project's authors write and keep up themselves. */
export function isOwnCode(script: Script): boolean {
  return isOwnPath(script.project, script.path) && !isGenerated(script)
}

/** A script under `app/` that only UI5's loader can run, and so never a server. */
export function isUi5Module(script: Script): boolean {
  if (script.area !== 'app') return false
  const isDefined = script.program.body.some(
    statement =>
      statement.type === 'ExpressionStatement' &&
      /^sap\.ui\.(define|require|controller)\(/.test(nameOf(statement.expression))
  )
  return isDefined || importsIn(script).some(({ specifier }) => specifier.startsWith('sap/'))
}

import { isTestPath } from '../../analysis/modules/own-code.js'
import { packageImportsIn } from '../../analysis/modules/package-imports.js'
import { isGenerated } from '../../analysis/syntax/scripts.js'
import { defineRule } from '../rule.js'

const CAP_PACKAGE = /^(@cap-js\/|@cap-js-community\/|@sap\/cds-)/
const INTERNAL_SUBPATH = /^(libx?|src|internal)\/./

export const deepPluginImport = defineRule({
  id: 'DEP-003',
  *script(script, project) {
    if (isGenerated(script) || isTestPath(project, script.path)) return
    for (const { packageName, subpath, literal } of packageImportsIn(script)) {
      if (!CAP_PACKAGE.test(packageName) || !INTERNAL_SUBPATH.test(subpath)) continue
      // The plugin's own repository, or its workspace, changes both sides together.
      if (project.files.packageFolder(packageName) !== undefined) continue
      yield {
        at: literal,
        message: `\`${subpath}\` is internal to \`${packageName}\`, and a minor release may change it.`
      }
    }
  }
})

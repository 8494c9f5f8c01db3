import { isTestPath } from '../../analysis/modules/own-code.js'
import { packageImportsIn } from '../../analysis/modules/package-imports.js'
import { isGenerated } from '../../analysis/syntax/scripts.js'
import { defineRule } from '../rule.js'

// `lib` and `lib/index` are the facade itself.
const PUBLIC_SUBPATH = /^(|package\.json|eslint\.config\.mjs|(server|lib|lib\/index)(\.js)?|lib\/)$/

export const deepCdsImport = defineRule({
  id: 'DEP-001',
  *script(script, project) {
    if (isGenerated(script) || isTestPath(project, script.path)) return
    for (const { packageName, subpath, specifier, literal } of packageImportsIn(script)) {
      if (packageName !== '@sap/cds' || PUBLIC_SUBPATH.test(subpath)) continue
      yield {
        at: literal,
        message: `\`${specifier}\` is internal to \`@sap/cds\`, and any release may move or remove it.`
      }
    }
  }
})

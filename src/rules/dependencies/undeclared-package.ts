import { isBuiltin } from 'node:module'
import { posix } from 'node:path'
import { dataAt, dataFileAt } from '../../analysis/data/data-files.js'
import { child, dataStringOf } from '../../analysis/data/data-node.js'
import { hasFallback, isOptionalImport, isTypeOnly } from '../../analysis/modules/import-usage.js'
import { packageImportsIn, type PackageImport } from '../../analysis/modules/package-imports.js'
import { isAlwaysLoaded, isServerCode } from '../../analysis/modules/server-code.js'
import { dependenciesIn, DEPLOYED } from '../../analysis/packages/dependencies.js'
import { COMES_WITH_CAP } from '../../analysis/packages/tables.js'
import { aliasesFor, filesAbove } from '../../analysis/syntax/aliases.js'
import { resolveImport } from '../../analysis/syntax/imports.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { defineRule } from '../rule.js'

// Subpath imports, generated types, and `node:` and other URLs.
const NO_PACKAGE = /^(#|@cds-models(\/|$)|\w+:|$)/

export const undeclaredPackage = defineRule({
  id: 'DEP-008',
  *script(script, project) {
    const manifests = filesAbove(project, posix.dirname(script.path), 'package.json')
    if (manifests.some(path => dataFileAt(project, path)?.fault)) return
    const ownNames = manifests.map(path => dataStringOf(child(dataAt(project, path), 'name')))
    const entries = manifests.flatMap(path => dependenciesIn(project, path))

    for (const found of packageImportsIn(script)) {
      const { packageName, literal } = found
      const sections = entries.filter(({ name }) => name === packageName).map(({ section }) => section)
      if (sections.some(section => DEPLOYED.includes(section)) || ownNames.includes(packageName)) continue
      if (needsNoEntry(script, found) || isTypeOnly(found) || hasFallback(found) || !isServerCode(script)) continue
      if (sections.length === 0) {
        const message = `\`${packageName}\` is in no section of \`package.json\`, so it is there only while another package brings it.`
        yield { at: literal, message }
      } else if (!isOptionalImport(found) && isAlwaysLoaded(script)) {
        yield {
          at: literal,
          message: `\`${packageName}\` is only in \`devDependencies\`, which production does not install.`
        }
      }
    }
  }
})

function needsNoEntry(script: Script, { specifier, packageName }: PackageImport): boolean {
  if (NO_PACKAGE.test(specifier) || isBuiltin(specifier) || COMES_WITH_CAP.has(packageName)) return true
  return script.project.files.packageFolder(packageName) !== undefined || isAlias(script, specifier)
}

function isAlias(script: Script, specifier: string): boolean {
  const aliases = aliasesFor(script.project, posix.dirname(script.path), specifier)
  // The pattern `*` takes every package as well, so only the file can tell.
  return aliases.some(({ pattern }) => pattern !== '*') || resolveImport(script, specifier) !== undefined
}

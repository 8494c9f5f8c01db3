import { isTypeOnly } from '../../analysis/modules/import-usage.js'
import { memberReadsIn } from '../../analysis/modules/member-reads.js'
import { packageImportsIn, type PackageImport } from '../../analysis/modules/package-imports.js'
import { isServerCode } from '../../analysis/modules/server-code.js'
import { propertyReadsIn } from '../../analysis/syntax/property-reads.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { defineRule } from '../rule.js'

const BUILT_INS = new Map([
  ['node-fetch', 'Node.js has `fetch`'],
  ['cross-fetch', 'Node.js has `fetch`'],
  ['dotenv', 'CAP reads `.env` itself'],
  ['uuid', '`cds.utils.uuid` does what its `v4` does']
])

export const duplicateLibrary = defineRule({
  id: 'DEP-005',
  strict: true,
  *script(script) {
    for (const found of packageImportsIn(script)) {
      const builtIn = BUILT_INS.get(found.packageName)
      if (builtIn === undefined || isTypeOnly(found) || !isServerCode(script)) continue
      if (found.packageName === 'uuid' && !usesOnlyV4(script, found)) continue
      yield { at: found.literal, message: `\`${found.packageName}\` is not needed, because ${builtIn}.` }
    }
  }
})

function usesOnlyV4(script: Script, { subpath }: PackageImport): boolean {
  if (subpath !== '') return subpath === 'v4'
  const used = [...propertyReadsIn(script).keys()].filter(name =>
    memberReadsIn(script, name).some(
      ({ holder }) => holder.kind === 'external' && holder.module === 'uuid' && holder.path.length === 0
    )
  )
  return used.length === 1 && used[0] === 'v4'
}

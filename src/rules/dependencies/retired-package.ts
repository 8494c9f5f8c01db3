import { isImportedAnywhere } from '../../analysis/modules/package-imports.js'
import { isCapAtLeast } from '../../analysis/packages/cap-version.js'
import { dependenciesOf, INSTALLED } from '../../analysis/packages/dependencies.js'
import { RETIRED_PACKAGES } from '../../analysis/packages/tables.js'
import { defineRule } from '../rule.js'

export const retiredPackage = defineRule({
  id: 'DEP-011',
  *project(project) {
    if (!project.reviewed.has('package.json')) return
    for (const { name, location } of dependenciesOf(project, INSTALLED)) {
      const retirement = RETIRED_PACKAGES.get(name)
      if (!retirement) continue
      const { successor, since, unlessImported } = retirement
      if (since !== undefined && !isCapAtLeast(project, since)) continue
      if (unlessImported && isImportedAnywhere(project, name)) continue
      const state = since === undefined ? 'is retired' : `is not supported since CAP ${since}`
      yield { at: location, message: `\`${name}\` ${state}; its successor is \`${successor}\`.` }
    }
  }
})

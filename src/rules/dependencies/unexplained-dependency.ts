import { writtenSettings } from '../../analysis/config/settings.js'
import { dataAt } from '../../analysis/data/data-files.js'
import { child, stringsWithin } from '../../analysis/data/data-node.js'
import { isImportedAnywhere } from '../../analysis/modules/package-imports.js'
import { dependenciesOf } from '../../analysis/packages/dependencies.js'
import { isUsedInModel } from '../../analysis/packages/deployed.js'
import { LOADED_BY_CAP } from '../../analysis/packages/tables.js'
import type { Project } from '../../analysis/project.js'
import { defineRule } from '../rule.js'

const LIKELY_PLUGIN = /^@(sap|cap-js|cap-js-community|sap-cloud-sdk|opentelemetry)\/|cds/

export const unexplainedDependency = defineRule({
  id: 'DEP-006',
  strict: true,
  *project(project) {
    if (!project.change || !project.reviewed.has('package.json')) return
    const known = new Set(dependenciesOf(project.change.base).map(({ name }) => name))
    const configured = configurationText(project)
    for (const { name, location } of dependenciesOf(project, ['dependencies'])) {
      if (known.has(name) || LIKELY_PLUGIN.test(name) || LOADED_BY_CAP.has(name)) continue
      if (configured.includes(name) || isImportedAnywhere(project, name) || isUsedInModel(project, name)) continue
      yield {
        at: location,
        message: `\`${name}\` is new in \`dependencies\`, but no import, script or setting names it.`
      }
    }
  }
})

function configurationText(project: Project): string {
  const scripts = child(dataAt(project, 'package.json'), 'scripts')
  return [scripts, ...writtenSettings(project)].flatMap(stringsWithin).join('\n')
}

import { capMajorOf } from '../../analysis/packages/cap-version.js'
import { dependencyNamed, INSTALLED } from '../../analysis/packages/dependencies.js'
import { NEWEST_CAP_MAJOR } from '../../analysis/packages/tables.js'
import { defineRule } from '../rule.js'

export const outdatedCds = defineRule({
  id: 'DEP-012',
  *project(project) {
    const cds = dependencyNamed(project, '@sap/cds', INSTALLED)
    const major = capMajorOf(project)
    if (!cds || major === undefined || major >= NEWEST_CAP_MAJOR - 1) return
    yield {
      at: cds.location,
      message: `The project runs on \`@sap/cds\` ${major}, which gets no more fixes now that ${NEWEST_CAP_MAJOR} is out.`
    }
  }
})

import { dependenciesOf, dependencyNamed, INSTALLED, overriddenPackages } from '../../analysis/packages/dependencies.js'
import { admitsMajorAbove, isOpenRange, isSemverRange, majorsAdmitted } from '../../analysis/packages/ranges.js'
import { FITTING_CAP_MAJORS, NEWEST_CAP_MAJOR } from '../../analysis/packages/tables.js'
import { defineRule } from '../rule.js'

const OLDEST_CAP_MAJOR_IN_TABLE = 7

export const incompatibleVersions = defineRule({
  id: 'DEP-010',
  *project(project) {
    const cds = dependencyNamed(project, '@sap/cds', INSTALLED)
    const overridden = overriddenPackages(project)
    if (!cds || overridden.has(cds.name)) return
    const capMajors = knownMajors(cds.range, OLDEST_CAP_MAJOR_IN_TABLE, NEWEST_CAP_MAJOR)
    if (capMajors.length === 0) return

    for (const { name, range, location } of dependenciesOf(project, INSTALLED)) {
      const table = FITTING_CAP_MAJORS.get(name)
      if (!table || overridden.has(name)) continue
      const spans = knownMajors(range, 1, Object.keys(table).length).flatMap(major =>
        table[major] ? [table[major]] : []
      )
      const fits = spans.some(([first, last]) => capMajors.some(major => first <= major && major <= last))
      if (spans.length === 0 || fits) continue
      yield {
        at: location,
        message: `No version of \`${name}\` in \`${range}\` accepts \`@sap/cds\` \`${cds.range}\` as its peer, so \`npm install\` fails.`
      }
    }
  }
})

/**
 * The majors that a range admits; none when it names one outside these bounds, about which nothing is known.
 * An open range such as `>=9` names no later major: it installs the newest.
 */
function knownMajors(range: string, lowest: number, highest: number): number[] {
  if (!isSemverRange(range) || (admitsMajorAbove(range, highest) && !isOpenRange(range))) return []
  const majors = majorsAdmitted(range, highest)
  return majors.every(major => major >= lowest) ? majors : []
}

import { fact } from '../fact.js'
import type { Project } from '../project.js'
import { dependencyNamed } from './dependencies.js'
import { lockfileOf } from './lockfile.js'
import { admitsMajor, admitsMajorAbove, isSemverRange } from './ranges.js'
import { NEWEST_CAP_MAJOR } from './tables.js'

function lockedVersion(project: Project): string | undefined {
  return lockfileOf(project)?.get('@sap/cds')?.version
}

function declaredRange(project: Project): string | undefined {
  const range = dependencyNamed(project, '@sap/cds')?.range
  return range === 'latest' || (range !== undefined && isSemverRange(range)) ? range : undefined
}

/** The major of `@sap/cds` in the lockfile; without one, the highest known major that its range admits. */
export const capMajorOf = fact((project: Project): number | undefined => {
  const locked = lockedVersion(project)
  if (locked !== undefined) return parseInt(locked)
  const range = declaredRange(project)
  if (range === undefined) return undefined
  if (range === 'latest' || admitsMajorAbove(range, NEWEST_CAP_MAJOR)) return NEWEST_CAP_MAJOR
  for (let major = NEWEST_CAP_MAJOR; major > 0; major--) if (admitsMajor(range, major)) return major
  return undefined
})

/** False when the major is unknown. */
export function isCapAtLeast(project: Project, major: number): boolean {
  return (capMajorOf(project) ?? 0) >= major
}

/** For the report: the locked version, else the range. It is never a URL, which could hold a token. */
export function capVersionText(project: Project): string {
  return lockedVersion(project) ?? declaredRange(project) ?? 'unknown'
}

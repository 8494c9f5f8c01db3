import satisfies from 'semver/functions/satisfies.js'
import intersects from 'semver/ranges/intersects.js'
import validRange from 'semver/ranges/valid.js'

/** False for tags and for `file:`, `workspace:`, `npm:` and git ranges. */
export const isSemverRange = (range: string): boolean => validRange(range, { loose: true }) !== null

export function admitsMajor(range: string, major: number): boolean {
  return intersects(range, `${major}.x`, { loose: true })
}

/** The majors from 0 to `highest` of which a semver range admits some version, in rising order. */
export function majorsAdmitted(range: string, highest: number): number[] {
  return Array.from({ length: highest + 1 }, (_, major) => major).filter(major => admitsMajor(range, major))
}

export function admitsMajorAbove(range: string, major: number): boolean {
  return intersects(range, `>=${major + 1}.0.0`, { loose: true })
}

const FAR_MAJOR = 9999

/** Whether the range has no upper bound. */
export const isOpenRange = (range: string): boolean => admitsMajorAbove(range, FAR_MAJOR)

export function admitsVersion(range: string, version: string): boolean {
  // As in npm, a bare `*` takes prereleases too.
  return range.trim() === '*' || range.trim() === '' || satisfies(version, range, { loose: true })
}

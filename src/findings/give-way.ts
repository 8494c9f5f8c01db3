import type { Location } from '../analysis/location.js'
import type { Finding } from './finding.js'

/** One defect gives one finding: drops those on a line that a rule with precedence reports too. */
export function giveWay(findings: readonly Finding[]): Finding[] {
  const withPrecedence = new Set(findings.flatMap(finding => finding.rule.givesWayTo ?? []))
  const stronger = findings.filter(finding => withPrecedence.has(finding.rule.id))
  const taken = new Set(
    stronger.flatMap(finding => [finding, ...(finding.covers ?? [])].flatMap(place => placesOf(place, finding.rule.id)))
  )
  const isTaken = (finding: Finding, id: string): boolean => placesOf(finding, id).some(place => taken.has(place))
  return findings.filter(finding => !finding.rule.givesWayTo?.some(id => isTaken(finding, id)))
}

function placesOf({ path, line, endLine }: Location, id: string): string[] {
  return Array.from({ length: endLine - line + 1 }, (_, offset) => `${id}\0${path}\0${line + offset}`)
}

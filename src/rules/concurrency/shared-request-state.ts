import { isOnInAnyProfile } from '../../analysis/config/settings.js'
import type { Project } from '../../analysis/project.js'
import {
  exposedReadsOf,
  isAnswer,
  isOnlyCompared,
  isReadBackAfterPause,
  isReadInLaterPhase,
  isSetting
} from '../../analysis/state/exposure.js'
import { placeOf, sharedWritesIn, type Place } from '../../analysis/state/places.js'
import { contentsStoredIn, isLoopVariable } from '../../analysis/state/stored-data.js'
import { nameOf, startOf, type Node } from '../../analysis/syntax/nodes.js'
import { defineRule } from '../rule.js'

export const sharedRequestState = defineRule({
  id: 'CONC-002',
  *script(script, project) {
    for (const write of sharedWritesIn(script)) {
      const harm = harmOf(write, project)
      if (harm) yield { at: startOf(write), message: `\`${nameOf(write)}\` is shared by all requests and ${harm}.` }
    }
  }
})

function harmOf(write: Node, project: Project): string | undefined {
  const contents = contentsStoredIn(write)
  const place = contents.size > 0 ? placeOf(write) : undefined
  const reads = place ? exposedReadsOf(place) : []
  if (!place || reads.length === 0) return undefined

  // A setting may say who made it.
  const isSignedSetting = contents.has('input') && isSetting(place)
  if (contents.has('caller') && !isSignedSetting && !reads.every(isOnlyCompared))
    return "holds one caller's data, which the next request overwrites and others then read"
  if (contents.has('answer') && reads.some(isAnswer))
    return "holds the answer to one request's query, which then answers other queries too"
  const isPerRequest = contents.has('input') || contents.has('answer') || isLoopVariable(write)
  if (isPerRequest && isUsedLaterInRequest(write, place))
    return 'is read again after a pause, in which another request can overwrite it'
  if (contents.has('rows') && isOnInAnyProfile(project, 'requires', 'multitenancy'))
    return "holds rows of one tenant's database, which other tenants then read"
  return undefined
}

function isUsedLaterInRequest(write: Node, place: Place): boolean {
  return (isReadBackAfterPause(write, place) || isReadInLaterPhase(write, place)) && !isSetting(place)
}

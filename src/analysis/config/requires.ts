import { dataStringOf, isTruthy, type DataNode } from '../data/data-node.js'
import { addTo, fact, groupBy, keyedFact } from '../fact.js'
import type { Project } from '../project.js'
import { DATABASE_KINDS, MESSAGING_KINDS, QUEUED_MESSAGING_KINDS, REMOTE_KINDS } from './kinds.js'
import { spelledOut } from './merge.js'
import { entriesInAnyProfile, valuesInAnyProfile } from './settings.js'

export interface RequiredService {
  /** `remote` if any profile gives it a remote kind. */
  role: 'database' | 'remote' | 'messaging' | 'other'
  /** What is sent to it waits in the queue until the transaction has committed. */
  queued: boolean
}

const QUEUE_SWITCHES = ['queued', 'outboxed', 'outbox']
// Their plugins put them behind the queue.
const QUEUED_SERVICES = new Set(['audit-log', 'notifications'])

/** The entries of `cds.requires` in every profile, under each name that `cds.connect.to()` finds them by. */
export const requiredEntries = fact((project: Project): ReadonlyMap<string, readonly DataNode[]> => {
  const byName = new Map<string, DataNode[]>()
  for (const entry of entriesInAnyProfile(project, 'requires')) {
    const key = entry.key ?? ''
    if (key === 'kinds') continue
    const aliases = valuesInAnyProfile([entry], 'service').flatMap(service => dataStringOf(service) ?? [])
    for (const name of new Set([key, key.replace(/\/#.*/, ''), ...aliases])) addTo(byName, name, entry)
  }
  return byName
})

/** The project's own `cds.requires.kinds`, in every profile. */
export const ownKinds = fact((project: Project): ReadonlyMap<string, readonly DataNode[]> =>
  groupBy(entriesInAnyProfile(project, 'requires', 'kinds').map(spelledOut), kind => kind.key ?? '')
)

/** What the configuration says about the name. Undefined when no profile has it; `db` is always there. */
export const requiredService = keyedFact((project: Project, name: string): RequiredService | undefined => {
  const entries = requiredEntries(project).get(name) ?? ownKinds(project).get(name)
  if (name === 'db') return { role: 'database', queued: false }
  if (!entries) return undefined
  const { kinds, settings } = followKinds(project, name, entries)
  const switches = QUEUE_SWITCHES.flatMap(key => valuesInAnyProfile(settings, key))
  const queuedByDefault = QUEUED_SERVICES.has(name) || kinds.some(kind => QUEUED_MESSAGING_KINDS.has(kind))
  return { role: roleOf(name, kinds), queued: switches.length > 0 ? switches.some(isTruthy) : queuedByDefault }
})

function followKinds(
  project: Project,
  name: string,
  entries: readonly DataNode[]
): { kinds: string[]; settings: DataNode[] } {
  const settings = new Set(entries)
  const kinds = new Set<string>()
  for (const setting of settings) {
    const written = valuesInAnyProfile([setting], 'kind').flatMap(kind => dataStringOf(kind) ?? [])
    for (const kind of written.length > 0 ? written : [name]) {
      kinds.add(kind).add(`${kind}-${name}`)
      for (const preset of ownKinds(project).get(kind) ?? []) settings.add(preset)
    }
    if (setting.value === true) kinds.add(`${name}-defaults`)
  }
  return { kinds: [...kinds], settings: [...settings] }
}

function roleOf(name: string, kinds: readonly string[]): RequiredService['role'] {
  if (kinds.some(kind => REMOTE_KINDS.has(kind))) return 'remote'
  if (kinds.some(kind => DATABASE_KINDS.has(kind))) return 'database'
  return name === 'messaging' || kinds.some(kind => MESSAGING_KINDS.has(kind)) ? 'messaging' : 'other'
}

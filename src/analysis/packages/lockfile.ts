import valid from 'semver/functions/valid.js'
import { fact } from '../fact.js'
import type { Project } from '../project.js'

export interface LockedPackage {
  version?: string
  dev: boolean
  link: boolean
}

export interface Lockfile {
  version: number
  /** The package that the project itself gets under this name. */
  get(name: string): LockedPackage | undefined
}

type LockfileEntry = Partial<Record<keyof LockedPackage, unknown>> | null

interface LockfileJson {
  lockfileVersion?: unknown
  packages?: Record<string, LockfileEntry>
  dependencies?: Record<string, LockfileEntry>
}

/** The project's `package-lock.json`. Undefined when there is none, or it cannot be read. */
export const lockfileOf = fact((project: Project): Lockfile | undefined => {
  const json = parsed(project.files.text('package-lock.json'))
  if (typeof json?.lockfileVersion !== 'number') return undefined
  const { lockfileVersion, packages, dependencies } = json
  return {
    version: lockfileVersion,
    get: name => lockedPackage(packages ? packages[`node_modules/${name}`] : dependencies?.[name])
  }
})

function lockedPackage(entry: LockfileEntry | undefined): LockedPackage | undefined {
  if (!entry) return undefined
  const version = typeof entry.version === 'string' ? valid(entry.version) : null
  return { version: version ?? undefined, dev: entry.dev === true, link: entry.link === true }
}

// Lockfiles are large and no finding points into one, so they are read without positions.
function parsed(text: string | undefined): LockfileJson | undefined {
  try {
    return text === undefined ? undefined : (JSON.parse(text) as LockfileJson)
  } catch {
    return undefined
  }
}

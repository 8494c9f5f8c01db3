import { fact } from '../fact.js'
import type { Project } from '../project.js'

export interface LockedPackage {
  version?: string
  dev?: boolean
  link?: boolean
}

export interface Lockfile {
  version: number
  /** The package that the project itself gets under this name. */
  get(name: string): LockedPackage | undefined
}

interface LockfileJson {
  lockfileVersion?: unknown
  packages?: Record<string, LockedPackage | null>
  dependencies?: Record<string, LockedPackage | null>
}

/** The project's `package-lock.json`. Undefined when there is none, or it cannot be read. */
export const lockfileOf = fact((project: Project): Lockfile | undefined => {
  const json = parsed(project.files.text('package-lock.json'))
  if (typeof json?.lockfileVersion !== 'number') return undefined
  const { lockfileVersion, packages, dependencies } = json
  return {
    version: lockfileVersion,
    get: name => (packages ? packages[`node_modules/${name}`] : dependencies?.[name]) ?? undefined
  }
})

// Lockfiles are large and no finding points into one, so they are read without positions.
function parsed(text: string | undefined): LockfileJson | undefined {
  try {
    return text === undefined ? undefined : (JSON.parse(text) as LockfileJson)
  } catch {
    return undefined
  }
}

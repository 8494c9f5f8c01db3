import type { Severity } from './rules/categories.js'
import type { History } from './source/tree.js'

export const PROFILES = ['default', 'strict'] as const
export type Profile = (typeof PROFILES)[number]
export type FailOn = Severity | 'none'

/** A ref to resolve, and what the report calls it. */
export interface Ref {
  ref: string
  label: string
}

export type Selection =
  | { mode: 'A'; base: Ref; head: Ref }
  /** Paths are relative to the project's root. With `head` they are read from that commit, else from the working folder. */
  | { mode: 'B'; paths: readonly string[]; head?: Ref }
  | { mode: 'C' }

/** What a door asks of the pipeline. */
export interface ReviewRequest {
  /** The project's root on disk. */
  root: string
  selection: Selection
  /** Where commits come from, and the project's folder in them ('' for the top). By default, the clone around `root`. */
  repository?: { history: History; prefix: string }
  failOn: FailOn
  onlyNew: boolean
  /** Overrides the configuration file. */
  profile?: Profile
  /** Absolute, or from `root`. */
  jsonFile?: string
  sarifFile?: string
  /** URL prefixes, each ending in `/`: the project's root at the head commit, and the reviewer's own repository. */
  links?: { source?: string; references?: string }
  /** The path of `@sap/cds-compiler`'s entry file. Called only when there is something to review. */
  locateCompiler(): Promise<string>
  onProgress?: (step: string) => void
}

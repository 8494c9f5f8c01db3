import type { Profile } from '../request.js'
import { ReviewError } from '../review-error.js'
import type { ProjectTree } from '../source/project-tree.js'

export const CONFIGURATION_FILE = '.cap-review.yml'

export interface IgnoreEntry {
  rule: string
  /** A gitignore pattern. Without it the entry holds for every file. */
  path?: string
  reason: string
}

/** The content of `.cap-review.yml`. Its rule IDs are checked where the rules are loaded. */
export interface Configuration {
  profile: Profile
  rules: ReadonlyMap<string, boolean>
  include: readonly string[]
  exclude: readonly string[]
  ignore: readonly IgnoreEntry[]
  inlineIgnores: boolean
}

export const DEFAULTS: Configuration = {
  profile: 'default',
  rules: new Map(),
  include: [],
  exclude: [],
  ignore: [],
  inlineIgnores: true
}

export class ConfigurationError extends ReviewError {
  constructor(problem: string) {
    super(`${CONFIGURATION_FILE}: ${problem}`)
  }
}

export async function readConfiguration(tree: ProjectTree): Promise<Configuration> {
  if (!tree.entry(CONFIGURATION_FILE)) return DEFAULTS
  await tree.load([CONFIGURATION_FILE])
  const text = tree.text(CONFIGURATION_FILE)
  if (text === undefined) throw new ConfigurationError('it must be a text file. A symbolic link is not followed.')
  const { parseConfiguration } = await import('./parse-configuration.js')
  return parseConfiguration(text)
}

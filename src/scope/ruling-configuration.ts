import type { ProjectTree } from '../source/project-tree.js'
import type { Change } from './change.js'
import {
  CONFIGURATION_FILE,
  ConfigurationError,
  DEFAULTS,
  readConfiguration,
  type Configuration
} from './configuration.js'
import type { Subject } from './modes.js'

const EDITED = `This change edits \`${CONFIGURATION_FILE}\`, which applies once it is merged.`

/** The configuration that judges a review, and what the report says about it. */
export interface Ruling {
  configuration: Configuration
  notes: string[]
}

/** For a change it is that of the base's tip, so that the change cannot relax the rules that judge it. */
export async function rulingConfiguration({ tree, change }: Subject): Promise<Ruling> {
  if (!change) return { configuration: await readConfiguration(tree), notes: [] }
  if (!change.paths.includes(CONFIGURATION_FILE)) return { configuration: await configurationOfBase(change), notes: [] }

  const [baseFault, headFault] = [await faultIn(change.baseTip), await faultIn(tree)]
  // Otherwise no change could pass the gate to correct the file.
  if (baseFault !== undefined && headFault === undefined) {
    return {
      configuration: DEFAULTS,
      notes: [`${EDITED} The review used the defaults, as the base's file is invalid.`]
    }
  }
  const warning = headFault === undefined ? [] : [`Once merged, it will stop every review. ${headFault}`]
  const notes = [`${EDITED} The review used the configuration of the base.`, ...warning]
  return { configuration: await configurationOfBase(change), notes }
}

async function configurationOfBase({ baseTip, labels }: Change): Promise<Configuration> {
  try {
    return await readConfiguration(baseTip)
  } catch (error) {
    if (error instanceof ConfigurationError)
      error.message += `\nThe file is read from ${labels.base}: correct it there.`
    throw error
  }
}

async function faultIn(tree: ProjectTree): Promise<string | undefined> {
  try {
    const configuration = await readConfiguration(tree)
    const namesRules = configuration.rules.size > 0 || configuration.ignore.length > 0
    if (namesRules) (await import('../rule-engine.js')).checkRuleIds(configuration)
    return undefined
  } catch (error) {
    if (error instanceof ConfigurationError) return error.message
    throw error
  }
}

// The names that `cds.connect.to()` can find.
import { dataFileAt } from '../data/data-files.js'
import { fact } from '../fact.js'
import { modelOf } from '../model/model.js'
import { hasPlugins } from '../packages/plugins.js'
import type { Project } from '../project.js'
import { deploymentDescriptors } from './environment.js'
import { BUILT_IN_NAMES } from './kinds.js'
import { ownKinds, requiredEntries } from './requires.js'
import { namesAddedByCode } from './set-by-code.js'
import { SETTINGS_FILES } from './settings.js'

const ENVIRONMENT_FILE = /^(\.([\w-]+\.)?env(\.[\w-]+)?|default-env\.json)$/

/** The services of the model, the keys of the configuration, and what CAP has built in. */
export const connectableNames = fact((project: Project): ReadonlySet<string> => {
  const configured = [...requiredEntries(project).keys(), ...ownKinds(project).keys()]
  return new Set([...modelOf(project).services.keys(), ...configured, ...BUILT_IN_NAMES])
})

// A variable spells `my-service` as `MY__SERVICE` or `my_service`.
const squeezed = (text: string): string => text.toLowerCase().replace(/[._-]/g, '')

const environmentText = fact((project: Project): string => {
  const paths = [...project.files.paths.filter(path => ENVIRONMENT_FILE.test(path)), ...deploymentDescriptors(project)]
  return squeezed(paths.map(path => project.files.text(path) ?? '').join('\n'))
})

/** Whether `.env` or a deployment descriptor configures the service: by a variable of its own, or inside a wider one. */
export function isConfiguredByEnvironment(project: Project, name: string): boolean {
  const text = environmentText(project)
  const word = squeezed(name)
  return text.includes(`cdsrequires${word}`) || (/cds(config|requires)\W/.test(text) && text.includes(word))
}

/** Whether a plugin, a missing package or configuration that cannot be read may bring further services. */
export const mayHaveUnseenServices = fact((project: Project): boolean => {
  if (project.files.has('.cdsrc.js') || !modelOf(project).complete || namesAddedByCode(project).has(undefined))
    return true
  if (SETTINGS_FILES.some(path => dataFileAt(project, path)?.fault)) return true
  return hasPlugins(project)
})

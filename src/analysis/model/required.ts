// What the project's configuration says about its model.
import { requiredEntries, requiredService } from '../config/requires.js'
import { valuesInAnyProfile } from '../config/settings.js'
import { dataStringsOf } from '../data/data-node.js'
import { fact } from '../fact.js'
import type { Project } from '../project.js'

/** The paths and packages that `cds.requires.*.model` adds to the model. */
export function requiredModels(project: Project): string[] {
  // Old projects name their own folders, or build results, as the database's model.
  const entries = [...requiredEntries(project)].flatMap(([name, settings]) => (name === 'db' ? [] : settings))
  return [...new Set(valuesInAnyProfile(entries, 'model').flatMap(dataStringsOf))]
}

/** The server connects to these services instead of serving them. */
export const remoteServiceNames = fact((project: Project): Set<string> => {
  const names = [...requiredEntries(project).keys()]
  return new Set(names.filter(name => requiredService(project, name)?.role === 'remote'))
})

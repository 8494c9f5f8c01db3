import { dataAt } from '../data/data-files.js'
import { child, dataStringOf, descendants, keyLocation } from '../data/data-node.js'
import { fact, keyedFact } from '../fact.js'
import type { Location } from '../location.js'
import type { Project } from '../project.js'
import { packageOf } from '../syntax/imports.js'

const SECTIONS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'] as const
export type Section = (typeof SECTIONS)[number]

/** An entry of a dependency section. */
export interface Dependency {
  name: string
  range: string
  section: Section
  location: Location
}

/** The entries of all sections of one `package.json`, `dependencies` first. */
export const dependenciesIn = keyedFact((project: Project, manifest: string): readonly Dependency[] =>
  SECTIONS.flatMap(section =>
    [...(child(dataAt(project, manifest), section)?.entries ?? [])].map(([name, entry]) => ({
      name,
      range: dataStringOf(entry) ?? '',
      section,
      location: keyLocation(entry, section)
    }))
  )
)

/** The project's entries in these sections; by default, in all. */
export function dependenciesOf(project: Project, sections: readonly Section[] = SECTIONS): Dependency[] {
  return dependenciesIn(project, 'package.json').filter(({ section }) => sections.includes(section))
}

export function dependencyNamed(project: Project, name: string, sections?: readonly Section[]): Dependency | undefined {
  return dependenciesOf(project, sections).find(dependency => dependency.name === name)
}

/** What `npm install` puts in place for a developer. */
export const INSTALLED: readonly Section[] = ['dependencies', 'devDependencies']
/** What `npm install --omit=dev` puts in place. */
export const DEPLOYED: readonly Section[] = ['dependencies', 'optionalDependencies', 'peerDependencies']

/** The packages that `overrides` names, at any depth. */
export const overriddenPackages = fact((project: Project): ReadonlySet<string> => {
  const keys = [...descendants(child(dataAt(project, 'package.json'), 'overrides'))].slice(1)
  return new Set(keys.map(({ key = '' }) => packageOf(key).replace(/(?<=.)@.*/, '')))
})

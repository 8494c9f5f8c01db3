import { posix } from 'node:path'
import { fact, groupBy } from '../fact.js'
import { nearest } from '../nearest.js'
import type { Project } from '../project.js'
import { resolveModulePath } from '../syntax/imports.js'

const GENERATED_OR_OUTSIDE = /^\.\.(\/|$)|(^|\/)(@cds-models|gen|dist|node_modules)(\/|$)/
const SPELLINGS = ['', '.js', '.ts', '.json', '/index.js']

/** Whether it is certain that no module is at this path from the project's root, now or after a build. */
export function isMissingModule(project: Project, path: string): boolean {
  if (GENERATED_OR_OUTSIDE.test(path) || resolveModulePath(project, path) !== undefined) return false
  return !SPELLINGS.some(ending => project.files.isOpaque(path + ending))
}

const lowerCaseStemOf = (path: string): string => posix.parse(path).name.toLowerCase()

const modulesOf = fact((project: Project) => {
  const paths = project.files.paths.filter(path => /\.([cm]?[jt]s|json)$/.test(path))
  return {
    byStem: groupBy(paths, lowerCaseStemOf),
    byFolder: groupBy(paths, path => posix.dirname(path).toLowerCase())
  }
})

/** The file that a wrong path most likely means: one of the same name elsewhere, or of a like name in that folder. */
export function nearestModule(project: Project, path: string): string | undefined {
  const { byStem, byFolder } = modulesOf(project)
  const folder = posix.dirname(path).toLowerCase()
  const neighbours = byFolder.get(folder) ?? []
  const namesakes = byStem.get(lowerCaseStemOf(path)) ?? []
  const sameFolder = namesakes.find(namesake => posix.dirname(namesake).toLowerCase() === folder)
  const similar = nearest(lowerCaseStemOf(path), neighbours.map(lowerCaseStemOf))
  const onlyNamesake = namesakes.length === 1 ? namesakes[0] : undefined
  return sameFolder ?? onlyNamesake ?? neighbours.find(neighbour => lowerCaseStemOf(neighbour) === similar)
}

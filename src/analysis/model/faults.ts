// The errors of the model that a review reports.
import type { Project } from '../project.js'
import { changesModel } from './change.js'
import { errorOf, semanticErrors, type ModelError } from './errors.js'
import { isCdsPath, modelFile, reviewsModel } from './files.js'

/** The first syntax error of each `.cds` file in scope. */
export function syntaxErrorsInScope(project: Project): ModelError[] {
  const files = [...project.reviewed].filter(isCdsPath).flatMap(path => modelFile(project, path) ?? [])
  return files.flatMap(file => file.syntaxErrors.slice(0, 1).map(errorOf))
}

export function semanticErrorsInScope(project: Project): ModelError[] {
  return reviewsModel(project) ? semanticErrors(project).filter(error => project.reviewed.has(error.location.path)) : []
}

/** The errors that the change brings about in files that it does not touch. */
export function errorsCausedByChange(project: Project): ModelError[] {
  const { change } = project
  if (!change || !changesModel(project)) return []
  const elsewhere = semanticErrors(project).filter(
    ({ location }) => !change.paths.has(location.path) && !project.reviewed.has(location.path)
  )
  if (elsewhere.length === 0) return []
  const keyOf = ({ location, message }: ModelError): string => [location.path, location.line, message].join('\n')
  const earlier = new Set(semanticErrors(change.base).map(keyOf))
  return elsewhere.filter(error => !earlier.has(keyOf(error)))
}

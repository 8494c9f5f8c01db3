import { ReviewError } from '../../review-error.js'
import { keyedFact } from '../fact.js'
import type { Project } from '../project.js'
import type { DataFile, DataNode } from './data-node.js'
import { parseJson } from './json.js'
import { parseYaml } from './yaml.js'

const isYamlPath = (path: string): boolean => /\.(ya?ml|mtaext)$/.test(path)

const isDataPath = (path: string): boolean => path.endsWith('.json') || isYamlPath(path)

/** Undefined when the file is missing, or is neither JSON nor YAML. */
export const dataFileAt = keyedFact((project: Project, path: string): DataFile | undefined => {
  const text = isDataPath(path) ? project.files.text(path) : undefined
  if (text === undefined) return undefined
  try {
    return isYamlPath(path) ? parseYaml(path, text) : parseJson(path, text)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    if (!project.reviewed.has(path)) return undefined
    throw new ReviewError(
      `${path} is nested too deeply to parse. To leave it out, list it under "exclude" in .cap-review.yml.`
    )
  }
})

/** The file's first document, as far as it can be read. */
export function dataAt(project: Project, path: string): DataNode | undefined {
  return dataFileAt(project, path)?.documents[0]
}

/** The file's first document, unless the file has a syntax fault. */
export function soundDataAt(project: Project, path: string): DataNode | undefined {
  const file = dataFileAt(project, path)
  return file?.fault ? undefined : file?.documents[0]
}

import { ReviewError } from '../../review-error.js'
import { addTo, fact, keyedFact } from '../fact.js'
import { areaOf, type Area, type Project } from '../project.js'
import { link } from './link.js'
import type { Node, t } from './nodes.js'
import { isTypeScriptPath, parseScript, type SyntaxFault } from './parse.js'

/** A JavaScript or TypeScript file that parses. */
export interface Script {
  readonly project: Project
  readonly path: string
  readonly area: Area
  readonly isTypeScript: boolean
  readonly text: string
  readonly program: t.Program
  readonly comments: readonly t.Comment[]
  /** Read it through `nodesIn`. */
  readonly nodesByType: ReadonlyMap<string, readonly Node[]>
}

export const isScriptPath = (path: string): boolean => /\.[cm]?[jt]s$/.test(path)

const parsed = keyedFact((project: Project, path: string): Script | SyntaxFault | undefined => {
  const text = isScriptPath(path) ? project.files.text(path) : undefined
  if (text === undefined) return undefined
  try {
    const result = parseScript(path, text)
    if ('fault' in result) return result.fault
    const nodesByType = new Map<string, Node[]>()
    const script = {
      project,
      path,
      text,
      area: areaOf(project, path),
      isTypeScript: isTypeScriptPath(path),
      nodesByType,
      ...result
    }
    link(script, nodesByType)
    return script
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    if (!project.reviewed.has(path) && !project.reviewedTests.has(path)) return undefined
    throw new ReviewError(
      `${path} is nested too deeply to parse. To leave it out, list it under "exclude" in .cap-review.yml.`
    )
  }
})

/** Undefined when the file is missing, is no script or does not parse. */
export function scriptAt(project: Project, path: string): Script | undefined {
  const result = parsed(project, path)
  return result && 'program' in result ? result : undefined
}

export function syntaxFaultAt(project: Project, path: string): SyntaxFault | undefined {
  const result = parsed(project, path)
  return result && 'message' in result ? result : undefined
}

export const scriptPaths = fact((project: Project) => project.files.paths.filter(isScriptPath))

const pathsByWord = fact((project: Project) => {
  const index = new Map<string, string[]>()
  for (const path of scriptPaths(project)) {
    for (const word of new Set(project.files.text(path)?.match(/[\w$]+/g))) addTo(index, word, path)
  }
  return index
})

/** The paths of the scripts whose text holds the name as a whole word. */
export function pathsMentioning(project: Project, name: string): readonly string[] {
  const candidates = (name.match(/[\w$]+/g) ?? []).map(word => pathsByWord(project).get(word) ?? [])
  if (candidates.length === 1) return candidates[0] ?? []
  const rarest = candidates.sort((a, b) => a.length - b.length)[0] ?? scriptPaths(project)
  return rarest.filter(path => project.files.text(path)?.includes(name))
}

/** Ask this instead of looking at every script: it parses only the files that can hold the answer. */
export function scriptsMentioning(project: Project, name: string): Script[] {
  return pathsMentioning(project, name).flatMap(path => scriptAt(project, path) ?? [])
}

const GENERATED = [
  /@generated|\bdo not (edit|modify)\b|\bauto-?generated\b/i,
  /\bgenerated (file|code|by|from|with|on|at)\b|\b(is|was|automatically) generated\b/i,
  /^[\s*/!-]*generated\b/i
]

/** Whether a file's opening comment says that a tool wrote it. */
export const saysGenerated = (comment: string): boolean => GENERATED.some(pattern => pattern.test(comment))

/** Declaration files, and files whose opening comments say that a tool wrote them. */
export const isGenerated = fact((script: Script): boolean => {
  if (/\.d\.[cm]?ts$/.test(script.path)) return true
  const firstStatement = script.program.body[0]?.start ?? Infinity
  return script.comments.some(comment => (comment.start ?? 0) < firstStatement && saysGenerated(comment.value))
})

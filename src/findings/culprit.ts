import type { Project } from '../analysis/project.js'
import type { Rule } from '../rules/rule.js'

/** The file in scope on which a rule's `project` hook throws, found by halving the scope. */
export function fileThatBreaks(rule: Rule, project: Project): string | undefined {
  const breaks = (paths: readonly string[]): boolean => throwsOn(rule, { ...project, reviewed: new Set(paths) })
  if (breaks([])) return undefined
  let suspects = [...project.reviewed]
  while (suspects.length > 1) {
    const half = suspects.slice(0, suspects.length / 2)
    suspects = breaks(half) ? half : suspects.slice(half.length)
  }
  return breaks(suspects) ? suspects[0] : undefined
}

function throwsOn(rule: Rule, project: Project): boolean {
  try {
    Array.from(rule.project?.(project) ?? [])
    return false
  } catch {
    return true
  }
}

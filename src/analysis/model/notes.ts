import type { Project } from '../project.js'
import { compilationOf, wasCompiled } from './compilation.js'

const listed = (names: Iterable<string>): string =>
  [...new Set(names)]
    .sort()
    .map(name => `\`${name}\``)
    .join(', ')

/** Sentences on what the model lacks. Ask after the rules have run: there are none when no rule needed the model. */
export function unresolvedNotes(project: Project): string[] {
  if (!wasCompiled(project)) return []
  const { unresolved, broken } = compilationOf(project).sources
  const unseen = unresolved
    .filter(({ leadsTo }) => leadsTo.kind === 'unseen')
    .map(using => using.packageName ?? using.specifier)
  const notes = []
  if (unseen.length > 0) {
    notes.push(
      `The model imports what is not in the repository, so rules are silent about what comes from ${listed(unseen)}.`
    )
  }
  if (broken.length > 0) {
    notes.push(
      `Most rules are silent about the definitions named in CDS files that could not be parsed: ${listed(broken)}.`
    )
  }
  return notes
}

import type { ReviewRequest } from '../request.js'
import { changedFiles, namedFiles } from './candidates.js'
import type { Subject } from './modes.js'
import { RelevanceFilter } from './relevance.js'
import { rulingConfiguration, type Ruling } from './ruling-configuration.js'
import { sift, type Sifted } from './sift.js'

/** What is reviewed, what is skipped, and under which configuration. */
export type Scope = Subject & Sifted & Ruling

export async function scopeOf(subject: Subject, { root, selection }: ReviewRequest): Promise<Scope> {
  const { tree, folders, change } = subject
  const { configuration, notes } = await rulingConfiguration(subject)
  const filter = new RelevanceFilter(folders, configuration)
  const candidates =
    selection.mode === 'B'
      ? namedFiles(tree, filter, { root, paths: selection.paths, isOnDisk: !selection.head })
      : changedFiles(filter, change?.paths ?? [])
  const sifted = await sift(subject, filter, candidates)
  return { ...subject, ...sifted, configuration, notes: [...notesOnOmissions(subject), ...notes] }
}

function notesOnOmissions({ change, hasJava }: Subject): string[] {
  const outside = change?.outside.length ?? 0
  return [
    ...(hasJava ? ['Java sources skipped — out of scope'] : []),
    ...(outside > 0 ? [`Changed files outside this project, not reviewed: ${outside}.`] : [])
  ]
}

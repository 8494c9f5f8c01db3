import type { ReviewRequest } from '../request.js'
import { changedFiles, namedFiles } from './candidates.js'
import type { Change } from './change.js'
import { CONFIGURATION_FILE, ConfigurationError, readConfiguration, type Configuration } from './configuration.js'
import type { Subject } from './modes.js'
import { RelevanceFilter } from './relevance.js'
import { sift, type Sifted } from './sift.js'

/** What is reviewed, what is skipped, and under which configuration. */
export interface Scope extends Subject, Sifted {
  configuration: Configuration
  notes: string[]
}

export async function scopeOf(subject: Subject, { root, selection }: ReviewRequest): Promise<Scope> {
  const { tree, folders, change } = subject
  const configuration = await (change ? configurationOfBase(change) : readConfiguration(tree))
  const filter = new RelevanceFilter(folders, configuration)
  const candidates =
    selection.mode === 'B'
      ? namedFiles(tree, filter, { root, paths: selection.paths, isOnDisk: !selection.head })
      : changedFiles(filter, change?.paths ?? [])
  return { ...subject, ...(await sift(subject, filter, candidates)), configuration, notes: await notesOn(subject) }
}

// A change must not relax the rules that judge it.
async function configurationOfBase({ baseTip, labels }: Change): Promise<Configuration> {
  try {
    return await readConfiguration(baseTip)
  } catch (error) {
    if (error instanceof ConfigurationError) error.message += `\nThe file is read from ${labels.base}: correct it there.`
    throw error
  }
}

async function notesOn({ tree, change, hasJava }: Subject): Promise<string[]> {
  const notes = hasJava ? ['Java sources skipped — out of scope'] : []
  if (!change) return notes
  if (change.outside.length > 0) notes.push(`Changed files outside this project, not reviewed: ${change.outside.length}.`)
  if (!change.paths.includes(CONFIGURATION_FILE)) return notes
  notes.push(`This change edits \`${CONFIGURATION_FILE}\`. The review used the version of the base: the edit applies once it is merged.`)
  try {
    await readConfiguration(tree)
  } catch (error) {
    if (!(error instanceof ConfigurationError)) throw error
    notes.push(`Once merged, the edit will stop every review with this error. ${error.message}`)
  }
  return notes
}

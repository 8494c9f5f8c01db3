// A password from `.env` or a settings module may stand in an excerpt too, with no name that gives it away.
import type { Files } from '../analysis/project.js'
import { isInExcludedFolder } from '../source/kinds.js'
import { SECRET_NAMES } from './names.js'
import { scanFile, type ScannedFile } from './scan.js'
import { matchesOf, UNCLASSIFIED } from './span.js'

export type Readable = Pick<Files, 'text'> & Partial<Pick<Files, 'paths'>>

const ENVIRONMENT_FILE = /(?:^|\/)\.env[^/]*$|\.(?:env|ya?ml|mtaext)$/
const CODE_FILE = /\.(?:[cm]?[jt]s|cds|json)$/
const LOCKFILE = /(?:^|\/)(?:package-lock\.json|pnpm-lock\.yaml)$/
const LONGEST_FILE = 200_000
const GIVEN_A_LITERAL = new RegExp(`${SECRET_NAMES.source}['"\\]]{0,2} ?(?:[:=,]|\\|\\||\\?\\?) ?['"\`]`, 'gi')
// Out of its file, a value without both letters and digits may as well be an ordinary name.
const DISTINCTIVE = /^(?=.*\d)(?=.*\p{L})(?!https?:|\.?\/)\S{8,}$/u

/** The secrets of the files that the review does not quote. */
export function secretsElsewhere(files: Readable, quoted: ReadonlyMap<string, unknown>): ScannedFile['values'] {
  const candidates = (files.paths ?? []).filter(path => !quoted.has(path) && isWrittenByHand(path))
  return candidates.flatMap(path => {
    const text = files.text(path)
    if (text === undefined || !mayHoldSecret(path, text)) return []
    return scanFile(path, text).values.filter(({ value, kind }) => kind !== UNCLASSIFIED && DISTINCTIVE.test(value))
  })
}

function isWrittenByHand(path: string): boolean {
  return (CODE_FILE.test(path) || ENVIRONMENT_FILE.test(path)) && !LOCKFILE.test(path) && !isInExcludedFolder(path)
}

// Scanning every file would cost as much as parsing it.
function mayHoldSecret(path: string, text: string): boolean {
  if (text.length > LONGEST_FILE) return false
  return matchesOf(ENVIRONMENT_FILE.test(path) ? SECRET_NAMES : GIVEN_A_LITERAL, text).length > 0
}

// Redaction of texts that are no file's content: sentences, paths and ref names.
import { secretsInProse } from './in-prose.js'
import { doubtsIn, readsAsWords, secretsByShape } from './shapes.js'
import { masked, matchesOf, merged, shifted, type Span } from './span.js'

const COMMIT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/
const BEFORE_COMMIT_ID =
  /(?:\b(?:commit|ref|base|head|between|and|of|at|for|from|to|resolve|compare)\b\W{1,3}|\.\.|(?:commits|trees|blobs|compare|tarball)\/)$/i
// One step of a path: the slash is a base64 character, but here it is a separator.
const STEPS = /[^/\\]+/g

/** For error messages and log lines. A commit id stays where the words before it say that it is one. */
export function redactText(text: string): string {
  const isCommitId = ({ start, end }: Span): boolean =>
    COMMIT_ID.test(text.slice(start, end)) && BEFORE_COMMIT_ID.test(text.slice(Math.max(0, start - 12), start))
  return masked(
    text,
    secretsInSentence(text).filter(span => !isCommitId(span))
  )
}

/** A sentence names files and functions, so a long word that reads as a path or a name is not in doubt. */
export function secretsInSentence(text: string): Span[] {
  const wordAt = ({ start, end }: Span): string => text.slice(start, end)
  const shapes = secretsByShape(text).filter(span => span.kind !== 'base64' || !isPath(wordAt(span)))
  const classified = merged([...secretsInProse(text, 'sentence'), ...shapes])
  const doubts = doubtsIn(text, { start: 0, end: text.length }, classified)
  return [...classified, ...doubts.filter(span => !isOrdinary(wordAt(span)))]
}

const isOrdinary = (word: string): boolean => readsAsWords(word) || isPath(word)

/** Two steps of a path are plain words, and none is long and random. A temporary folder's name is short. */
function isPath(word: string): boolean {
  const steps = word.match(STEPS) ?? []
  const plain = steps.filter(step => /^[a-z][a-z_.-]{2,}[.:,]?$/.test(step))
  return plain.length >= 2 && !steps.some(isRandom)
}

function isRandom(step: string): boolean {
  const pieces = step.split(/[-_.+]/)
  if (pieces.some(piece => piece.length >= 20 && !COMMIT_ID.test(piece) && !readsAsWords(piece))) return true
  const irregular = pieces.filter(piece => /[a-z]/.test(piece) && /.[A-Z]/.test(piece) && !readsAsWords(piece))
  return irregular.join('').length >= 20
}

/** A path or ref name keeps all but the parts that have a secret's shape. */
export function secretsInPath(path: string): Span[] {
  const randomSteps = matchesOf(STEPS, path).filter(([step]) => step.length >= 40 && isRandom(step))
  return [
    ...secretsByShape(path).filter(span => span.kind !== 'base64'),
    ...randomSteps.flatMap(({ 0: step, index }) => shifted(secretsByShape(step), index))
  ]
}

export const isCommitRef = (ref: string): boolean => COMMIT_ID.test(ref.replace(/[~^][\d~^]{0,20}$/, ''))

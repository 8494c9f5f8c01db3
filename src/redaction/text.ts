// Redaction of texts that are no file's content: sentences, paths and ref names.
import { secretsInProse } from './in-prose.js'
import { readsAsWords, secretsByShape, unclassifiedWords } from './shapes.js'
import { masked, merged, overlapping, shifted, type Span } from './span.js'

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

export function secretsInSentence(text: string): Span[] {
  const classified = merged([...secretsInProse(text, 'sentence'), ...shapesOutsidePaths(text)])
  const doubts = unclassifiedWords(text).filter(span => {
    const word = text.slice(span.start, span.end)
    return !readsAsWords(word) && !isPath(word) && overlapping(classified, span).length === 0
  })
  return [...classified, ...doubts]
}

function shapesOutsidePaths(text: string): Span[] {
  return secretsByShape(text).filter(span => span.kind !== 'base64' || !isPath(text.slice(span.start, span.end)))
}

/** A path has several steps, of which two are words. Temporary folders have random names, which are short. */
function isPath(word: string): boolean {
  const steps = word.match(STEPS) ?? []
  const words = steps.filter(step => /^[a-z][a-z_.-]+[.:,]?$/.test(step))
  return (
    words.length >= 2 &&
    steps.every(
      step =>
        step.length < 20 || readsAsWords(step) || COMMIT_ID.test(step) || !/[A-Z]/.test(step) || /^[a-z-]{6}/.test(step)
    )
  )
}

/** A path or ref name keeps all but the parts that have a secret's shape. */
export function secretsInPath(path: string): Span[] {
  const whole = secretsByShape(path).filter(span => span.kind !== 'base64')
  if (path.length < 40) return whole
  const inSteps = [...path.matchAll(STEPS)].flatMap(({ 0: step, index }) => shifted(secretsByShape(step), index))
  return [...whole, ...inSteps]
}

export const isCommitRef = (ref: string): boolean => COMMIT_ID.test(ref.replace(/[~^][\d~^]{0,20}$/, ''))

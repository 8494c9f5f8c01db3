import { keyedFact } from '../fact.js'

interface Entry<Answer> {
  answer: Answer
  /** The oldest open question that the answer depends on; Infinity once it is final. */
  restsOn: number
}

// Deep enough for real code, and far from the limit of the call stack.
const MAX_DEPTH = 250

let depth = 0
let asked = 0
let oldestOpen = Infinity
const provisional: (() => void)[] = []

/**
 * A `fact` whose answer may depend on itself, as that of a recursive function's parameter does. A question that is
 * still open answers `whileOpen`. Answers that saw one are forgotten when it closes, so the order of asking does not matter.
 */
export function recursiveFact<Subject extends object, Answer>(
  compute: (subject: Subject) => Answer,
  whileOpen: Answer,
  whenTooDeep: Answer = whileOpen
): (subject: Subject) => Answer {
  const entries = new Map<Subject, Entry<Answer>>()
  return subject => {
    const known = entries.get(subject)
    if (known) {
      if (known.restsOn < oldestOpen) oldestOpen = known.restsOn
      return known.answer
    }
    if (depth >= MAX_DEPTH) return whenTooDeep

    const id = ++asked
    const outerOldest = oldestOpen
    const outerProvisional = provisional.length
    const entry = { answer: whileOpen, restsOn: id }
    entries.set(subject, entry)
    oldestOpen = Infinity
    depth++
    try {
      entry.answer = compute(subject)
    } finally {
      depth--
      entry.restsOn = oldestOpen >= id ? Infinity : oldestOpen
      if (entry.restsOn !== Infinity) provisional.push(() => entries.delete(subject))
      else while (provisional.length > outerProvisional) provisional.pop()?.()
      oldestOpen = Math.min(outerOldest, entry.restsOn)
    }
    return entry.answer
  }
}

/** A `recursiveFact` that also depends on a name. */
export function recursiveKeyedFact<Subject extends object, Answer>(
  compute: (subject: Subject, key: string) => Answer,
  whileOpen: Answer,
  whenTooDeep: Answer = whileOpen
): (subject: Subject, key: string) => Answer {
  const questionOf = keyedFact((subject: Subject, key: string) => ({ subject, key }))
  const answerTo = recursiveFact(
    ({ subject, key }: ReturnType<typeof questionOf>) => compute(subject, key),
    whileOpen,
    whenTooDeep
  )
  return (subject, key) => answerTo(questionOf(subject, key))
}

/**
 * Makes a function that works its answer out on first use, once for each project, script, node or definition.
 * The answers last as long as the process, which does one review: weak maps would only slow the garbage collector down.
 */
export function fact<Subject extends object, Answer>(
  compute: (subject: Subject) => Answer
): (subject: Subject) => Answer {
  const answers = new Map<Subject, Answer>()
  return subject => {
    const known = answers.get(subject)
    if (known !== undefined || answers.has(subject)) return known as Answer
    const answer = compute(subject)
    answers.set(subject, answer)
    return answer
  }
}

/** A `fact` that also depends on a name or a path. */
export function keyedFact<Subject extends object, Answer>(
  compute: (subject: Subject, key: string) => Answer
): (subject: Subject, key: string) => Answer {
  const answersOf = fact<Subject, Map<string, Answer>>(() => new Map())
  return (subject, key) => {
    const answers = answersOf(subject)
    const known = answers.get(key)
    if (known !== undefined || answers.has(key)) return known as Answer
    const answer = compute(subject, key)
    answers.set(key, answer)
    return answer
  }
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key)
  if (group) group.push(item)
  else groups.set(key, [item])
}

export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) addTo(groups, keyOf(item), item)
  return groups
}

// Finds the definition whose own annotations changed, behind the projections and includes that inherit them.
import type { Location } from '../location.js'
import type { Annotation, Definition } from '../model/definitions.js'
import { REQUIRES, RESTRICT } from './restrictions.js'

export interface Versions<Subject> {
  base: Subject
  head: Subject
}

export interface Culprit {
  /** In the head. */
  definition: Definition
  location: Location
  /** What restricted it in the base. Undefined for the sign-in that production asks for by default. */
  before?: Annotation
  /** It no longer has that annotation. */
  isRemoved: boolean
}

const NAMES = [REQUIRES, RESTRICT]

export function ownAnnotation(definition: Definition, name: string): Annotation | undefined {
  const annotation = definition.annotations.get(name)
  return annotation?.inherited ? undefined : annotation
}

/** The definition and all that it inherits from, the nearest first. */
export function inheritanceOf(definition: Definition): Definition[] {
  const lineage = new Map([[definition.name, definition]])
  for (const each of lineage.values())
    for (const giver of each.inheritsFrom) if (!lineage.has(giver.name)) lineage.set(giver.name, giver)
  return [...lineage.values()]
}

const serialised = (annotation: Annotation | undefined): string | undefined => JSON.stringify(annotation?.value)

function differsIn({ base, head }: Versions<Definition>, name: string): boolean {
  return serialised(base.annotations.get(name)) !== serialised(head.annotations.get(name))
}

export const differs = (guard: Versions<Definition>): boolean => NAMES.some(name => differsIn(guard, name))

/** Which of these guards changed, given the annotation that used to stop a caller. */
export function culpritOf(guards: readonly Versions<Definition>[], stoppedBy: string | undefined): Culprit | undefined {
  const names = stoppedBy === undefined ? NAMES : [stoppedBy, ...NAMES]
  const changes = names.flatMap(name => guards.filter(guard => differsIn(guard, name)).map(guard => ({ guard, name })))
  const [change] = changes
  if (!change) return undefined
  const { guard, name } = change
  const { base, head } = sourceOfChange(guard, name)
  const [before] = [guard, ...guards].flatMap(each => each.base.annotations.get(stoppedBy ?? '') ?? [])
  const now = ownAnnotation(head, name)
  const lostItsOwn = ownAnnotation(base, name) !== undefined && !now
  return {
    definition: head,
    location: now?.location ?? head.withdrawnAt(name) ?? head.location,
    before,
    isRemoved: name === stoppedBy && (lostItsOwn || !head.annotations.has(name))
  }
}

function sourceOfChange(versions: Versions<Definition>, name: string): Versions<Definition> {
  const { base, head } = versions
  const isWrittenHere = [base, head].some(each => ownAnnotation(each, name) ?? each.withdrawnAt(name))
  if (isWrittenHere) return versions
  const inherited = base.inheritsFrom
    .flatMap(giver =>
      head.inheritsFrom.filter(each => each.name === giver.name).map(each => ({ base: giver, head: each }))
    )
    .find(giver => differsIn(giver, name))
  return inherited ? sourceOfChange(inherited, name) : versions
}

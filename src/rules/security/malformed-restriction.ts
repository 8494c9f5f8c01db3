import { intendedBy, mistypedGrantOf, PRIVILEGE_KEYS } from '../../analysis/authorization/mistyped-names.js'
import {
  isEmptyString,
  privilegesOf,
  REQUIRES,
  RESTRICT,
  restrictables,
  type Restrictable
} from '../../analysis/authorization/restrictions.js'
import type { Location } from '../../analysis/location.js'
import type { Annotation, Definition, Field } from '../../analysis/model/definitions.js'
import { oncePerPlace } from '../../analysis/model/places.js'
import { startOfAnnotation } from '../../analysis/model/written.js'
import type { Project } from '../../analysis/project.js'
import { defineRule } from '../rule.js'

interface Mistake {
  at: Location
  message: string
}

const NEARLY_RIGHT = /^@(require[sd]?|restrict(s|ed|ions?)?)$/i
const RECORD_MEMBER = /^(@requires|@restrict)\./

const HARM_BY_KEY = new Map([
  ['grant', 'the privilege grants every event'],
  ['to', 'the privilege applies to every user'],
  ['where', 'the privilege applies to every row']
])

export const malformedRestriction = defineRule({
  id: 'SEC-014',
  project: project => oncePerPlace(restrictables(project).flatMap(target => [...mistakesOf(project, target)]))
})

function* mistakesOf(project: Project, target: Restrictable): Generator<Mistake> {
  const { definition } = target
  for (const annotation of definition.annotations.values()) yield* ignoredAnnotation(project, definition, annotation)

  for (const { written } of privilegesOf(definition) ?? []) {
    const fields = written.kind === 'record' ? written.fields : []
    // An action's own privileges grant that action, whatever their `grant` says.
    const keys = PRIVILEGE_KEYS.filter(key => key !== 'grant' || target.kind !== 'action')
    const missing = keys.filter(key => !fields.some(field => field.name === key))
    for (const field of fields) yield* ignoredField(field, missing)
  }

  const grant = target.kind === 'entity' ? mistypedGrantOf(project, target.definition) : undefined
  if (!grant) return
  yield {
    at: grant.location,
    message: `The runtime takes \`${grant.text}\` for an action's name, so this \`@restrict\` grants no event and leaves reading and writing open to every user.`
  }
}

function* ignoredAnnotation(project: Project, definition: Definition, annotation: Annotation): Generator<Mistake> {
  const { name } = annotation
  const record = RECORD_MEMBER.exec(name)?.[1]
  if (record !== undefined && definition.annotations.get(record)?.inherited !== false) {
    const message = `\`${record}\` is written as a record, without \`[ ]\`, so the runtime ignores it and lets every user through.`
    yield { at: startOfAnnotation(project, annotation), message }
  }
  if (!NEARLY_RIGHT.test(name)) return
  const { written } = annotation
  const intended = /^@require/i.test(name) ? REQUIRES : RESTRICT
  if (name !== intended && (written.kind === 'string' || written.kind === 'array')) {
    yield {
      at: annotation.location,
      message: `The runtime knows \`${intended}\` but not \`${name}\`, so this restricts nobody.`
    }
  }
  if (name === REQUIRES && isEmptyString(written)) {
    yield { at: written.location, message: 'An empty `@requires` counts as none, so it restricts nobody.' }
  }
}

function* ignoredField({ name, location, written }: Field, missing: readonly string[]): Generator<Mistake> {
  if (name !== 'grant' && HARM_BY_KEY.has(name) && isEmptyString(written)) {
    yield { at: written.location, message: `An empty \`${name}\` counts as none, so ${HARM_BY_KEY.get(name) ?? ''}.` }
  }
  const intended = PRIVILEGE_KEYS.includes(name) ? undefined : intendedBy(name, missing)
  if (intended === undefined) return
  yield {
    at: location,
    message: `The runtime knows \`${intended}\` but not \`${name}\`, so ${HARM_BY_KEY.get(intended) ?? ''}.`
  }
}

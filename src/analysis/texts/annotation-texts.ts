// The strings in the annotations of the reviewed `.cds` files.
import { fact } from '../fact.js'
import type { Location } from '../location.js'
import type { Service, Token, Value } from '../model/definitions.js'
import { isCdsPath } from '../model/files.js'
import { modelOf } from '../model/model.js'
import { annotationsWrittenIn, type WrittenAnnotation } from '../model/written.js'
import { isOwnPath } from '../modules/own-code.js'
import type { Project } from '../project.js'
import { isImportedService } from './user-facing-code.js'

export interface AnnotationText {
  text: string
  location: Location
  /** The annotation and the fields that lead to the string, without qualifiers: `@UI.LineItem.Label`. */
  name: string
  role: 'label' | 'message' | 'other'
}

type Found = Omit<AnnotationText, 'role'> & { standsAs: 'value' | 'result' | 'operand' }

const LABEL = /^@(title|Common\.(Label|QuickInfo|Heading)|UI\..*\.(Label|TypeName|TypeNamePlural))$/
const MESSAGE = /^@(mandatory|assert(\.\w+)+)\.message$/

function stringsIn(value: Value, name: string): Found[] {
  switch (value.kind) {
    case 'string':
      return [{ text: value.text, location: value.location, name, standsAs: 'value' }]
    case 'array':
      return value.items.flatMap(item => stringsIn(item, name))
    case 'record':
      return value.fields.flatMap(field => stringsIn(field.written, `${name}.${withoutQualifiers(field.name)}`))
    case 'expression':
      return value.tokens.flatMap(({ kind, text, location }, index) => {
        if (kind !== 'string') return []
        const standsAs = positionOf(value.tokens, index)
        return [{ text, location: { ...location, symbol: value.location.symbol }, name, standsAs }]
      })
    default:
      return []
  }
}

function positionOf(tokens: readonly Token[], index: number): Found['standsAs'] {
  if (tokens.length === 1) return 'value'
  const before = tokens[index - 1]
  return before?.kind === 'keyword' && ['then', 'else'].includes(before.text) ? 'result' : 'operand'
}

const withoutQualifiers = (name: string): string => name.replace(/#[^.@]*/g, '')

function roleOf({ name, standsAs }: Found): AnnotationText['role'] {
  if (name === '@assert') return standsAs === 'result' ? 'message' : 'other'
  if (standsAs !== 'value') return 'other'
  if (MESSAGE.test(name)) return 'message'
  return LABEL.test(name) ? 'label' : 'other'
}

// A statement names a service in full, or as a `using` brought it in.
const servicesByWrittenName = fact((project: Project): ReadonlyMap<string, Service> => {
  const services = [...modelOf(project).services.values()]
  const byLastName = services.map(service => [service.name.replace(/^.*\./, ''), service] as const)
  return new Map([...byLastName, ...modelOf(project).services])
})

function isInImportedService(project: Project, { path }: WrittenAnnotation): boolean {
  const steps = path.join('.').split('.')
  const prefixes = steps.map((_, index) => steps.slice(0, index + 1).join('.'))
  const services = prefixes.flatMap(prefix => servicesByWrittenName(project).get(prefix) ?? [])
  return services.some(service => isImportedService(project, service))
}

function namesTheApi(project: Project, { annotation, on, path }: WrittenAnnotation): boolean {
  if (annotation.name !== '@title') return false
  return on === 'service' || (['annotate', 'extend'].includes(on) && servicesByWrittenName(project).has(path.join('.')))
}

function textsOf(project: Project, written: WrittenAnnotation): AnnotationText[] {
  const strings = stringsIn(written.annotation.written, withoutQualifiers(written.annotation.name))
  if (strings.length === 0 || isInImportedService(project, written)) return []
  return strings.map(found => ({ ...found, role: namesTheApi(project, written) ? 'other' : roleOf(found) }))
}

export const annotationTextsOf = fact((project: Project): readonly AnnotationText[] =>
  [...project.reviewed]
    .filter(path => isCdsPath(path) && isOwnPath(project, path))
    .flatMap(path => annotationsWrittenIn(project, path))
    .flatMap(written => textsOf(project, written))
)

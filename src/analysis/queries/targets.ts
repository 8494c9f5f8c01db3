import type { Handler } from '../handlers/handler.js'
import { handlersReaching } from '../handlers/request-code.js'
import { actionsOf, entitiesOf } from '../handlers/targets.js'
import { entityNamed, entityOf } from '../services/entities.js'
import { scriptOf, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { textPartsOf } from '../values/text-parts.js'
import type { EntityValue, ServiceValue } from '../values/value.js'

// The entity's name in a statement, outside any subquery, or at the start of a target.
// A join or a path such as `Books:author` has no one entity of this name.
const AFTER_FROM = /^(?:(?!\(\s*select\b).)*?\bfrom\s+([\w.]+)(?![\w.:]|.*\bjoin\b)/is
const AT_START = /^\s*(?!from\b)([\w.]+)(?![\w.:]|.*\b(?:join|from)\b)/is

/** A string or template as text. An entity in a placeholder counts as its name, and anything else as `?`. */
export function writtenText(node: Node | undefined): string | undefined {
  const parts = node ? textPartsOf(node) : []
  if (!parts.some(part => typeof part === 'string')) return undefined
  return parts.map(part => (typeof part === 'string' ? part : (entityOf(part)?.entity?.name ?? '?'))).join('')
}

/** The entity that a query is on. `text` is its target or its whole statement, when that is written as text. */
export function targetEntity(
  target: Node | undefined,
  text: string | undefined,
  head: Node,
  service: ServiceValue | undefined
): EntityValue | undefined {
  const prefixes = (
    service?.definitions.length
      ? service.definitions
      : handlersReaching(head).flatMap(handler => handler.service.definitions)
  ).map(({ name }) => name)
  if (text !== undefined) {
    const named = AFTER_FROM.exec(text) ?? (target && AT_START.exec(text))
    return named?.[1] ? entityNamed(scriptOf(head).project, named[1], prefixes) : undefined
  }
  const subject = target?.type === 'TemplateLiteral' && target.expressions.length === 1 ? target.expressions[0] : target
  const value = subject && valueOf(subject)
  if (value?.kind !== 'request') return value?.kind === 'entity' ? value : undefined
  if (!/^(target|subject|entity|target\.name)$/.test(value.path.join('.'))) return undefined
  const [only, ...others] = value.handlers.flatMap(subjectsOf)
  return others.every(other => other?.entity === only?.entity) && !only?.name.includes('/') ? only : undefined
}

function subjectsOf(handler: Handler): readonly (EntityValue | undefined)[] {
  const named = entitiesOf(handler)
  if (named?.length) return named
  const bound = named ? actionsOf(handler).map(({ boundTo }) => boundTo) : []
  if (bound.length === 0) return [undefined]
  return bound.map(entity => entity && { kind: 'entity', name: entity.localName, entity, drafts: false })
}

import { handlersFailingAt } from '../../analysis/failures/caught.js'
import { accessesIn, describeAccess, describeSubject, type Access } from '../../analysis/flow/accesses.js'
import { firstUses } from '../../analysis/flow/sameness.js'
import { dependsOnEvent, isExaminedBefore, payloadOmitting } from '../../analysis/handlers/optional-input.js'
import type { Payload } from '../../analysis/handlers/payloads.js'
import { isGuardedAt } from '../../analysis/presence/guarded-uses.js'
import { isAssignedValue } from '../../analysis/rows/assigned.js'
import { defineRule } from '../rule.js'

export const optionalInput = defineRule({
  id: 'RTE-002',
  givesWayTo: ['RTE-007', 'RTE-009'],
  *script(script) {
    for (const use of firstUses(accessesIn(script).flatMap(access => omittableUse(access) ?? []))) {
      const { name, payload } = use
      const subject = describeSubject(use, `\`${name}\``)
      yield {
        at: use.node,
        message: `${subject} is \`undefined\` when ${callerOf(payload)} leaves out \`${name}\`, and ${describeAccess(use)} then shuts the server down.`,
        // `@mandatory` does not make a PATCH carry the element.
        ...(payload.event === 'UPDATE' && { fix: `const { ${name} } = req.data\nif (${name} == null) return` })
      }
    }
  }
})

function omittableUse(access: Access): (Access & { name: string; payload: Payload }) | undefined {
  const { node, subject, value, optional } = access
  if (optional || value.kind !== 'request') return undefined
  const [part, name, ...deeper] = value.path
  if (part !== 'data' || name === undefined || deeper.length > 0) return undefined
  // A call such as `x.slice(1)` has been judged where it is made.
  if (subject.type === 'CallExpression' || !value.handlers.some(handler => payloadOmitting(handler, name)))
    return undefined

  const [payload] = handlersFailingAt(node, place => isGuardedAt(place, subject) || dependsOnEvent(place))
    .filter(handler => value.handlers.includes(handler) && !isExaminedBefore(handler, name))
    .flatMap(handler => payloadOmitting(handler, name) ?? [])
  return payload && !isAssignedValue(node, value) ? { ...access, name, payload } : undefined
}

function callerOf({ definition, event }: Payload): string {
  if ('kind' in definition) return `a call of \`${definition.localName}\``
  return `a \`${event === 'UPDATE' ? 'PATCH' : 'POST'}\` to \`${definition.localName}\``
}

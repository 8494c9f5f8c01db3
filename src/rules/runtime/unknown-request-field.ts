import { accessesIn, type Access } from '../../analysis/flow/accesses.js'
import { firstUses } from '../../analysis/flow/sameness.js'
import { payloadsOf, type Payload } from '../../analysis/handlers/payloads.js'
import { hasFlag } from '../../analysis/model/annotations.js'
import { didYouMean } from '../../analysis/nearest.js'
import { isOneOfAlternatives } from '../../analysis/presence/fallbacks.js'
import { isAssignedToAnyRequest } from '../../analysis/rows/assigned.js'
import { samePath } from '../../analysis/values/value.js'
import { defineRule } from '../rule.js'

export const unknownRequestField = defineRule({
  id: 'RTE-017',
  *script(script) {
    const reads = accessesIn(script).flatMap(access => {
      const message = unknownField(access)
      return message ? [{ ...access, message }] : []
    })
    for (const { node, message } of firstUses(reads, ({ key }) => key)) yield { at: node, message }
  }
})

function unknownField({ node, value, key, overwrites }: Access): string | undefined {
  if (value.kind !== 'request' || !samePath(value.path, ['data']) || overwrites || !canBeDeclared(key)) return undefined
  const payloads = value.handlers.flatMap(
    (handler): readonly (Payload | undefined)[] => payloadsOf(handler) ?? [undefined]
  )
  if (!payloads.every((payload): payload is Payload => payload !== undefined && surelyLacks(payload, key)))
    return undefined
  const [first] = payloads
  if (!first || isOneOfAlternatives(node) || isAssignedToAnyRequest(node, value.handlers, key)) return undefined

  const start = `\`req.data.${key}\` is always \`undefined\``
  const { definition } = first
  if ('kind' in definition && definition.boundTo?.elements.get(key)?.key)
    return `${start}: the keys of \`${definition.boundTo.localName}\` reach \`${definition.localName}\` in \`req.params\`.`
  const member = 'kind' in definition ? 'parameter' : 'element'
  const candidates = payloads.flatMap(({ members }) => [...members.keys()])
  return `${start}: \`${definition.localName}\` has no ${member} \`${key}\`${didYouMean(key, candidates)}`
}

// The data of a bulk request is an array, and CAP's own additions start with `$` or `_`.
function canBeDeclared(key: string | undefined): key is string {
  return key !== undefined && /^[a-z]\w*$/i.test(key) && !(key in Array.prototype)
}

function surelyLacks({ definition, members }: Payload, name: string): boolean {
  const isOpen = [definition, definition.service].some(owner => owner && hasFlag(owner, '@open'))
  return definition.known && !isOpen && !members.has(name)
}

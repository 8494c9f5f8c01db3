import { listOf } from '../../analysis/list-in-words.js'
import type { Project } from '../../analysis/project.js'
import { nameOf, startOf, type Node } from '../../analysis/syntax/nodes.js'
import { unwrapped } from '../../analysis/texts/keys.js'
import { lookupsIn, type Lookup } from '../../analysis/texts/lookups.js'
import { mayBeString, messageCallsIn, type MessageCall } from '../../analysis/texts/message-calls.js'
import { namesFilledBy, placeholdersOf } from '../../analysis/texts/placeholders.js'
import { stringsWrittenFor } from '../../analysis/texts/wordings.js'
import { calleeOf } from '../../analysis/values/calls.js'
import { defineRule, type Hit } from '../rule.js'

export const missingPlaceholderValue = defineRule({
  id: 'I18N-005',
  *script(script, project) {
    for (const { node, message, loneCode, args, isOpen } of messageCallsIn(script)) {
      if (args || !isOpen) yield* unfilled(project, node, message ?? loneCode, args)
    }
    for (const lookup of lookupsIn(script, 'messages')) {
      // Without values, a lookup fetches the template on purpose.
      const args = valuesOf(lookup)
      if (args) yield* unfilled(project, lookup.node, lookup.key, args)
    }
  }
})

function valuesOf({ rest: [second, third] }: Lookup): Node | undefined {
  const isLocale = second !== undefined && (third !== undefined || mayBeString(second))
  return isLocale ? third : second
}

function* unfilled(project: Project, call: MessageCall['node'], message?: Node, args?: Node): Generator<Hit> {
  for (const key of stringsWrittenFor(message).map(unwrapped)) {
    const placeholders = placeholdersOf(project, key)
    const filled = placeholders.length > 0 ? namesFilledBy(args) : undefined
    const missing = filled ? placeholders.filter(name => !filled.includes(name)) : []
    if (missing.length === 0) continue
    const names = listOf(missing.map(name => `\`{${name}}\``))
    yield {
      at: startOf(call),
      message: `\`${nameOf(calleeOf(call))}\` passes no value for ${names} in the text of \`${key}\`, so users read a broken sentence.`
    }
    return
  }
}

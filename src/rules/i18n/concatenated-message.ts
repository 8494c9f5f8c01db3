import { nameOf, startOf, type Node } from '../../analysis/syntax/nodes.js'
import { isShown, messageCallsIn } from '../../analysis/texts/message-calls.js'
import { extendedLookupOf, leadingKeyOf, wordingsOf, type Wording } from '../../analysis/texts/wordings.js'
import { defineRule } from '../rule.js'

export const concatenatedMessage = defineRule({
  id: 'I18N-006',
  *script(script) {
    for (const { node, message } of messageCallsIn(script).filter(isShown)) {
      const [fault] = message ? wordingsOf(message).flatMap(wording => faultOf(wording, message) ?? []) : []
      if (fault) yield { at: startOf(node), message: fault }
    }
  }
})

function faultOf(wording: Wording, message: Node): string | undefined {
  const key = leadingKeyOf(wording, message)
  if (key) return `The key \`${key}\` is joined with other text, so CAP finds no translation and users read the key.`
  const lookup = extendedLookupOf(wording)
  return lookup && `Words are added to the result of \`${nameOf(lookup)}\`, and they stay in one language.`
}

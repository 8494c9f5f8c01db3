import { nameOf, scriptOf, startOf, type Node } from '../../analysis/syntax/nodes.js'
import { hasLetter, isMessageText } from '../../analysis/texts/keys.js'
import { isShown, messageCallsIn } from '../../analysis/texts/message-calls.js'
import {
  extendedLookupOf,
  leadingKeyOf,
  literalPartsOf,
  wordingsOf,
  type Wording
} from '../../analysis/texts/wordings.js'
import { calleeOf } from '../../analysis/values/calls.js'
import { defineRule } from '../rule.js'

export const hardcodedMessage = defineRule({
  id: 'I18N-001',
  *script(script) {
    for (const { node, message } of messageCallsIn(script).filter(isShown)) {
      if (!message || !wordingsOf(message).some(wording => isHardcoded(wording, message))) continue
      yield {
        at: startOf(node),
        message: `\`${nameOf(calleeOf(node))}\` gets text instead of a key of the message bundle, so the message is never translated.`
      }
    }
  }
})

function isHardcoded(wording: Wording, message: Node): boolean {
  if ('text' in wording) return isMessageText(scriptOf(message).project, wording.text)
  const isConcatenatedMessage = leadingKeyOf(wording, message) !== undefined || extendedLookupOf(wording) !== undefined
  return !isConcatenatedMessage && holdsWords(literalPartsOf(wording))
}

// ASCII without a space, as in `ERR_${kind}`, builds a key.
function holdsWords(literal: string): boolean {
  return hasLetter(literal) && /\s|(?!\p{ASCII})\p{L}/u.test(literal)
}

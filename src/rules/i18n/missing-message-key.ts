import type { Project } from '../../analysis/project.js'
import { nameOf, startOf } from '../../analysis/syntax/nodes.js'
import { annotationTextsOf } from '../../analysis/texts/annotation-texts.js'
import { hasMalformedReference, keyInMessage } from '../../analysis/texts/keys.js'
import { lookupsIn } from '../../analysis/texts/lookups.js'
import { isShown, messageCallsIn } from '../../analysis/texts/message-calls.js'
import { describeMissing, isMissing } from '../../analysis/texts/missing-keys.js'
import { translatesErrorsItself } from '../../analysis/texts/user-facing-code.js'
import { stringsWrittenFor } from '../../analysis/texts/wordings.js'
import { defineRule, type Hit } from '../rule.js'

const SHOWS_KEY = 'users read the key instead of a text'

export const missingMessageKey = defineRule({
  id: 'I18N-003',
  *script(script, project) {
    for (const { node, message, loneCode } of messageCallsIn(script).filter(isShown)) {
      const keys = stringsWrittenFor(message).flatMap(text => keyInMessage(project, text) ?? [])
      yield* firstMissing(project, keys, startOf(node), SHOWS_KEY)
      yield* firstMissing(project, stringsWrittenFor(loneCode), startOf(node), 'this error has no text')
    }
    for (const { node, key } of lookupsIn(script, 'messages')) {
      yield* firstMissing(
        project,
        stringsWrittenFor(key),
        startOf(node),
        `\`${nameOf(node.callee)}\` gives \`undefined\``
      )
    }
  },
  *project(project) {
    for (const { role, text, location } of annotationTextsOf(project)) {
      const key = role === 'message' && !isOtherBinding(text) ? keyInMessage(project, text) : undefined
      if (key !== undefined) yield* firstMissing(project, [key], location, SHOWS_KEY)
    }
  }
})

// A malformed reference is I18N-004.
const isOtherBinding = (text: string): boolean => text.startsWith('{@') || hasMalformedReference(text)

function* firstMissing(project: Project, keys: readonly string[], at: Hit['at'], consequence: string): Generator<Hit> {
  const key = keys.find(candidate => isMissing(project, 'messages', candidate))
  if (key === undefined || translatesErrorsItself(project)) return
  yield { at, message: describeMissing(project, 'messages', key, consequence) }
}

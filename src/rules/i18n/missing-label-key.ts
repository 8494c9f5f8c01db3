import { nameOf, startOf } from '../../analysis/syntax/nodes.js'
import { annotationTextsOf } from '../../analysis/texts/annotation-texts.js'
import { hasMalformedReference, keysReferencedIn } from '../../analysis/texts/keys.js'
import { lookupsIn } from '../../analysis/texts/lookups.js'
import { describeMissing, isMissing } from '../../analysis/texts/missing-keys.js'
import { stringsWrittenFor } from '../../analysis/texts/wordings.js'
import { defineRule } from '../rule.js'

export const missingLabelKey = defineRule({
  id: 'I18N-004',
  *script(script, project) {
    for (const { node, key } of lookupsIn(script, 'labels')) {
      const missing = stringsWrittenFor(key).find(candidate => isMissing(project, 'labels', candidate))
      if (missing === undefined) continue
      const consequence = `\`${nameOf(node.callee)}\` gives \`undefined\``
      yield { at: startOf(node), message: describeMissing(project, 'labels', missing, consequence) }
    }
  },
  *project(project) {
    for (const { name, role, text, location: at } of annotationTextsOf(project)) {
      if (hasMalformedReference(text)) {
        yield {
          at,
          message: `The reference in \`${name}\` is not of the form \`{i18n>Key}\`, so users read it as written.`
        }
        continue
      }
      const keys = isMessage(name, role) ? [] : keysReferencedIn(text)
      const missing = keys.find(key => isMissing(project, 'labels', key))
      if (missing === undefined) continue
      yield { at, message: describeMissing(project, 'labels', missing, `\`${name}\` shows the bare key`) }
    }
  }
})

// Whatever `@assert` gives, also through its `error()` function, is looked up in the message bundle.
const isMessage = (name: string, role: string): boolean => role === 'message' || name === '@assert'

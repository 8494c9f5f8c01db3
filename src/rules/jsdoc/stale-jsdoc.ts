import {
  handlersDescribedBy,
  isThrowsTag,
  placeOfTag,
  statusesNamedIn,
  taggedDocumentationIn,
  tagsOf,
  type Documentation,
  type Tag
} from '../../analysis/jsdoc/jsdoc.js'
import { neverRaises } from '../../analysis/jsdoc/raised.js'
import { givesNoResult, parameterNamesOf } from '../../analysis/jsdoc/signature.js'
import { listOf } from '../../analysis/list-in-words.js'
import { scriptOf } from '../../analysis/syntax/nodes.js'
import { isClientError } from '../../analysis/texts/statuses.js'
import { defineRule } from '../rule.js'

// With one of these, the block does not describe the function's own body.
const DETACHING_TAGS = new Set(['overload', 'type', 'abstract'])
// CAP raises these from annotations.
const RAISED_BY_CAP = new Set([400, 401, 403])
const ADMITS_NO_RESULT = /\b(void|undefined|never|any)\b|\*/i

export const staleJsdoc = defineRule({
  id: 'DOC-006',
  *script(script) {
    for (const doc of taggedDocumentationIn(script)) {
      const tags = tagsOf(doc.comment)
      if (tags.some(({ tag }) => DETACHING_TAGS.has(tag))) continue
      for (const tag of tags) {
        const message = staleParameter(tag, doc) ?? staleResult(tag, doc) ?? staleStatus(tag, doc)
        if (message) yield { at: placeOfTag(doc, tag), message }
      }
    }
  }
})

function staleParameter({ tag, type, name }: Tag, { anchor, fn }: Documentation): string | undefined {
  // Without a type, the first word is often the start of a sentence.
  if (tag !== 'param' || (!type && !scriptOf(anchor).isTypeScript)) return undefined
  const documented = /^[\p{ID_Start}_$][\p{ID_Continue}$]*/u.exec(name)?.[0]
  const names = parameterNamesOf(fn)
  if (!documented || documented === 'this' || !names || names.includes(documented)) return undefined
  const taken = names.length > 0 ? listOf(names.map(each => `\`${each}\``)) : 'no parameters'
  return `The JSDoc describes a parameter \`${documented}\`, but the function takes ${taken}.`
}

function staleResult({ tag, type }: Tag, { fn }: Documentation): string | undefined {
  if ((tag !== 'returns' && tag !== 'return') || !type || ADMITS_NO_RESULT.test(type)) return undefined
  if ((fn.async && /^promise$/i.test(type)) || !givesNoResult(fn)) return undefined
  return `\`@${tag}\` promises a result, but the function never returns a value.`
}

function staleStatus(tag: Tag, doc: Documentation): string | undefined {
  const handlers = isThrowsTag(tag) ? handlersDescribedBy(doc) : []
  if (handlers.length === 0) return undefined
  const status = statusesNamedIn(tag.text)
    .filter(each => isClientError(each) && !RAISED_BY_CAP.has(each))
    .find(each => handlers.every(handler => neverRaises(handler, each)))
  return status === undefined ? undefined : `\`@${tag.tag}\` names ${status}, which no handler for this event raises.`
}

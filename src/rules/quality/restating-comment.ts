import { isCode } from '../../analysis/comments/code-in-comments.js'
import { commentsIn } from '../../analysis/comments/comments.js'
import { locationInComment } from '../../analysis/comments/location.js'
import { statementBelow, wordsOf, wordsSaidBy } from '../../analysis/comments/statement-words.js'
import { isOwnCode } from '../../analysis/modules/own-code.js'
import { locationOf } from '../../analysis/syntax/nodes.js'
import { defineRule } from '../rule.js'

// The `s` is what is left of a possessive.
const FILLERS = new Set(['s', 'a', 'an', 'the', 'to', 'of', 'from', 'for', 'in', 'and', 'this', 'all'])
const DIRECTIVE = /^\s*(eslint-|@ts-|cap-review-ignore|prettier-ignore|#(end)?region|\/\s*<reference)/

export const restatingComment = defineRule({
  id: 'QUAL-002',
  category: 'Unnecessary comments',
  *script(script) {
    if (!isOwnCode(script)) return
    const comments = commentsIn(script)
    for (const [index, comment] of comments.entries()) {
      const followsComment = comments[index - 1]?.endLine === comment.line - 1
      if (comment.isBlock || !comment.startsLine || followsComment || DIRECTIVE.test(comment.text)) continue
      const words = wordsOf(comment.text).filter(word => !FILLERS.has(word))
      const statement = words.length >= 2 ? statementBelow(script, comment) : undefined
      if (!statement || locationOf(statement).endLine > comment.line + 1) continue
      const said = new Set(wordsSaidBy(statement).map(singular))
      if (!words.every(word => said.has(singular(word))) || isCode(script, comment.text)) continue
      yield {
        at: locationInComment(script, comment, comment.line),
        message: 'Each word of this comment is already in the statement below it.'
      }
    }
  }
})

const singular = (word: string): string => word.replace(/s$/, '')

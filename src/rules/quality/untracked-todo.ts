import { commentsIn, paragraphsOf, type CommentText } from '../../analysis/comments/comments.js'
import { locationInComment } from '../../analysis/comments/location.js'
import { isCdsPath } from '../../analysis/model/files.js'
import { cdsCommentsIn } from '../../analysis/model/written.js'
import { isOwnCode, isOwnPath } from '../../analysis/modules/own-code.js'
import { saysGenerated } from '../../analysis/syntax/scripts.js'
import { defineRule } from '../rule.js'

const MARKER = /^[\s*/@!#>=-]*(TODO|FIXME|XXX|HACK)\b/
const OWNER_IN_PARENTHESES = /^ ?\([^)]+\)/
const TRACE = /\w:\/\/|#\d|[A-Z\d]{2}-\d|(^|\W)@\p{L}/u

export const untrackedTodo = defineRule({
  id: 'QUAL-006',
  category: 'Unnecessary comments',
  *script(script) {
    if (!isOwnCode(script)) return
    for (const { comment, line, message } of untracked(commentsIn(script))) {
      yield { at: locationInComment(script, comment, line), message }
    }
  },
  *project(project) {
    for (const path of project.reviewed) {
      if (!isCdsPath(path) || !isOwnPath(project, path)) continue
      const comments = cdsCommentsIn(project, path).map(({ value, block, location }) => {
        return { text: value, isBlock: block, line: location.line }
      })
      if (comments[0]?.line === 1 && saysGenerated(comments[0].text)) continue
      for (const { line, message } of untracked(comments)) yield { at: { path, line, endLine: line }, message }
    }
  }
})

function* untracked<Part extends CommentText>(
  comments: readonly Part[]
): Generator<{ comment: Part; line: number; message: string }> {
  for (const { first, lines } of paragraphsOf(comments)) {
    for (const [index, text] of lines.entries()) {
      const [opening, marker] = MARKER.exec(text) ?? []
      if (opening === undefined || marker === undefined) continue
      const rest = text.slice(opening.length)
      if (OWNER_IN_PARENTHESES.test(rest) || TRACE.test(`${marker}${rest} ${lines[index + 1] ?? ''}`)) continue
      yield { comment: first, line: first.line + index, message: `This \`${marker}\` names no ticket, link or owner.` }
    }
  }
}

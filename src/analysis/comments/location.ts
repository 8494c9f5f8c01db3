import { fact } from '../fact.js'
import { functionsIn } from '../syntax/functions.js'
import { endOffset, functionOf, startOffset, type FunctionNode, type NodeLocation } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { commentsIn, type Comment } from './comments.js'

/** The innermost function around each comment, found in one pass over both. */
const functionByComment = fact((script: Script): ReadonlyMap<Comment, FunctionNode | undefined> => {
  const upcoming = functionsIn(script).toReversed()
  const around = new Map<Comment, FunctionNode | undefined>()
  let current: FunctionNode | undefined
  for (const comment of commentsIn(script)) {
    for (let next = upcoming.at(-1); next && startOffset(next) < comment.start; next = upcoming.at(-1)) {
      current = upcoming.pop()
    }
    while (current && endOffset(current) <= comment.start) current = functionOf(current)
    around.set(comment, current)
  }
  return around
})

/** Lines of a comment, as the place of a finding. Its symbol is the function around the comment. */
export function locationInComment(script: Script, comment: Comment, line: number, endLine = line): NodeLocation {
  return { path: script.path, line, endLine, node: functionByComment(script).get(comment) ?? script.program }
}

import { isCode, passagesIn, type Passage } from '../../analysis/comments/code-in-comments.js'
import { isDocComment, type Paragraph } from '../../analysis/comments/comments.js'
import { locationInComment } from '../../analysis/comments/location.js'
import { isOwnCode } from '../../analysis/modules/own-code.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { defineRule } from '../rule.js'

const FEWEST_LINES = 6
const LEADING_PROSE_LINES = [0, 1, 2]

export const commentedOutCode = defineRule({
  id: 'QUAL-007',
  *script(script) {
    if (!isOwnCode(script)) return
    for (const passage of passagesIn(script)) {
      if (isHookStub(script, passage) || isExample(passage)) continue
      for (const { first, last } of codeBlocksOf(script, passage)) {
        yield {
          at: locationInComment(script, first, first.line, last.endLine),
          message: `These ${last.endLine - first.line + 1} lines are code in a comment, which version control would keep as well.`
        }
      }
    }
  }
})

function codeBlocksOf(script: Script, passage: Passage): Paragraph[] {
  if (isCodeBlock(script, passage)) return [passage]
  return passage.parts.length > 1 ? passage.parts.filter(part => !isExample(part) && isCodeBlock(script, part)) : []
}

function isCodeBlock(script: Script, paragraph: Paragraph): boolean {
  const lines = filledLines(paragraph)
  return (
    lines.length >= FEWEST_LINES && LEADING_PROSE_LINES.some(count => isCode(script, lines.slice(count).join('\n')))
  )
}

function isExample(paragraph: Paragraph): boolean {
  return /\b(example|sample|usage)s?\b/i.test(filledLines(paragraph).slice(0, 2).join(' '))
}

// UI5 templates come with their lifecycle hooks documented and commented out.
function isHookStub(script: Script, { lines, preceding }: Passage): boolean {
  if (script.area !== 'app') return false
  return (preceding !== undefined && isDocComment(preceding)) || lines.some(line => line.includes('/**'))
}

const filledLines = ({ lines }: Paragraph): string[] => lines.filter(line => line.trim() !== '')

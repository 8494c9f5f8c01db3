import { fact } from '../fact.js'
import type { Script } from '../syntax/scripts.js'

export interface CommentText {
  isBlock: boolean
  /** Without its delimiters. */
  text: string
  line: number
}

/** A comment in a script. */
export interface Comment extends CommentText {
  start: number
  end: number
  endLine: number
  /** No code stands before it on its line. */
  startsLine: boolean
}

function startsLine(text: string, offset: number): boolean {
  let before = offset - 1
  while (text[before] === ' ' || text[before] === '\t') before--
  return before < 0 || text[before] === '\n'
}

export const commentsIn = fact((script: Script): readonly Comment[] =>
  script.comments.map(({ type, value, start = 0, end = 0, loc }) => ({
    isBlock: type === 'CommentBlock',
    text: value,
    start,
    end,
    line: loc?.start.line ?? 1,
    endLine: loc?.end.line ?? 1,
    startsLine: startsLine(script.text, start)
  }))
)

export const isDocComment = (comment: Comment): boolean => comment.isBlock && /^\*(?!\*)/.test(comment.text)

/** One block comment, or `//` comments on adjacent lines. */
export interface Paragraph<Part = Comment> {
  first: Part
  last: Part
  /** The text on each line, from `first.line` on. */
  lines: string[]
}

export function paragraphsOf<Part extends CommentText>(comments: readonly Part[]): Paragraph<Part>[] {
  const paragraphs: Paragraph<Part>[] = []
  for (const comment of comments) {
    const open = paragraphs.at(-1)
    if (open && continues(open.last, comment)) {
      open.last = comment
      open.lines.push(comment.text)
    } else {
      paragraphs.push({ first: comment, last: comment, lines: comment.text.split('\n') })
    }
  }
  return paragraphs
}

function continues(previous: CommentText, comment: CommentText): boolean {
  return !previous.isBlock && !comment.isBlock && comment.line === previous.line + 1
}

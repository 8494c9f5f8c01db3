import { childrenOf } from '../syntax/link.js'
import type { Node } from '../syntax/nodes.js'
import { parseScript } from '../syntax/parse.js'
import type { Script } from '../syntax/scripts.js'
import { commentsIn, isDocComment, paragraphsOf, type Comment, type Paragraph } from './comments.js'

// Text that was cut out of a module, a method, a class or an object parses again inside one.
const SURROUNDINGS = [
  ['', ''],
  ['class C extends B { async m() { for (;;) {', '} } }'],
  ['class C extends B {', '}'],
  ['({', '})']
] as const

const ACTIVE_NODE =
  /^((Optional)?Call|New|TaggedTemplate|Assignment|Update)Expression$|^(Variable|Function|Class|Import|Export\w+|TS\w+)Declaration$|^(Class|Object)Method$/

/** Whether the text parses in the script's language, and holds a call, an assignment or a declaration. */
export function isCode(script: Script, text: string): boolean {
  if (!/[(=`]|\+\+|--|\b(import|let|var|class|interface)\b/.test(text)) return false
  // A parse that fails is slow, and most comments that fail have a bracket too many.
  if (bracketBalance(text) !== 0) return false
  return SURROUNDINGS.some(([before, after]) => {
    const program = parsedOrNot(script, `${before}\n${text}\n${after}`)
    return program !== undefined && holdsActiveNode(program, before.length)
  })
}

function parsedOrNot({ path }: Script, text: string): Node | undefined {
  try {
    const parsed = parseScript(path, text)
    return 'program' in parsed ? parsed.program : undefined
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

function holdsActiveNode(program: Node, from: number): boolean {
  const pending = [program]
  for (let node = pending.pop(); node; node = pending.pop()) {
    const isActive = ACTIVE_NODE.test(node.type) || (node.type === 'ClassProperty' && Boolean(node.value))
    if (isActive && (node.start ?? 0) > from) return true
    for (const inner of childrenOf(node)) pending.push(inner)
  }
  return false
}

/** Comment text that may be one piece of code. */
export interface Passage extends Paragraph {
  /** The paragraphs that it was joined from. */
  parts: Paragraph[]
  /** The comment right before it, with no code between. */
  preceding?: Comment
}

/**
 * The script's paragraphs. An editor that comments code out leaves its empty lines as they are,
 * so a paragraph with an open bracket goes on after an empty line.
 */
export function passagesIn(script: Script): Passage[] {
  const passages: Passage[] = []
  let openBrackets = 0
  const comments = commentsIn(script).filter(comment => comment.isBlock || comment.startsLine)
  for (const paragraph of paragraphsOf(comments)) {
    const previous = passages.at(-1)
    const adjoins = previous !== undefined && script.text.slice(previous.last.end, paragraph.first.start).trim() === ''
    if (adjoins && openBrackets > 0 && !previous.last.isBlock && !paragraph.first.isBlock) {
      previous.last = paragraph.last
      previous.parts.push(paragraph)
      for (const line of paragraph.lines) previous.lines.push(line)
    } else {
      openBrackets = 0
      const preceding = adjoins ? previous.last : undefined
      passages.push({ ...paragraph, lines: withoutMargin(paragraph), parts: [paragraph], preceding })
    }
    openBrackets += bracketBalance(paragraph.lines.join('\n'))
  }
  return passages.filter(({ first }) => !isDocComment(first))
}

const ESCAPE_STRING_OR_COMMENT = /\\.|'[^'\n]*'|"[^"\n]*"|`[^`]*`|\/\/.*|\/\*[^]*?(\*\/|$)/g

function bracketBalance(text: string): number {
  const code = text.replace(ESCAPE_STRING_OR_COMMENT, '')
  return (code.match(/[([{]/g)?.length ?? 0) - (code.match(/[)\]}]/g)?.length ?? 0)
}

function withoutMargin({ first, lines }: Paragraph): string[] {
  const hasStars = first.isBlock && lines.slice(1).every(line => /^\s*(\*|$)/.test(line))
  return lines.map(line => (hasStars ? line.replace(/^\s*\*+/, '') : line))
}

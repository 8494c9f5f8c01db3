import { parse } from 'comment-parser'
import { isDocComment, type Comment } from '../comments/comments.js'
import { fact } from '../fact.js'
import type { Handler } from '../handlers/handler.js'
import { handlersIn, handlersServedBy } from '../handlers/registrations.js'
import { isOwnCode } from '../modules/own-code.js'
import { functionsIn } from '../syntax/functions.js'
import { asMethodCall, scriptOf, type FunctionNode, type Node, type NodeLocation } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { anchorsOf, commentAnchorsOf, commentsBefore } from './attached.js'

export interface Tag {
  /** Without the `@`. */
  tag: string
  /** Without its braces; empty if there is none. */
  type: string
  /** The word after the type, without the brackets and the default of an optional parameter. */
  name: string
  /** All of the tag, as it is written. */
  text: string
  line: number
}

/** A JSDoc block and the function that it describes, which for a registered handler may lie in another file. */
export interface Documentation {
  comment: Comment
  /** The code that the block stands above. */
  anchor: Node
  fn: FunctionNode
}

const BELONGS_TO_NO_FUNCTION = /(^|[\s*])@(typedef|callback|file|fileoverview|module|license)\b/

/** The scripts that the JSDoc rules read. */
export const isDocumentable = (script: Script): boolean => ['srv', 'db'].includes(script.area) && isOwnCode(script)

export function jsdocBefore(node: Node): Comment | undefined {
  return commentsBefore(node).findLast(comment => isDocComment(comment) && !BELONGS_TO_NO_FUNCTION.test(comment.text))
}

export const tagsOf = fact(({ text, line }: Comment): readonly Tag[] => {
  const [block] = parse(`/*${text}*/`, { startLine: line })
  return (block?.tags ?? []).map(({ tag, type, name, source }) => ({
    tag,
    type: type.trim(),
    // The parser would also take the first word of the next line.
    name: source[0]?.source.includes(name) ? name : '',
    text: source.map(each => each.source).join('\n'),
    line: source[0]?.number ?? line
  }))
})

/** The line of a tag. Its symbol is what the block describes. */
export function placeOfTag({ anchor, fn }: Documentation, { line }: Tag): NodeLocation {
  const script = scriptOf(anchor)
  return { path: script.path, line, endLine: line, node: scriptOf(fn) === script ? fn : anchor }
}

/** Where a comment on a registration can stand: before its statement, its link of a chain, or the function argument. */
export function anchorsOfRegistration({ form, node, argument }: Handler): Node[] {
  if (form !== 'call') return []
  // The later calls of `srv.on(…).on(…)` start where the first one does, but the comment there is not theirs.
  const isChained = asMethodCall(asMethodCall(node)?.receiver)?.method.match(/^(on|before|after)$/)
  return isChained ? [argument] : [argument, ...commentAnchorsOf(node)]
}

function documentationAt(anchors: readonly Node[], fn: FunctionNode): Documentation[] {
  return anchors.flatMap(anchor => {
    const comment = jsdocBefore(anchor)
    return comment ? [{ comment, anchor, fn }] : []
  })
}

const onceEach = (found: readonly Documentation[]): Documentation[] => [
  ...new Map(found.toReversed().map(each => [each.comment, each])).values()
]

/** The blocks at the function itself, and those at its registrations in any file. */
export const documentationOf = fact((fn: FunctionNode): readonly Documentation[] =>
  onceEach(documentationAt([...anchorsOf(fn), ...handlersServedBy(fn).flatMap(anchorsOfRegistration)], fn))
)

/** The blocks with tags that stand in a script and describe a function. */
export const taggedDocumentationIn = fact((script: Script): readonly Documentation[] => {
  const hasTags = script.comments.some(({ value }) => value.startsWith('*') && value.includes('@'))
  if (!hasTags || !isDocumentable(script)) return []
  const atFunctions = functionsIn(script).flatMap(fn => documentationAt(anchorsOf(fn), fn))
  const atRegistrations = handlersIn(script).flatMap(handler =>
    handler.fn ? documentationAt(anchorsOfRegistration(handler), handler.fn) : []
  )
  return onceEach([...atFunctions, ...atRegistrations]).filter(({ comment }) => comment.text.includes('@'))
})

/** The handlers that a block describes: the one whose registration it stands at, else all that the function serves. */
export function handlersDescribedBy({ anchor, fn }: Documentation): readonly Handler[] {
  const served = handlersServedBy(fn)
  const registered = served.filter(handler => anchorsOfRegistration(handler).includes(anchor))
  return registered.length > 0 ? registered : served
}

/** The numbers from 400 to 599 in a text. */
export const statusesNamedIn = (text: string): number[] => (text.match(/\b[45]\d\d\b/g) ?? []).map(Number)

export const isThrowsTag = ({ tag }: Tag): boolean => tag === 'throws'

// Which comments stand above a function, a class or a registration.
import { commentsIn, isDocComment, type Comment } from '../comments/comments.js'
import { fact } from '../fact.js'
import { bindingOf } from '../syntax/bindings.js'
import {
  endOffset,
  lineOf,
  locationOf,
  parentOf,
  scriptOf,
  startOf,
  startOffset,
  type ClassNode,
  type FunctionNode,
  type Node,
  type NodeLocation
} from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'

const commentsByStart = fact((script: Script) => new Map(commentsIn(script).map(comment => [comment.start, comment])))

/** Each run of comments, by the offset of the code that follows it. */
const commentsByNextCode = fact((script: Script): ReadonlyMap<number, readonly Comment[]> => {
  const runs = new Map<number, Comment[]>()
  for (const comment of commentsIn(script)) {
    const run = runs.get(comment.start) ?? []
    run.push(comment)
    runs.delete(comment.start)
    runs.set(skipSpace(script.text, comment.end), run)
  }
  return runs
})

/** The comments before a node and among its decorators, without one that ends the line of the code before. */
export function commentsBefore(node: Node): Comment[] {
  const script = scriptOf(node)
  const decorators = ('decorators' in node && node.decorators) || []
  const offsets = [startOffset(node), ...decorators.map(decorator => nextCodeAfter(script, endOffset(decorator)))]
  return offsets
    .flatMap(offset => commentsByNextCode(script).get(offset) ?? [])
    .filter(comment => comment.startsLine || isDocComment(comment) || comment.endLine === lineOf(node))
}

function nextCodeAfter(script: Script, offset: number): number {
  const next = skipSpace(script.text, offset)
  const comment = commentsByStart(script).get(next)
  return comment ? nextCodeAfter(script, comment.end) : next
}

function skipSpace(text: string, offset: number): number {
  let end = offset
  while (/\s/.test(text.charAt(end))) end++
  return end
}

function holds(parent: Node, child: Node): boolean {
  switch (parent.type) {
    case 'VariableDeclaration':
      return parent.declarations[0] === child
    case 'AssignmentExpression':
      return parent.right === child
    case 'ObjectProperty':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return parent.value === child
    default:
      return /^(VariableDeclarator|ExpressionStatement|AwaitExpression|TSExportAssignment|Export\w+)$/.test(parent.type)
  }
}

/** The node, and the declaration, property or statement that does no more than name or export it. From the inside out. */
export function commentAnchorsOf(node: Node): Node[] {
  const parent = parentOf(node)
  return parent && holds(parent, node) ? [node, ...commentAnchorsOf(parent)] : [node]
}

/** Where a comment on a function or class can stand: its holders, and those that assign or export it by name. */
export function anchorsOf(definition: Node): Node[] {
  const holders = commentAnchorsOf(definition)
  const declaration = holders.find(holder => /^(VariableDeclarator|(Function|Class)Declaration)$/.test(holder.type))
  const name = declaration && 'id' in declaration ? declaration.id : undefined
  const reads = (name && bindingOf(name)?.reads) ?? []
  return [...holders, ...reads.flatMap(read => commentAnchorsOf(read).slice(1))]
}

export function lineCountOf(node: Node): number {
  const { line, endLine } = locationOf(node)
  return endLine - line + 1
}

/** The line that declares a function or class, with the decorators above it. */
export function headOf(definition: FunctionNode | ClassNode): NodeLocation {
  const [, holder = definition] = commentAnchorsOf(definition)
  const name = 'key' in definition ? definition.key : 'id' in definition && definition.id
  return { ...startOf(definition), line: lineOf(holder), endLine: lineOf(name || definition) }
}

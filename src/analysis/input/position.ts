import type { FunctionNode, Node } from '../syntax/nodes.js'
import type { CallSite } from '../values/uses.js'
import type { Path } from '../values/value.js'

/** The call through which a trace entered a function, so that it leaves through the same one. */
export interface Frame {
  fn: FunctionNode
  call: Node
  /** None when the function is the callback of `call`. */
  site?: CallSite
  outer: Frame | undefined
}

/** One stop of a trace that runs backwards from a use: the part `path` of the value of `node`. */
export interface Position {
  node: Node
  path: Path
  frame?: Frame
  /** On the way to the use, the value becomes a string or a part of one. */
  stringified: boolean
  /** On the way to the use, the value is parsed as JSON. */
  parsed?: boolean
  /** This stop assigns a field of an object, which other instances of its class do not share. */
  inField?: boolean
  /** Only the start of the string matters, as for the host of a URL. */
  startOnly?: boolean
  /** The stop that is one step nearer to the use. */
  next?: Position
  /** Further stops that lead from here to the use, on other ways. */
  otherNext?: Position[]
}

/** What the text would be used for. It decides what makes the text safe. */
export type Sink = 'query' | 'command' | 'path' | 'host' | 'log'

export function stepBack(from: Position, node: Node, change: Partial<Position> = {}): Position {
  return {
    node,
    path: from.path,
    frame: from.frame,
    stringified: from.stringified,
    parsed: from.parsed,
    startOnly: from.startOnly,
    next: from,
    ...change
  }
}

/** A step to something that becomes a part of a string. */
export const stepIntoText = (from: Position, node: Node, path: Path = []): Position =>
  stepBack(from, node, { path, stringified: true })

const MAX_CALL_DEPTH = 12

/** Undefined for a recursive call, which can bring nothing new. */
export function enter(fn: FunctionNode, call: Node, outer: Frame | undefined, site?: CallSite): Frame | undefined {
  let depth = 0
  for (let frame = outer; frame; frame = frame.outer)
    if (frame.call === call || ++depth >= MAX_CALL_DEPTH) return undefined
  return { fn, call, site, outer }
}

export function frameOf(fn: FunctionNode, innermost: Frame | undefined): Frame | undefined {
  let frame = innermost
  while (frame && frame.fn !== fn) frame = frame.outer
  return frame
}

export function isSameFrame(a: Frame | undefined, b: Frame | undefined): boolean {
  return a === b || (a?.call === b?.call && isSameFrame(a?.outer, b?.outer))
}

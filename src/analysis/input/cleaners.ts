// The string operations that take the dangerous characters out.
import { asMethodCall, nodesIn, type MethodCall, type Node } from '../syntax/nodes.js'
import { stringOf } from '../values/inspect.js'
import { unalias } from '../values/writes.js'
import type { Sink } from './position.js'

const DANGEROUS: Record<Sink, RegExp> = {
  query: /['"]|\\(x|u00)27/,
  command: /['";&|`$]/,
  path: /['/]|\\\.|^\.\.?$/,
  host: /['"]/,
  log: /\\[nrs]|\n|\\x0|\\u0|\\p\{C/
}

// All up to the last slash, or the `../` that `path.normalize` leaves at the start.
const STRIPS_FOLDERS = /^\^?\.\*.*\/|^\^\((\?:)?\\\.\\\./

/** Whether a pattern takes every dangerous character out. One that cannot be read is trusted. */
export function removesDanger(patternNode: Node | undefined, everywhere: boolean, sink: Sink): boolean {
  if (!patternNode) return false
  const text = stringOf(patternNode)
  if (text !== undefined) return everywhere && DANGEROUS[sink].test(text)
  const pattern = unalias(patternNode)
  if (pattern.type !== 'RegExpLiteral') return true
  if (sink === 'path' && STRIPS_FOLDERS.test(pattern.pattern)) return true
  const isAnchored = /^\^[^|]*(\|[^|]*\$)?$|^[^|]*\$$/.test(pattern.pattern)
  return (
    (everywhere || pattern.flags.includes('g')) &&
    !isAnchored &&
    (/\[\^|\\[WD]/.test(pattern.pattern) || DANGEROUS[sink].test(pattern.pattern))
  )
}

/** `name.slice(name.lastIndexOf('/') + 1)` leaves the folders out. */
export function takesLastSegment({ method, args: [start] }: MethodCall): boolean {
  if (!start || !/^(slice|substring|substr)$/.test(method)) return false
  return nodesIn(unalias(start), 'CallExpression').some(call => asMethodCall(call)?.method === 'lastIndexOf')
}

import type { Project } from '../project.js'
import type { Node } from '../syntax/nodes.js'
import { certainValueOf } from '../values/certain.js'
import { isText } from '../values/primitives.js'
import { unalias } from '../values/writes.js'
import { bundleOf } from './bundles.js'
import { namesInLiteral } from './object-literals.js'

const placeholdersIn = (text: string): Set<string> => new Set(text.match(/(?<=\{)\w+(?=\})/g))

/** The names and indexes in the project's default text for a message key. Of competing texts, those that all have. */
export function placeholdersOf(project: Project, key: string): string[] {
  const [first = [], ...others] = (bundleOf(project, 'messages').texts.get(key) ?? []).map(placeholdersIn)
  return [...first].filter(name => others.every(names => names.has(name)))
}

/** The placeholders that a call's `args` have a value for; undefined when that is not known. */
export function namesFilledBy(args: Node | undefined): string[] | undefined {
  const isNoList = !args || certainValueOf(args).kind === 'constant' || isText(unalias(args))
  return isNoList ? [] : namesInLiteral(args)
}

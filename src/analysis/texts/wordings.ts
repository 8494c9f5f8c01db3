// What an expression that stands for a message can say.
import { bindingOf } from '../syntax/bindings.js'
import { literalText, scriptOf, type Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { propertyOf } from '../values/inspect.js'
import { keyValueOf } from '../values/members.js'
import { recursiveFact } from '../values/recursive-fact.js'
import { textPartsOf } from '../values/text-parts.js'
import { alternativesOf, ITEM } from '../values/value.js'
import { unalias } from '../values/writes.js'
import { bundleOf } from './bundles.js'
import { hasLetter } from './keys.js'
import { lookupAt } from './lookups.js'

/** A string as it is written, or the pieces of a template or `+` expression. */
export type Wording = { text: string } | { parts: readonly (string | Node)[] }

/** None for what cannot be followed. A parameter is not: its text is written somewhere else. */
export const wordingsOf = recursiveFact((expression: Node): readonly Wording[] => {
  const node = unalias(expression)
  const text = literalText(node)
  if (text !== undefined) return [{ text }]
  switch (node.type) {
    case 'ConditionalExpression':
      return distinct(node.consequent, node.alternate)
    case 'LogicalExpression':
      return node.operator === '&&' ? wordingsOf(node.right) : distinct(node.left, node.right)
    case 'TemplateLiteral':
      return [{ parts: textPartsOf(node) }]
    case 'BinaryExpression':
      return node.operator === '+' ? [{ parts: textPartsOf(node) }] : []
    case 'Identifier':
    case 'MemberExpression':
      return isParameterOrPartOfOne(node) ? [] : wordingsBehindName(node)
    default:
      return []
  }
}, [])

const distinct = (...branches: Node[]): Wording[] => [...new Set(branches.flatMap(wordingsOf))]

function isParameterOrPartOfOne(node: Node): boolean {
  return node.type === 'MemberExpression'
    ? isParameterOrPartOfOne(unalias(node.object))
    : bindingOf(node)?.kind === 'parameter'
}

function wordingsBehindName(node: Node): readonly Wording[] {
  const written =
    node.type === 'MemberExpression' && keyValueOf(node) !== ITEM && propertyOf(node.object, keyValueOf(node))
  if (written) return wordingsOf(written)
  return alternativesOf(valueOf(node)).flatMap(value =>
    value.kind === 'constant' && typeof value.value === 'string' ? [{ text: value.value }] : []
  )
}

/** The whole strings that an expression can be, without those that are put together. */
export function stringsWrittenFor(node: Node | undefined): string[] {
  return (node ? wordingsOf(node) : []).flatMap(wording => ('text' in wording ? [wording.text] : []))
}

export function literalPartsOf(wording: Wording): string {
  return 'text' in wording ? wording.text : wording.parts.filter(part => typeof part === 'string').join('')
}

/** For `'KEY: ' + x`: the key of the project's bundle that the joined string starts with. `at` is the message. */
export function leadingKeyOf(wording: Wording, at: Node): string | undefined {
  const first = 'parts' in wording ? wording.parts[0] : undefined
  if (typeof first !== 'string') return undefined
  const { texts } = bundleOf(scriptOf(at).project, 'messages')
  const starts = [...first.matchAll(/[\s:]/g)].map(({ index }) => first.slice(0, index))
  return starts.find(start => hasLetter(start) && texts.has(start))
}

/** For `messages.at('KEY') + ' until Monday'`: the lookup to which words are added. */
export function extendedLookupOf(wording: Wording): Node | undefined {
  if ('text' in wording || !hasLetter(literalPartsOf(wording))) return undefined
  const values = wording.parts.flatMap(part => (typeof part === 'string' ? [] : unalias(part)))
  return values.find(value => lookupAt(value)?.kind === 'messages')
}

import { fact } from '../fact.js'
import { isRequireCall } from '../syntax/imports.js'
import { nodesIn, startOffset, textOf, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import type { Comment } from './comments.js'

const WORDS_BY_OPERATOR = new Map([
  ['++', ['increment']],
  ['+=', ['increment']],
  ['--', ['decrement']],
  ['-=', ['decrement']],
  ['=', ['set', 'get']]
])

/** In lower case, split at camelCase and at all that is neither letter nor digit. */
export function wordsOf(text: string): string[] {
  const spaced = text.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ')
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? []
}

/** The words of a statement, and those by which its operators are read aloud. */
export function wordsSaidBy(statement: Node): string[] {
  const calls = nodesIn(statement, 'CallExpression')
  const operators = [
    ...nodesIn(statement, 'AssignmentExpression').map(({ operator }) => operator),
    ...nodesIn(statement, 'UpdateExpression').map(({ operator }) => operator),
    ...nodesIn(statement, 'VariableDeclarator').flatMap(({ init }) => (init ? '=' : []))
  ]
  return [
    ...wordsOf(textOf(statement)),
    ...operators.flatMap(operator => WORDS_BY_OPERATOR.get(operator) ?? []),
    ...(calls.length > 0 ? ['call'] : []),
    ...(calls.some(isRequireCall) ? ['import'] : [])
  ]
}

const statementsByOffset = fact((script: Script): ReadonlyMap<number, Node> => {
  const statements = [...script.nodesByType].flatMap(([type, nodes]) =>
    /(Statement|Declaration)$/.test(type) ? nodes : []
  )
  return new Map(statements.map(statement => [startOffset(statement), statement]))
})

/** The statement that starts the line after a `//` comment. */
export function statementBelow(script: Script, comment: Comment): Node | undefined {
  let offset = comment.end + 1
  while (script.text[offset] === ' ' || script.text[offset] === '\t') offset++
  return statementsByOffset(script).get(offset)
}

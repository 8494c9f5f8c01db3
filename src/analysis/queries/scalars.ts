import { fact } from '../fact.js'
import { nodesIn, parentOf, startOffset, type Node } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { constantOf } from '../values/inspect.js'
import { isText } from '../values/primitives.js'
import { fieldsNamedBy } from './named-elements.js'
import { queriesIn, type Query } from './queries.js'

const EQUALITY = new Set(['==', '===', '!=', '!=='])
const ENDS_WITH_COMPARISON = /[=<>]\s*$/

/** The expressions that must be single values: those of elements in queries, parts of text, and what is compared with a literal. */
export const scalarsIn = fact((script: Script): readonly Node[] =>
  [
    ...queriesIn(script).flatMap(valuesIn),
    ...nodesIn(script, 'TemplateLiteral').flatMap(template => {
      const isTagged = parentOf(template)?.type === 'TaggedTemplateExpression'
      // A tag takes objects too, but not after an operator.
      return template.expressions.filter(
        (_, index) => !isTagged || ENDS_WITH_COMPARISON.test(template.quasis[index]?.value.raw ?? '')
      )
    }),
    ...nodesIn(script, 'BinaryExpression').flatMap(({ operator, left, right }) => {
      const isLiteral = (node: Node): boolean => (operator === '+' ? isText(node) : (constantOf(node) ?? null) !== null)
      if (operator !== '+' && !EQUALITY.has(operator)) return []
      return [isLiteral(right) ? [left] : [], isLiteral(left) ? [right] : []].flat()
    })
  ].sort((a, b) => startOffset(a) - startOffset(b))
)

function valuesIn(query: Query): Node[] {
  const elements = query.entity?.entity?.elements
  const ofElements = fieldsNamedBy(query).flatMap(({ name, value }) => (elements?.get(name)?.target ? [] : [value]))
  // `where('ID =', id)` takes text and values in turns.
  const fluent = query.clauses.filter(({ name, args }) => /^(where|and|or)$/.test(name) && args[0] && isText(args[0]))
  return [...ofElements, ...fluent.flatMap(({ args }) => args.slice(1))]
}

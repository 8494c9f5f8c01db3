import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { queryOf } from '../../analysis/queries/queries.js'
import { keyOf, nameOf, nodesIn, type Node, type t } from '../../analysis/syntax/nodes.js'
import { externalNameOf, requestPathOf } from '../../analysis/values/inspect.js'
import { unalias } from '../../analysis/values/writes.js'
import { defineRule } from '../rule.js'

export const queryDeepCopy = defineRule({
  id: 'PERF-008',
  strict: true,
  *script(script) {
    for (const call of nodesIn(script, 'CallExpression')) {
      const original = deepCopiedBy(call)
      if (!original || !isQuery(original) || !isRequestCode(call)) continue
      yield {
        at: call,
        message: `A deep copy of \`${nameOf(original)}\` walks the whole query and drops the clauses that it inherits, which \`cds.ql.clone\` keeps.`
      }
    }
  }
})

function deepCopiedBy({ callee, arguments: [argument] }: t.CallExpression): Node | undefined {
  const name = externalNameOf(callee)
  if (name === 'structuredClone') return argument
  const text = name === 'JSON.parse' && argument ? unalias(argument) : undefined
  return text?.type === 'CallExpression' && externalNameOf(text.callee) === 'JSON.stringify'
    ? text.arguments[0]
    : undefined
}

function isQuery(node: Node): boolean {
  if (/^query(\.SELECT)?$/.test(requestPathOf(node)?.join('.') ?? '')) return true
  return queryOf(node.type === 'MemberExpression' && keyOf(node) === 'SELECT' ? node.object : node) !== undefined
}

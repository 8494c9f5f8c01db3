import { groupBy } from '../../analysis/fact.js'
import { handlersServedBy } from '../../analysis/handlers/registrations.js'
import { documentationOf, isDocumentable, isThrowsTag, statusesNamedIn, tagsOf } from '../../analysis/jsdoc/jsdoc.js'
import { literalStatusOf } from '../../analysis/jsdoc/raised.js'
import { ancestorsOf, isFunction, nameOf, startOf, type FunctionNode, type Node } from '../../analysis/syntax/nodes.js'
import { pathsMentioning } from '../../analysis/syntax/scripts.js'
import { raisingCallsIn } from '../../analysis/texts/message-calls.js'
import { isClientError } from '../../analysis/texts/statuses.js'
import { calleeOf } from '../../analysis/values/calls.js'
import { defineRule } from '../rule.js'

export const incompleteThrows = defineRule({
  id: 'DOC-002',
  *script(script, project) {
    if (!isDocumentable(script) || pathsMentioning(project, 'throws').length === 0) return
    for (const [fn, calls] of groupBy(raisingCallsIn(script), ({ node }) => responsibleFunctionOf(node))) {
      const mentioned = fn && statusesMentionedFor(fn)
      if (!mentioned) continue
      for (const call of calls) {
        const status = literalStatusOf(call)
        if (status === undefined || !isClientError(status) || mentioned.has(status)) continue
        mentioned.add(status)
        yield {
          at: startOf(call.node),
          message: `\`${nameOf(calleeOf(call.node))}\` raises ${status}, which the \`@throws\` tags of the function's JSDoc leave out.`
        }
      }
    }
  }
})

// A callback raises on behalf of the function around it, unless it is a handler or has JSDoc of its own.
function responsibleFunctionOf(node: Node): FunctionNode | undefined {
  const functions = [...ancestorsOf(node)].filter(isFunction)
  return functions.find(fn => documentationOf(fn).length > 0 || handlersServedBy(fn).length > 0)
}

/** Undefined unless the JSDoc reads as a complete list. */
function statusesMentionedFor(fn: FunctionNode): Set<number> | undefined {
  const comments = documentationOf(fn).map(({ comment }) => comment)
  const text = comments.map(comment => comment.text).join('\n')
  const listsStatuses = comments.flatMap(tagsOf).some(tag => isThrowsTag(tag) && statusesNamedIn(tag.text).length > 0)
  return listsStatuses && !/\b4xx\b/i.test(text) ? new Set(statusesNamedIn(text)) : undefined
}

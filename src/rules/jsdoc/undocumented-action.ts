import type { Handler } from '../../analysis/handlers/handler.js'
import { handlersServedBy } from '../../analysis/handlers/registrations.js'
import { actionsOf } from '../../analysis/handlers/targets.js'
import { anchorsOf, commentsBefore, headOf, lineCountOf } from '../../analysis/jsdoc/attached.js'
import { anchorsOfRegistration, isDocumentable } from '../../analysis/jsdoc/jsdoc.js'
import type { Action } from '../../analysis/model/definitions.js'
import { functionsIn } from '../../analysis/syntax/functions.js'
import type { FunctionNode } from '../../analysis/syntax/nodes.js'
import { defineRule } from '../rule.js'

const LONG_HANDLER_LINES = 15

export const undocumentedAction = defineRule({
  id: 'DOC-001',
  *script(script) {
    if (!isDocumentable(script)) return
    for (const fn of functionsIn(script).filter(each => lineCountOf(each) >= LONG_HANDLER_LINES)) {
      const handlers = handlersServedBy(fn).filter(({ phase }) => phase === 'on')
      const action = handlers.flatMap(actionsOf).find(isUnexplained)
      if (!action || hasComment(fn, handlers)) continue
      yield {
        at: headOf(fn),
        message: `The handler for \`${action.localName}\` spans ${lineCountOf(fn)} lines, and neither a comment nor the model says what the ${action.kind} does.`
      }
    }
  }
})

function isUnexplained({ doc, annotations, intact }: Action): boolean {
  const isDescribed = Boolean(doc) || annotations.has('@description') || annotations.has('@Core.Description')
  return intact && !isDescribed
}

function hasComment(fn: FunctionNode, handlers: readonly Handler[]): boolean {
  const anchors = [...anchorsOf(fn), ...handlers.flatMap(anchorsOfRegistration)]
  return anchors.some(anchor => commentsBefore(anchor).length > 0)
}

import { actionsOf, writtenEventsOf } from '../../analysis/handlers/targets.js'
import {
  handlersDescribedBy,
  placeOfTag,
  taggedDocumentationIn,
  tagsOf,
  type Documentation,
  type Tag
} from '../../analysis/jsdoc/jsdoc.js'
import { hasFlag } from '../../analysis/model/annotations.js'
import type { Action, Element } from '../../analysis/model/definitions.js'
import { didYouMean } from '../../analysis/nearest.js'
import { parametersOf, type FunctionNode } from '../../analysis/syntax/nodes.js'
import { isRequest } from '../../analysis/values/inspect.js'
import { defineRule } from '../rule.js'

const DATA_MEMBER = /^([\w$]+)\.data\.([\w$]+)$/
const JUDGED_TYPE = /^(string|number|boolean|date)$/
const ARRIVALS = [
  { types: /^(String|LargeString|UUID|Date|Time|DateTime|Timestamp)$/, as: ['string'] },
  { types: /^(Integer|Int16|Int32|UInt8|Double)$/, as: ['number'] },
  { types: /^(Decimal|Int64|Integer64)$/, as: ['string', 'number'] },
  { types: /^Boolean$/, as: ['boolean'] }
]

export const jsdocContradictsModel = defineRule({
  id: 'DOC-004',
  *script(script) {
    for (const doc of taggedDocumentationIn(script).filter(({ comment }) => comment.text.includes('.data.'))) {
      const action = onlyActionOf(doc)
      if (!action?.intact || hasFlag(action, '@open')) continue
      for (const tag of tagsOf(doc.comment)) {
        const message = contradictionIn(tag, action, doc.fn)
        if (message) yield { at: placeOfTag(doc, tag), message }
      }
    }
  }
})

function onlyActionOf(doc: Documentation): Action | undefined {
  const handlers = handlersDescribedBy(doc)
  const isForOneAction = handlers.every(each => writtenEventsOf(each)?.length === 1 && actionsOf(each).length === 1)
  const [action, ...others] = new Set(handlers.flatMap(actionsOf))
  return isForOneAction && others.length === 0 ? action : undefined
}

function contradictionIn(tag: Tag, action: Action, fn: FunctionNode): string | undefined {
  const [, request, name] = DATA_MEMBER.exec(tag.name) ?? []
  if (tag.tag !== 'param' || !request || !name || !namesRequest(request, fn)) return undefined
  const parameter = action.params.get(name)
  if (!parameter) return `\`${action.localName}\` has no parameter \`${name}\`${didYouMean(name, action.params.keys())}`
  const type = tag.type.toLowerCase()
  const arrivals = arrivalsOf(parameter)
  if (!JUDGED_TYPE.test(type) || !arrivals || arrivals.includes(type)) return undefined
  return `The JSDoc gives \`${name}\` the type \`${tag.type}\`, but \`${action.localName}\` receives it as ${arrivals.join(' or ')}.`
}

// A request that is destructured has no name but the one in the JSDoc.
function namesRequest(name: string, fn: FunctionNode): boolean {
  const named = parametersOf(fn).find(parameter => parameter.type === 'Identifier' && parameter.name === name)
  return named ? isRequest(named) : parametersOf(fn).some(({ type }) => type === 'ObjectPattern')
}

function arrivalsOf({ items, elements, type = '' }: Element): readonly string[] | undefined {
  if (items) return ['array']
  return elements ? ['object'] : ARRIVALS.find(({ types }) => types.test(type))?.as
}

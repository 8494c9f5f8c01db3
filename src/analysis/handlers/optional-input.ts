// Which input a request need not hold.
import { conditionsAt } from '../flow/conditions.js'
import { referencesInTest } from '../flow/sameness.js'
import { hasFlag } from '../model/annotations.js'
import type { Element } from '../model/definitions.js'
import { nodesIn, type FunctionNode, type Node } from '../syntax/nodes.js'
import { requestPathOf } from '../values/inspect.js'
import { ITEM, samePath } from '../values/value.js'
import { functionsBehind } from '../work/steps.js'
import type { Handler } from './handler.js'
import { siblingsOf } from './lookup.js'
import { payloadsOf, type Payload } from './payloads.js'
import { entitiesOf } from './targets.js'

/** The payload of the handler from which a caller may leave out the name. */
export function payloadOmitting(handler: Handler, name: string): Payload | undefined {
  return payloadsOf(handler)?.find(payload => {
    const element = payload.members.get(name)
    if (!element?.intact || !payload.definition.intact) return false
    if ('kind' in payload.definition) return !isRequired(element)
    if (handler.phase === 'after' || element.key || element.managed || element.generated === 'draft') return false
    if (payload.event === 'UPDATE') return !payload.definition.hasDrafts
    // On activation, CAP passes all the elements and compositions of the draft.
    const isActivated =
      payload.definition.hasDrafts &&
      entitiesOf(handler)?.some(({ entity, drafts }) => entity === payload.definition && !drafts)
    return payload.event === 'CREATE' && !isRequired(element) && !element.hasDefault && !(isActivated && element.toMany)
  })
}

function isRequired(element: Element): boolean {
  const control = element.annotations.get('@Common.FieldControl')?.value
  return (
    element.notNull ||
    hasFlag(element, '@mandatory') ||
    hasFlag(element, '@FieldControl.Mandatory') ||
    JSON.stringify(control ?? '').includes('Mandatory')
  )
}

/** Whether a `before` handler of the same request looks at `req.data.<name>`. */
export function isExaminedBefore(handler: Handler, name: string): boolean {
  if (handler.phase === 'before') return false
  const earlier = siblingsOf(handler).filter(({ phase }) => phase === 'before')
  return earlier.some(({ fn }) => !fn || functionsBehind(fn).some(reached => testsInput(reached, name)))
}

function testsInput(fn: FunctionNode, name: string): boolean {
  const tests = [
    ...nodesIn(fn, 'IfStatement').map(({ test }) => test),
    ...nodesIn(fn, 'ConditionalExpression').map(({ test }) => test),
    ...nodesIn(fn, 'LogicalExpression').map(({ left }) => left),
    ...nodesIn(fn, 'CallExpression').flatMap(call => call.arguments)
  ]
  return tests.flatMap(referencesInTest).some(reference => {
    const path = requestPathOf(reference) ?? []
    return [name, ITEM].some(key => samePath(path, ['data', key]))
  })
}

/** Whether the place runs only for some of its handler's events. */
export function dependsOnEvent(place: Node): boolean {
  const tested = conditionsAt(place).flatMap(({ test }) => referencesInTest(test))
  return tested.some(reference => /^(event|method)$/.test(requestPathOf(reference)?.join('.') ?? ''))
}

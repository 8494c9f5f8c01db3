// The values that end up, whole, in what a log call prints.
import { conditionsAt, impliedBy } from '../flow/conditions.js'
import { storesIn } from '../flow/dependence.js'
import { runsInProduction } from '../flow/production-code.js'
import { httpRequestPathOf } from '../http/headers.js'
import { bindingOf } from '../syntax/bindings.js'
import {
  callTaking,
  endOffset,
  functionOf,
  keyOf,
  nameOf,
  nodesIn,
  parentOf,
  returnedBy,
  scriptOf,
  startOffset,
  type Node,
  type t
} from '../syntax/nodes.js'
import { calleesOf } from '../values/calls.js'
import { externalNameOf, isRequest } from '../values/inspect.js'
import { operandsKeptBy } from '../values/operands.js'
import { recursiveFact } from '../values/recursive-fact.js'
import { argumentAt, callersOf } from '../values/uses.js'
import { originOf, unalias } from '../values/writes.js'
import { logCallAt } from './log-calls.js'

const PRINTING_FUNCTION =
  /^(String|JSON\.(stringify|parse)|(util|cds\.utils)\.(inspect|format)|Object\.(values|entries))$/

/** The first that is wanted, unless the code may have masked it or knows it to be empty. */
export function findPrintedValue(call: t.CallExpression, isWanted: (value: Node) => boolean): Node | undefined {
  const seen = new Set<Node>()
  function* wantedIn(values: readonly Node[]): Generator<Node> {
    for (const value of values.filter(one => !seen.has(one))) {
      seen.add(value)
      const parts = printedPartsOf(unalias(value))
      const found = parts ? wantedIn(parts) : [value].filter(isWanted).filter(isUnaltered)
      for (const one of found) if (!mayBeMasked(value, call) && !isKnownEmpty(value, call)) yield one
    }
  }
  const [first] = wantedIn(call.arguments)
  return first
}

/** `valueOf` looks through `slice` and the project's functions, which is where a secret gets shortened or masked. */
const isUnaltered: (value: Node) => boolean = recursiveFact((value: Node): boolean => {
  const source = unalias(value)
  if (source.type === 'CallExpression') {
    const readsHeader = httpRequestPathOf(source.callee)?.length === 1
    const onlyGetsRequest = calleesOf(source).length > 0 && source.arguments.every(isRequest)
    const isWhole = (returned: Node): boolean => isUnaltered(returned) && !mayBeMasked(returned, returned)
    return readsHeader || (onlyGetsRequest && calleesOf(source).flatMap(returnedBy).every(isWhole))
  }
  const variable = bindingOf(source)
  if (!variable) return true
  const origin = originOf(variable.id)
  if (origin.from !== 'parameter' || origin.path.length > 0) return variable.writes.length === 0
  const passed = callersOf(origin.fn).flatMap(site => argumentAt(site, origin.index)?.node ?? [])
  return (
    variable.writes.length === 0 &&
    passed.every(one => isUnaltered(one) && !mayBeMasked(one, one) && runsInProduction(one))
  )
}, false)

/** Undefined for a value that is not put together from others. */
function printedPartsOf(node: Node): readonly Node[] | undefined {
  switch (node.type) {
    case 'ObjectExpression':
      return node.properties.flatMap(property => partsOfProperty(property, node))
    case 'CallExpression':
      return partsOfCall(node)
    default:
      return operandsKeptBy(node)
  }
}

function partsOfProperty(property: Node, { properties }: t.ObjectExpression): Node[] {
  if (property.type === 'ObjectProperty') return [property.value]
  // What follows a spread may overwrite its secrets.
  return property.type === 'SpreadElement' && property === properties.at(-1) ? [property] : []
}

function partsOfCall(call: t.CallExpression): readonly Node[] | undefined {
  const name = externalNameOf(call.callee) ?? ''
  if (!PRINTING_FUNCTION.test(name)) return undefined
  const [, replacer] = call.arguments
  const hasReplacer =
    name === 'JSON.stringify' && replacer && replacer.type !== 'NullLiteral' && nameOf(replacer) !== 'undefined'
  return hasReplacer ? [] : call.arguments
}

/** It is the rest of a destructuring, or the code changes it, or gives it to a function, before the call. */
function mayBeMasked(value: Node, call: Node): boolean {
  const variable = bindingOf(value)
  if (variable && parentOf(variable.id)?.type === 'RestElement') return true
  const name = nameOf(value)
  const scope = functionOf(call) ?? scriptOf(call).program
  const changed = [
    ...nodesIn(scope, 'UnaryExpression').flatMap(({ operator, argument }) => (operator === 'delete' ? [argument] : [])),
    ...storesIn(scope)
      .map(({ target }) => target)
      .filter(({ type }) => type === 'MemberExpression')
  ].filter(target => endOffset(target) <= startOffset(call))
  const isPart = (target: Node): boolean =>
    target.type === 'MemberExpression' && (nameOf(target.object) === name || isPart(target.object))
  if (changed.some(target => nameOf(target) === name || (isPart(target) && mayHoldSecret(target)))) return true
  return variable?.reads.some(read => endOffset(read) <= startOffset(call) && isHandedOver(read)) ?? false
}

const mayHoldSecret = (member: Node): boolean =>
  /auth|cookie|pass|secret|key|token|cred|vcap|headers/i.test(keyOf(member) ?? 'key')

// As in `mask(copy)`, whose result nobody takes. A string cannot be changed that way.
function isHandedOver(read: Node): boolean {
  const call = callTaking(read)
  const isCopy = /^(Object|Call)Expression$/.test(unalias(read).type)
  return isCopy && call !== undefined && !logCallAt(call) && parentOf(call)?.type === 'ExpressionStatement'
}

function isKnownEmpty(value: Node, call: Node): boolean {
  const name = nameOf(value)
  return conditionsAt(call, true)
    .flatMap(impliedBy)
    .some(({ test, holds }) => !holds && name !== '…' && nameOf(test) === name)
}

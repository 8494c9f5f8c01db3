// Where a server lets pages of every origin read its responses.
import { fact } from '../fact.js'
import { conditionsAt } from '../flow/conditions.js'
import { runsInProduction } from '../flow/production-code.js'
import { logCallAt } from '../logging/log-calls.js'
import { bindingOf, patternAround } from '../syntax/bindings.js'
import {
  ancestorsOf,
  callTaking,
  contains,
  functionOf,
  nodesIn,
  ownNodes,
  parametersOf,
  parentOf,
  type FunctionNode,
  type Node,
  type t
} from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { certainConstantOf, certainValueOf } from '../values/certain.js'
import { externalNameOf, propertyOf } from '../values/inspect.js'
import { memberOf } from '../values/members.js'
import { unalias } from '../values/writes.js'
import { headerPathOf, headerWritesIn, type HeaderWrite } from './headers.js'

const ALLOW_ORIGIN = 'access-control-allow-origin'
const ALLOW_CREDENTIALS = 'access-control-allow-credentials'

export interface OpenCors {
  at: Node
  by: 'package' | 'header'
  /** `echo`: the answer names whichever origin asked, which browsers accept together with credentials. */
  origin: 'wildcard' | 'echo'
  credentials: boolean
}

/** Those of a script that apply in production. */
export const openCorsIn = fact((script: Script): readonly OpenCors[] => {
  if (!/cors|allow-origin/i.test(script.text)) return []
  const calls = nodesIn(script, 'CallExpression').filter(call => externalNameOf(call.callee) === 'cors')
  const writes = headerWritesIn(script).filter(({ at }) => runsInProduction(at))
  return [
    ...calls.filter(runsInProduction).flatMap(call => openedByPackage(call) ?? []),
    ...writes.filter(({ name }) => name === ALLOW_ORIGIN).flatMap(write => openedByHeader(write, writes, script) ?? [])
  ]
})

function openedByPackage(call: t.CallExpression): OpenCors | undefined {
  if (conditionsAt(call, true).some(({ test }) => originReadsIn(test).length > 0)) return undefined
  const [argument] = call.arguments
  if (!argument) return { at: call, by: 'package', origin: 'wildcard', credentials: false }
  const options = certainValueOf(argument)
  if (options.kind !== 'object' || options.node.type !== 'ObjectExpression') return undefined
  const isSettled = (key: string): boolean => memberOf(options, key, call).kind !== 'several'
  const written = propertyOf(argument, 'origin')
  const mayComeFromElsewhere =
    memberOf(options, 'origin', call).kind !== 'unknown' ||
    options.node.properties.some(({ type }) => type === 'SpreadElement')
  if (written ? !isSettled('origin') : mayComeFromElsewhere) return undefined
  const origin = written ? originsAllowedBy(written) : 'wildcard'
  const credentials = isSettled('credentials') && certainConstantOf(propertyOf(argument, 'credentials')) === true
  return origin && { at: call, by: 'package', origin, credentials }
}

function originsAllowedBy(option: Node): OpenCors['origin'] | undefined {
  const source = unalias(option)
  if (source.type === 'RegExpLiteral') return /^\^?\.[*+]\$?$/.test(source.pattern) ? 'echo' : undefined
  const value = certainValueOf(option)
  if (value.kind === 'function') return alwaysAccepts(value.node) ? 'echo' : undefined
  if (value.kind !== 'constant') return undefined
  if (value.value === '*') return 'wildcard'
  return value.value === true ? 'echo' : undefined
}

/** An `origin` function whose every answer is `callback(null, true)` or `callback(null, origin)`. */
function alwaysAccepts(fn: FunctionNode): boolean {
  const [origin, callback] = parametersOf(fn).map(bindingOf)
  const answers = callback?.reads.map(parentOf) ?? []
  const accepts = (answer: Node | undefined): boolean => {
    const [error, allowed] = answer?.type === 'CallExpression' ? answer.arguments : []
    if (!error || !allowed || (error.type !== 'NullLiteral' && bindingOf(error)?.name !== 'undefined')) return false
    const echoed = allowed.type === 'LogicalExpression' && allowed.operator !== '&&' ? allowed.left : allowed
    return certainConstantOf(allowed) === true || (origin !== undefined && bindingOf(echoed) === origin)
  }
  const last = fn.body.type === 'BlockStatement' ? fn.body.body.at(-1) : fn.body
  const lastAnswer = answers.at(-1)
  const isUnconditional = (answer: Node, statement: Node): boolean =>
    contains(statement, answer) && !conditionsAt(answer).some(({ test }) => contains(statement, test))
  const endsWithAnswer = last && lastAnswer && isUnconditional(lastAnswer, last)
  const mayRefuse =
    ownNodes(fn, 'ThrowStatement').length > 0 || origin?.writes.length || origin?.reads.some(isHandedToCheck)
  return Boolean(endsWithAnswer) && answers.every(accepts) && !mayRefuse
}

/** As in `assertKnown(origin)`: a call whose only way to object is to throw. */
function isHandedToCheck(read: Node): boolean {
  const call = callTaking(read)
  if (!call || logCallAt(call) || bindingOf(call.callee)?.kind === 'parameter') return false
  return /^(ExpressionStatement|AwaitExpression)$/.test(parentOf(call)?.type ?? '')
}

function openedByHeader(
  { value, at }: HeaderWrite,
  writes: readonly HeaderWrite[],
  script: Script
): OpenCors | undefined {
  const source = unalias(value)
  const echoed = source.type === 'LogicalExpression' && source.operator !== '&&' ? source.left : source
  const isEcho = isOriginHeader(echoed) && !bindingOf(echoed)?.writes.length && bindingOf(echoed)?.kind !== 'parameter'
  if (!isEcho && certainConstantOf(value) !== '*') return undefined

  // A test in another middleware of the file counts, unless that one sets the header for itself.
  const fn = functionOf(at) ?? script.program
  const setsOwnHeader = (other: Node | undefined): boolean =>
    writes.some(write => write.name === ALLOW_ORIGIN && functionOf(write.at) === other)
  const tests = originReadsIn(script.program).filter(read => looksAtContent(read, writes))
  if (tests.some(test => contains(fn, test) || !setsOwnHeader(functionOf(test)))) return undefined

  const credentials = writes.some(
    write =>
      write.name === ALLOW_CREDENTIALS &&
      functionOf(write.at) === functionOf(at) &&
      String(certainConstantOf(write.value)) === 'true'
  )
  return { at, by: 'header', origin: isEcho ? 'echo' : 'wildcard', credentials }
}

const isOriginHeader = (node: Node): boolean => headerPathOf(node)?.join() === 'origin'

const originReadsIn = fact((where: Node): Node[] =>
  [...nodesIn(where, 'MemberExpression'), ...nodesIn(where, 'CallExpression'), ...nodesIn(where, 'Identifier')].filter(
    isOriginHeader
  )
)

/** Whether the origin is used for more than to name it, echo it, log it or see that there is one. */
function looksAtContent(read: Node, writes: readonly HeaderWrite[]): boolean {
  const parent = parentOf(read)
  if (patternAround(read) !== read || writes.some(({ value }) => value === read)) return false
  if ([...ancestorsOf(read)].some(outer => functionOf(outer) === functionOf(read) && logCallAt(outer))) return false
  if (parent?.type === 'LogicalExpression') return looksAtContent(parent, writes)
  if (parent?.type === 'ConditionalExpression') return parent.test !== read
  return !/^(VariableDeclarator|IfStatement|UnaryExpression|ExpressionStatement)$/.test(parent?.type ?? '')
}

// Where a server lets pages of every origin read its responses.
import { fact, groupBy } from '../fact.js'
import { conditionsAt } from '../flow/conditions.js'
import { runsInProduction } from '../flow/production-code.js'
import { logCallAt } from '../logging/log-calls.js'
import { bindingOf } from '../syntax/bindings.js'
import {
  callTaking,
  contains,
  functionOf,
  nodesIn,
  ownNodes,
  parametersOf,
  parentOf,
  scriptOf,
  type FunctionNode,
  type Node,
  type t
} from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { certainConstantOf, certainValueOf } from '../values/certain.js'
import { externalNameOf, propertyOf } from '../values/inspect.js'
import { memberOf } from '../values/members.js'
import { unalias } from '../values/writes.js'
import { headerWritesIn, type HeaderWrite } from './headers.js'
import { echoesOrigin, originReadsIn, testsOrigin } from './origin.js'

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
  const writes = [...writesByFunction(script).values()].flat()
  return [
    ...calls.filter(runsInProduction).flatMap(call => openedByPackage(call) ?? []),
    ...writes.filter(({ name }) => name === ALLOW_ORIGIN).flatMap(write => openedByHeader(write) ?? [])
  ]
})

function openedByPackage(call: t.CallExpression): OpenCors | undefined {
  if (conditionsAt(call, true).some(({ test }) => originReadsIn(test).length > 0)) return undefined
  const [argument] = call.arguments
  if (!argument) return { at: call, by: 'package', origin: 'wildcard', credentials: false }
  const options = certainValueOf(argument)
  if (options.kind !== 'object' || options.node.type !== 'ObjectExpression' || !runsInProduction(options.node))
    return undefined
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
  if (echoesOrigin(option)) return originReadsIn(functionOf(option) ?? option).length === 1 ? 'echo' : undefined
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

function openedByHeader({ value, at }: HeaderWrite): OpenCors | undefined {
  const isEcho = echoesOrigin(value)
  const script = scriptOf(at)
  if (!isEcho && certainConstantOf(value) !== '*') return undefined
  if (testsOrigin(functionOf(at) ?? script.program) || refusesOrigins(script)) return undefined
  const beside = writesByFunction(script).get(functionOf(at)) ?? []
  const credentials = beside.some(
    write => write.name === ALLOW_CREDENTIALS && String(certainConstantOf(write.value)) === 'true'
  )
  return { at, by: 'header', origin: isEcho ? 'echo' : 'wildcard', credentials }
}

const writesByFunction = fact((script: Script) => {
  const writes = headerWritesIn(script).filter(
    ({ name, at }) => name.startsWith('access-control-') && runsInProduction(at)
  )
  return groupBy(writes, ({ at }) => functionOf(at))
})

/** Whether a middleware of the script does nothing about CORS but turn some origins away, perhaps before the others run. */
const refusesOrigins = fact((script: Script): boolean => {
  const readers = new Set(originReadsIn(script.program).flatMap(read => functionOf(read) ?? []))
  const isMiddleware = (fn: FunctionNode): boolean => parametersOf(fn).length === 3
  return [...readers].some(
    fn => isMiddleware(fn) && !writesByFunction(script).has(fn) && testsOrigin(fn) && mayTurnAway(fn)
  )
})

// One that hands `next` on, as to `cors(…)`, leaves the answer to that.
function mayTurnAway(middleware: FunctionNode): boolean {
  const next = parametersOf(middleware).map(bindingOf)[2]
  return next?.reads.every(read => !callTaking(read)) ?? true
}

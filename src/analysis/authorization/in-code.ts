// Authorization that the model does not show.
import { fact } from '../fact.js'
import type { Handler } from '../handlers/handler.js'
import type { Project } from '../project.js'
import {
  asMethodCall,
  nodesIn,
  ownNodes,
  startOffset,
  type FunctionNode,
  type Node,
  type NodeOf
} from '../syntax/nodes.js'
import { scriptAt } from '../syntax/scripts.js'
import { calleesOf, functionsOf } from '../values/calls.js'
import { valueOf } from '../values/evaluate.js'
import { contextPathOf, externalNameOf, isRequest, serviceOf } from '../values/inspect.js'
import { alternativesOf } from '../values/value.js'
import { handlersFor, hasUnseenImplementation, isRejected, type Target } from './operation-handlers.js'

/** Whether the project's code may refuse callers that the model admits. */
export function isGuardedInCode(project: Project, target: Target): boolean {
  if (hasUnseenImplementation(project, target.service) || serverRefusesCallers(project)) return true
  return handlersFor(project, target).some(guards) || isRejected(project, target)
}

// A public service is often protected by a middleware of the project's own, such as one that checks an API key.
const serverRefusesCallers = fact((project: Project): boolean =>
  ['server.js', 'server.ts']
    .flatMap(name => [name, `${project.folders.srv}/${name}`])
    .flatMap(path => scriptAt(project, path) ?? [])
    .flatMap(script => nodesIn(script, 'CallExpression'))
    .filter(call => ['use', 'add', 'all'].includes(asMethodCall(call)?.method ?? ''))
    .flatMap(call => call.arguments.flatMap(argument => functionsOf(argument)))
    .some(fn => nodesIn(fn, 'NumericLiteral').some(({ value }) => value === 401 || value === 403))
)

const guards = fact(({ fn, wrapped }: Handler): boolean => {
  if (!fn || wrapped) return true
  const reached = new Set([fn])
  for (const each of reached)
    for (const call of nodesIn(each, 'CallExpression')) calleesOf(call).forEach(callee => reached.add(callee))
  return alwaysRejects(fn) || [...reached].some(looksAtCaller)
})

const CALLER_PROPERTIES = ['user', 'headers', 'http', 'req', '_']

const looksAtCaller = fact((fn: FunctionNode): boolean => {
  const isAboutCaller = (node: Node): boolean =>
    CALLER_PROPERTIES.includes(contextPathOf(node)?.[0] ?? '') ||
    alternativesOf(valueOf(node)).some(({ kind }) => kind === 'http')
  const reads = [...nodesIn(fn, 'MemberExpression'), ...nodesIn(fn, 'Identifier')]
  return reads.some(isAboutCaller) || nodesIn(fn, 'CallExpression').some(handsRequestToUnseenCode)
})

function handsRequestToUnseenCode(call: NodeOf<'CallExpression'>): boolean {
  if (!call.arguments.some(isRequest) || calleesOf(call).length > 0) return false
  return !serviceOf(asMethodCall(call)?.receiver) && !/^(cds|console|JSON)\./.test(externalNameOf(call.callee) ?? '')
}

function alwaysRejects(fn: FunctionNode): boolean {
  const statements = fn.body.type === 'BlockStatement' ? fn.body.body : [fn.body]
  const rejection = statements.find(isRejection)
  return (
    rejection !== undefined &&
    ownNodes(fn, 'ReturnStatement').every(each => startOffset(each) >= startOffset(rejection))
  )
}

function isRejection(node: Node | null | undefined): boolean {
  if (node?.type === 'ThrowStatement') return true
  if (node?.type === 'ExpressionStatement') return isRejection(node.expression)
  if (node?.type === 'ReturnStatement' || node?.type === 'AwaitExpression') return isRejection(node.argument)
  const callee = node?.type === 'TaggedTemplateExpression' ? node.tag : node?.type === 'CallExpression' && node.callee
  return Boolean(callee && /^(reject|error)$/.test(contextPathOf(callee)?.join() ?? ''))
}

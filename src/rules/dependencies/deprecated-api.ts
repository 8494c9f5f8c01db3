import {
  callOf,
  isCdsMember,
  isRequestPart,
  memberReadsIn,
  type MemberRead
} from '../../analysis/modules/member-reads.js'
import { definesMember } from '../../analysis/modules/own-members.js'
import { isServerCode } from '../../analysis/modules/server-code.js'
import { isCapAtLeast } from '../../analysis/packages/cap-version.js'
import { queryAt } from '../../analysis/queries/queries.js'
import { serviceCalledBy } from '../../analysis/services/service-api.js'
import { bindingOf, bindingsIn } from '../../analysis/syntax/bindings.js'
import { parentOf, scriptOf, type Node } from '../../analysis/syntax/nodes.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { CALL } from '../../analysis/values/value.js'
import { unalias } from '../../analysis/values/writes.js'
import { defineRule, type Hit } from '../rule.js'

const SUCCESSORS_OF_GLOBALS = new Map([
  ['CDL', 'cds.parse.cdl'],
  ['CQL', 'cds.parse.cql'],
  ['CXL', 'cds.parse.expr'],
  ['CREATE', 'cds.ql.CREATE'],
  ['DROP', 'cds.ql.DROP']
])

const MEMBERS: { name: string; isOld: (read: MemberRead) => boolean; message: string }[] = [
  ...['entities', 'events', 'types', 'actions'].map(name => ({
    name,
    isOld: isCalledOnService,
    message: `Calling \`${name}\` of a service is deprecated, and a TypeError from CAP 10 on; use the property \`${name}\`.`
  })),
  {
    name: 'tokenInfo',
    isOld: isOfUser,
    message: '`user.tokenInfo` is gone from CAP 10 on; use `user.authInfo.token`.'
  },
  {
    name: 'authInfo',
    isOld: isOfHttpRequest,
    message: '`http.req.authInfo` is gone from CAP 10 on; use `user.authInfo`.'
  },
  { name: 'as', isOld: isCalledOnInsert, message: '`INSERT` has had no `as` since CAP 9; use `from`.' },
  { name: 'hdbcds', isOld: isCompileTarget, message: '`cds.compile.to.hdbcds` is gone from CAP 10 on; use `hdbtable`.' }
]

export const deprecatedApi = defineRule({
  id: 'DEP-002',
  *script(script, project) {
    if (!isCapAtLeast(project, 9) || !isServerCode(script)) return
    yield* oldGlobals(script)
    for (const { name, isOld, message } of MEMBERS) {
      for (const { at } of memberReadsIn(script, name).filter(isOld)) yield { at, message }
    }
  }
})

function* oldGlobals(script: Script): Generator<Hit> {
  for (const { name, kind, reads, writes } of bindingsIn(script)) {
    const successor = SUCCESSORS_OF_GLOBALS.get(name)
    if (successor === undefined || kind !== 'undeclared' || writes.length > 0) continue
    for (const at of reads.filter(startsChain))
      yield { at, message: `The global \`${name}\` is deprecated; use \`${successor}\`.` }
  }
}

function startsChain(name: Node): boolean {
  const parent = parentOf(name)
  if (parent?.type === 'CallExpression') return parent.callee === name
  return parent?.type === 'MemberExpression' ? parent.object === name : parent?.type === 'TaggedTemplateExpression'
}

function isCalledOnService(read: MemberRead): boolean {
  const call = callOf(read)
  const called = call && serviceCalledBy(call)
  // RTE-019 has `entities(…)` of the database, which works without a warning until it is gone.
  return called !== undefined && !(called.method === 'entities' && called.service.role === 'database')
}

function isOfUser({ holder, node }: MemberRead): boolean {
  const isUser =
    isRequestPart(holder, 'user') || isRequestPart(holder, 'context', 'user') || isCdsMember(holder, 'context', 'user')
  return isUser && !definesMember(scriptOf(node).project, 'tokenInfo')
}

function isOfHttpRequest({ holder, node }: MemberRead): boolean {
  if (holder.kind !== 'http' || holder.side !== 'request' || holder.path.length > 0) return false
  // On a route of the project's own, Passport puts `authInfo` there.
  return node.type !== 'MemberExpression' || bindingOf(unalias(node.object))?.kind !== 'parameter'
}

function isCalledOnInsert(read: MemberRead): boolean {
  return callOf(read) !== undefined && read.holder.kind === 'query' && queryAt(read.holder.head).kind === 'INSERT'
}

function isCompileTarget({ holder }: MemberRead): boolean {
  return isCdsMember(holder, 'compile', 'to') || isCdsMember(holder, 'compile', CALL, 'to')
}

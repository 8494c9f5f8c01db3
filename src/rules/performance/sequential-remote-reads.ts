import { statementsOf } from '../../analysis/flow/conditions.js'
import { isRequestCode } from '../../analysis/handlers/request-code.js'
import { bindingsDeclaredIn } from '../../analysis/syntax/bindings.js'
import { closest, contains, parentOf, type Node, type t } from '../../analysis/syntax/nodes.js'
import { remoteCallsIn, type RemoteCall } from '../../analysis/work/remote-calls.js'
import { isRemoteRead } from '../../analysis/work/remote-reads.js'
import { defineRule } from '../rule.js'

export const sequentialRemoteReads = defineRule({
  id: 'PERF-006',
  strict: true,
  *script(script) {
    const reads = remoteCallsIn(script).filter(isRemoteRead)
    for (const [index, second] of reads.entries()) {
      const first = reads[index - 1]
      const [earlier, later] = [first && declarationAwaiting(first), declarationAwaiting(second)]
      if (
        !first ||
        !earlier ||
        !later ||
        !areNeighbours(earlier, later) ||
        needs(later, earlier) ||
        !isRequestCode(later)
      )
        continue
      yield {
        at: later,
        message: `\`${second.name}\` starts only after the read before it has answered, although it needs nothing from that one.`
      }
    }
  }
})

const isDeclaration = (node: Node): node is t.VariableDeclaration => node.type === 'VariableDeclaration'

function declarationAwaiting({ node }: RemoteCall): t.VariableDeclaration | undefined {
  const declaration = closest(node, isDeclaration)
  const [only, ...others] = declaration?.declarations ?? []
  const isAwaited = only?.init?.type === 'AwaitExpression' && (only.init === node || only.init.argument === node)
  return isAwaited && others.length === 0 ? declaration : undefined
}

function areNeighbours(earlier: Node, later: Node): boolean {
  const statements = statementsOf(parentOf(earlier) ?? earlier) ?? []
  return statements[statements.indexOf(earlier) + 1] === later
}

function needs(later: Node, earlier: t.VariableDeclaration): boolean {
  const variables = earlier.declarations.flatMap(({ id }) => bindingsDeclaredIn(id))
  return variables.some(({ reads }) => reads.some(read => contains(later, read)))
}

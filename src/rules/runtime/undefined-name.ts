import { groupBy } from '../../analysis/fact.js'
import { mayRunOnServer } from '../../analysis/flow/accesses.js'
import { listOf } from '../../analysis/list-in-words.js'
import { isServerCode } from '../../analysis/modules/server-code.js'
import { unboundNamesIn } from '../../analysis/modules/unbound-names.js'
import { didYouMean } from '../../analysis/nearest.js'
import { bindingsIn, type Binding } from '../../analysis/syntax/bindings.js'
import { assignmentTo } from '../../analysis/syntax/declarations.js'
import { contains, functionOf, lineOf, scriptOf, startOffset, type Node, type t } from '../../analysis/syntax/nodes.js'
import { defineRule, type Hit } from '../rule.js'

export const undefinedName = defineRule({
  id: 'RTE-024',
  *script(script) {
    if (script.isTypeScript || !mayRunOnServer(script)) return
    const reads = unboundNamesIn(script).flatMap(name => firstInEachFunction(name.reads))
    const hits = [
      ...[...groupBy(reads, lineOf).values()].flatMap(unboundInLine),
      ...bindingsIn(script).flatMap(assignedConstant)
    ]
    if (hits.length > 0 && isServerCode(script)) yield* hits
  }
})

function firstInEachFunction<Use extends Node>(uses: readonly Use[]): Use[] {
  return [...groupBy(uses, functionOf).values()].flatMap(group => group.slice(0, 1))
}

function unboundInLine(reads: readonly t.Identifier[]): Hit[] {
  const [first, ...others] = reads.toSorted((a, b) => startOffset(a) - startOffset(b))
  if (!first || others.length === 0) return reads.map(unboundRead)
  const names = listOf([first, ...others].map(({ name }) => `\`${name}\``))
  return [{ at: first, message: `${names} are not declared in this scope, so this line throws a \`ReferenceError\`.` }]
}

function unboundRead(read: t.Identifier): Hit {
  const declared = bindingsIn(scriptOf(read)).filter(({ kind }) => kind !== 'undeclared')
  const distanceOf = ({ id }: Binding): number => Math.abs(lineOf(id) - lineOf(read))
  const [outOfReach] = declared.filter(({ name }) => name === read.name).sort((a, b) => distanceOf(a) - distanceOf(b))
  const harm = 'so reading it throws a `ReferenceError`'
  if (outOfReach)
    return {
      at: read,
      message: `The \`${read.name}\` that line ${lineOf(outOfReach.id)} declares is not in scope here, ${harm}.`
    }
  const visible = declared.filter(({ scope }) => contains(scope, read)).map(({ name }) => name)
  return { at: read, message: `\`${read.name}\` is declared nowhere, ${harm}${didYouMean(read.name, visible)}` }
}

function assignedConstant({ kind, name, id, writes }: Binding): Hit[] {
  if (kind !== 'const' && kind !== 'import') return []
  const what = kind === 'const' ? 'a `const`' : 'imported'
  return firstInEachFunction(writes.filter(assignmentTo)).map(at => ({
    at,
    message: `\`${name}\` is ${what} (line ${lineOf(id)}), so assigning to it throws a \`TypeError\`.`
  }))
}

import { inAnyProfile } from '../../analysis/config/settings.js'
import { isCaught } from '../../analysis/failures/caught.js'
import { accessesIn, describeSubject, mayRunOnServer } from '../../analysis/flow/accesses.js'
import { firstUses } from '../../analysis/flow/sameness.js'
import { isCapAtLeast } from '../../analysis/packages/cap-version.js'
import { dependencyNamed } from '../../analysis/packages/dependencies.js'
import type { Project } from '../../analysis/project.js'
import { untouchedFieldAt, type HeldField } from '../../analysis/rows/typed-uses.js'
import { nodesIn, parentOf, scriptOf, startOffset, type Node } from '../../analysis/syntax/nodes.js'
import type { Script } from '../../analysis/syntax/scripts.js'
import { isNumber } from '../../analysis/values/primitives.js'
import { defineRule } from '../rule.js'

const SENT_AS_TEXT = new Set(['Decimal', 'DecimalFloat', 'Int64', 'Integer64'])
const NUMERIC = new Set([...SENT_AS_TEXT, 'Integer', 'Int16', 'Int32', 'UInt8', 'Double'])

type Use = HeldField & { node: Node; subject: Node; harm: string }

export const decimalAsNumber = defineRule({
  id: 'RTE-007',
  givesWayTo: ['CONC-001', 'CONC-013'],
  *script(script) {
    if (!mayRunOnServer(script)) return
    const uses = [...additionsIn(script), ...roundingsIn(script)].sort(
      (a, b) => startOffset(a.node) - startOffset(b.node)
    )
    // Adding and rounding fail in different ways, and each needs its own fix.
    for (const use of firstUses(uses, ({ harm }) => harm)) {
      const { name, type = '' } = use.element
      const arrives = use.from === 'row' ? 'is read as a string' : 'can arrive as a string'
      yield {
        at: use.node,
        message: `${describeSubject(use, `\`${name}\``)} has the type \`${type}\` and ${arrives}, so ${use.harm}.`
      }
    }
  }
})

function* additionsIn(script: Script): Iterable<Use> {
  for (const node of [...nodesIn(script, 'BinaryExpression'), ...nodesIn(script, 'AssignmentExpression')]) {
    if (node.operator !== '+' && node.operator !== '+=') continue
    const harm = `\`${node.operator}\` joins text instead of adding`
    const [left, right] = [node.left, node.right].map(textFieldAt)
    if (left && isNumeric(node.right)) yield { ...left, node, subject: node.left, harm }
    else if (right && isNumeric(node.left)) yield { ...right, node, subject: node.right, harm }
  }
}

function* roundingsIn(script: Script): Iterable<Use> {
  for (const { node, subject, key } of accessesIn(script)) {
    const field = key === 'toFixed' && parentOf(node)?.type === 'CallExpression' ? textFieldAt(subject) : undefined
    if (field && !isCaught(node)) yield { ...field, node, subject, harm: 'calling `toFixed()` shuts the server down' }
  }
}

const isNumeric = (node: Node): boolean => isNumber(node) || untouchedFieldAt(node, NUMERIC) !== undefined

function textFieldAt(node: Node): HeldField | undefined {
  const field = untouchedFieldAt(node, SENT_AS_TEXT)
  // A function's parameters come from the URL, whose parser makes numbers of them.
  if (field?.from === 'function') return undefined
  return field?.from !== 'row' || rowsHoldText(scriptOf(node).project) ? field : undefined
}

function rowsHoldText(project: Project): boolean {
  if (inAnyProfile(project, 'features', 'ieee754compatible').some(({ value }) => value === false)) return false
  return isCapAtLeast(project, 10) || ['@cap-js/hana', '@cap-js/postgres'].some(name => dependencyNamed(project, name))
}

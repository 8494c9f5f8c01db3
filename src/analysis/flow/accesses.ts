// The places where code reaches into a value.
import { fact } from '../fact.js'
import { isOwnCode } from '../modules/own-code.js'
import { isInWebapp } from '../project.js'
import { assignmentTo } from '../syntax/declarations.js'
import { keyOf, nameOf, nodesIn, parentOf, startOffset, type Node, type t } from '../syntax/nodes.js'
import type { Script } from '../syntax/scripts.js'
import { valueOf } from '../values/evaluate.js'
import { keyValueOf } from '../values/members.js'
import type { Value } from '../values/value.js'
import { assignedValue } from '../values/variables.js'

/** A member, a destructured property, or a walk over the items: `for…of`, an array pattern or a spread. */
export interface Access {
  node: Node
  /** The expression that is reached into; the pattern, where that takes a parameter or a part of something apart. */
  subject: Node
  value: Value
  /** The property, an index or `ITEM`. Undefined for a walk over the items. */
  key: string | undefined
  /** Written with `?.`. */
  optional: boolean
  /** The property is only assigned or deleted here, not read. */
  overwrites: boolean
}

/** False for UI code, tests, imported services and generated files, which hold no request code to review. */
export function mayRunOnServer(script: Script): boolean {
  return isOwnCode(script) && !isInWebapp(script.path)
}

/** In the order of evaluation; none in a script that cannot run on the server. */
export const accessesIn = fact((script: Script): readonly Access[] => {
  if (!mayRunOnServer(script)) return []
  const spreads = nodesIn(script, 'SpreadElement').filter(node => parentOf(node)?.type !== 'ObjectExpression')
  const loops = nodesIn(script, 'ForOfStatement').filter(loop => !loop.await)
  return [
    ...nodesIn(script, 'MemberExpression').map(memberAccess),
    ...nodesIn(script, 'ObjectPattern').flatMap(propertyAccesses),
    ...nodesIn(script, 'ArrayPattern').map(pattern => walk(pattern, subjectOf(pattern))),
    ...spreads.map(spread => walk(spread, spread.argument)),
    ...loops.map(({ right }) => walk(right, right))
  ]
    .filter(({ value }) => value.kind !== 'external')
    .sort((a, b) => startOffset(a.subject) - startOffset(b.subject))
})

/** Like `valueOf`, and also for a pattern. */
export function subjectValueOf(subject: Node): Value {
  return subject.type.endsWith('Pattern') ? assignedValue(subject) : valueOf(subject)
}

function memberAccess(node: t.MemberExpression): Access {
  const assignment = assignmentTo(node)
  const parent = parentOf(node)
  const isDeleted = parent?.type === 'UnaryExpression' && parent.operator === 'delete'
  return {
    node,
    subject: node.object,
    value: valueOf(node.object),
    key: keyValueOf(node),
    optional: node.optional === true,
    overwrites: isDeleted || (assignment?.type === 'AssignmentExpression' && assignment.operator === '=')
  }
}

function propertyAccesses(pattern: t.ObjectPattern): Access[] {
  const whole = walk(pattern, subjectOf(pattern))
  return pattern.properties.flatMap(node =>
    node.type === 'ObjectProperty' ? [{ ...whole, node, key: keyValueOf(node) }] : []
  )
}

function walk(node: Node, subject: Node): Access {
  return { node, subject, value: subjectValueOf(subject), key: undefined, optional: false, overwrites: false }
}

function subjectOf(pattern: Node): Node {
  const parent = parentOf(pattern)
  if (parent?.type === 'VariableDeclarator') return parent.init ?? pattern
  return parent?.type === 'AssignmentExpression' ? parent.right : pattern
}

/** The subject for a message: its name in backticks, or `otherwise` where the code gives it none. */
export function describeSubject({ subject }: Pick<Access, 'subject'>, otherwise: string): string {
  const hasName =
    subject.type === 'Identifier' || (subject.type === 'MemberExpression' && !nameOf(subject).includes('('))
  return hasName ? `\`${nameOf(subject)}\`` : otherwise
}

/** What the access does, for a message: "reading `title`" or "iterating it". */
export function describeAccess({ node, key }: Access): string {
  if (key === undefined) return node.type === 'ArrayPattern' ? 'destructuring it' : 'iterating it'
  if (keyOf(node) === undefined || !/^[a-z_$][\w$]*$/i.test(key)) return 'indexing it'
  if (assignmentTo(node)) return `assigning \`${key}\``
  const parent = parentOf(node)
  return parent?.type === 'CallExpression' && parent.callee === node ? `calling \`${key}()\`` : `reading \`${key}\``
}

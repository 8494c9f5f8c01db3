// Names that a script uses and that nothing defines.
import globals from 'globals'
import { fact } from '../fact.js'
import { externalNameOf } from '../values/inspect.js'
import { assignedMembersIn } from '../values/classes.js'
import { bindingsIn, type Binding } from '../syntax/bindings.js'
import { keyOf, literalText, nodesIn, parentOf, type Node } from '../syntax/nodes.js'
import { pathsMentioning, scriptAt, type Script } from '../syntax/scripts.js'

/** What loading `@sap/cds` defines, beside `cds` itself. */
export const QUERY_GLOBALS = 'SELECT INSERT UPSERT UPDATE DELETE CREATE DROP CDL CQL CXL'.split(' ')
const KNOWN = new Set([
  ...Object.keys(globals.builtin),
  ...Object.keys(globals.node),
  ...QUERY_GLOBALS,
  'cds',
  'arguments'
])

/** The names that are read in the script, and that no scope, runtime, comment or file of the project provides. */
export function unboundNamesIn(script: Script): Binding[] {
  return bindingsIn(script).filter(
    ({ kind, name, reads }) =>
      kind === 'undeclared' &&
      reads.length > 0 &&
      !KNOWN.has(name) &&
      !reads.some(isTypeofOperand) &&
      !namesInGlobalComments(script).has(name) &&
      !pathsMentioning(script.project, name).some(path => mayDefineGlobal(scriptAt(script.project, path), name))
  )
}

function isTypeofOperand(read: Node): boolean {
  const parent = parentOf(read)
  return parent?.type === 'UnaryExpression' && parent.operator === 'typeof'
}

const namesInGlobalComments = fact((script: Script): ReadonlySet<string> => {
  const lists = script.comments.filter(({ value }) => /^\s*globals?\s/.test(value))
  return new Set(lists.flatMap(({ value }) => value.match(/[\w$]+/g) ?? []))
})

// A file that does not parse may define anything.
function mayDefineGlobal(script: Script | undefined, name: string): boolean {
  return !script || globalsAssignedIn(script).has(name)
}

const isGlobalObject = (node: Node | undefined): boolean => externalNameOf(node) === ''

const globalsAssignedIn = fact((script: Script): ReadonlySet<string | undefined> => {
  // `total += 1` reads the name first, and so cannot create it.
  const bare = bindingsIn(script).filter(
    ({ kind, reads, writes }) => kind === 'undeclared' && writes.some(write => !reads.includes(write))
  )
  const members = [...assignedMembersIn(script).values()].flat().filter(({ object }) => isGlobalObject(object))
  const merged = nodesIn(script, 'CallExpression').flatMap(({ arguments: [target, ...sources] }) =>
    isGlobalObject(target) ? sources : []
  )
  return new Set([
    ...bare.map(({ name }) => name),
    ...members.map(keyOf),
    ...merged.flatMap(source =>
      source.type === 'ObjectExpression' ? source.properties.map(keyOf) : [literalText(source)]
    )
  ])
})

import { fact } from '../fact.js'
import {
  assignmentTo,
  declaredBy,
  patternAround,
  refersToVariable,
  type BindingKind,
  type Declared
} from './declarations.js'
import { nodesIn, parentOf, scriptOf, type Node, type t } from './nodes.js'
import type { Script } from './scripts.js'

/** A variable. Each name that a script uses without declaring it has one too, of the kind `undeclared`. */
export interface Binding {
  name: string
  kind: BindingKind
  /** The declaring name; for an undeclared one, its first use. */
  id: t.Identifier
  /** What declares it: a declarator, an import specifier, a class, a `catch`, a function (also for its parameters). */
  declaration: Node
  /** The block, function or program in which the name is visible. */
  scope: Node
  /** In source order. Uses as a type count, and so does the `x` of `x += 1`. */
  reads: t.Identifier[]
  /** Later assignments and repeated declarations, in source order. */
  writes: t.Identifier[]
}

const tableOf = fact((script: Script) => {
  const all: Binding[] = []
  const byNode = new Map<Node, Binding>()
  const scopes = new Map<Node, Map<string, Binding>>()
  const undeclared = new Map<string, Binding>()
  const uses: t.Identifier[] = []

  function create(id: t.Identifier, declared: Declared, names: Map<string, Binding>): Binding {
    const binding = { name: id.name, id, ...declared, reads: [], writes: [] }
    names.set(id.name, binding)
    all.push(binding)
    return binding
  }

  function lookUp(name: string, from: Node): Binding | undefined {
    for (let scope: Node | undefined = from; scope; scope = parentOf(scope)) {
      const binding = scopes.get(scope)?.get(name)
      if (binding) return binding
    }
    return undefined
  }

  for (const id of nodesIn(script, 'Identifier')) {
    const declared = declaredBy(id)
    if (!declared) {
      if (refersToVariable(id)) uses.push(id)
      continue
    }
    const names = scopes.get(declared.scope) ?? new Map<string, Binding>()
    scopes.set(declared.scope, names)
    const earlier = names.get(id.name)
    // A type and a value may share a name; the value is what runs.
    if (earlier?.kind === 'type' && declared.kind !== 'type') Object.assign(earlier, declared, { id })
    else if (declared.kind !== 'type') earlier?.writes.push(id)
    byNode.set(id, earlier ?? create(id, declared, names))
  }

  for (const id of uses) {
    const binding =
      lookUp(id.name, id) ??
      undeclared.get(id.name) ??
      create(id, { kind: 'undeclared', declaration: id, scope: script.program }, undeclared)
    byNode.set(id, binding)
    const assignment = assignmentTo(id)
    if (assignment) binding.writes.push(id)
    if (!assignment || ('operator' in assignment && assignment.operator !== '=')) binding.reads.push(id)
  }
  return { all, byNode }
})

/** The variable that an identifier declares, reads or writes. */
export function bindingOf(node: Node): Binding | undefined {
  return node.type === 'Identifier' ? tableOf(scriptOf(node)).byNode.get(node) : undefined
}

export function bindingsIn(script: Script): readonly Binding[] {
  return tableOf(script).all
}

/** The variables that a pattern or a plain name declares or assigns. */
export function bindingsDeclaredIn(pattern: Node): Binding[] {
  const whole = patternAround(pattern)
  return nodesIn(pattern, 'Identifier').flatMap(id => (patternAround(id) === whole ? (bindingOf(id) ?? []) : []))
}

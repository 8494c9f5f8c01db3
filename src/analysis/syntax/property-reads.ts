import { addTo, fact } from '../fact.js'
import { keyOf, nodesIn, type Node } from './nodes.js'
import type { Script } from './scripts.js'

/** The members, destructured properties and imports of a script, by the name that they take from an object. */
export const propertyReadsIn = fact((script: Script): ReadonlyMap<string, Node[]> => {
  const reads = new Map<string, Node[]>()
  for (const member of nodesIn(script, 'MemberExpression')) addTo(reads, keyOf(member) ?? '', member)
  for (const pattern of nodesIn(script, 'ObjectPattern')) {
    for (const property of pattern.properties)
      if (property.type === 'ObjectProperty') addTo(reads, keyOf(property) ?? '', property)
  }
  for (const specifier of nodesIn(script, 'ImportSpecifier')) {
    addTo(
      reads,
      specifier.imported.type === 'Identifier' ? specifier.imported.name : specifier.imported.value,
      specifier
    )
  }
  return reads
})

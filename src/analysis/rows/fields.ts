// The element of the model that an expression holds.
import { payloadsOf } from '../handlers/payloads.js'
import type { Action, Element, Entity } from '../model/definitions.js'
import { isIndex, type Path, type RequestValue, type Value } from '../values/value.js'
import { fetchedOf, fitsShape } from './fetched.js'
import { selectionOf } from './selection.js'

export interface Field {
  element: Element
  /** A row of a result; the data of a request that writes an entity; or a parameter of an action or function. */
  from: 'row' | 'entity' | Action['kind']
}

/** Undefined for a computed column, and wherever the model cannot tell. */
export function fieldOf(value: Value): Field | undefined {
  if (value.kind === 'request') return requestFieldOf(value)
  const fetched = fetchedOf(value)
  const [name, ...rest] = fetched?.path ?? []
  if (!fetched || name === undefined || !fitsShape(fetched)) return undefined
  const column = fetched.query && selectionOf(fetched.query).byName.get(name)
  if (column && !column.path) return undefined
  const element = elementAt(fetched.entity.elements, [...(column?.path ?? [name]), ...rest])
  // What is not stored is put there by code.
  return element && !element.virtual && fetched.entity.stored ? { element, from: 'row' } : undefined
}

function requestFieldOf({ path: [part, ...path], handlers }: RequestValue): Field | undefined {
  const payloads = part === 'data' && path.length > 0 ? handlers.map(payloadsOf) : []
  if (!payloads.every(known => known !== undefined)) return undefined
  const [first, ...others] = payloads.flat().flatMap(({ members, definition }): Field[] => {
    const element = elementAt(members, path)
    return element ? [{ element, from: 'kind' in definition ? definition.kind : 'entity' }] : []
  })
  return others.every(other => other.element.type === first?.element.type) ? first : undefined
}

function elementAt(members: Entity['elements'] | undefined, [name = '', ...rest]: Path): Element | undefined {
  const member = members?.get(name)
  const isInList = isIndex(rest[0])
  const element = isInList ? (member?.items ?? (member?.toMany ? member : undefined)) : member
  const inner = rest.slice(isInList ? 1 : 0)
  return inner.length === 0 ? element : elementAt(element?.elements ?? element?.target?.elements, inner)
}

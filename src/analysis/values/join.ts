import { alternativesOf, PENDING, samePath, UNKNOWN, type ServiceValue, type Value } from './value.js'

const MAX_ALTERNATIVES = 32

/** The value of something that can be any of these. */
export function join(values: readonly Value[]): Value {
  if (values.length === 1) return values[0] ?? UNKNOWN
  if (values.every(({ kind }) => kind === 'unknown')) return UNKNOWN
  const known = values.flatMap(alternativesOf).filter(value => value.kind !== 'pending')
  if (known.length === 0) return PENDING
  // `let db` before it is filled, or an argument that one caller leaves out, says nothing about what is used.
  const present = known.filter(value => !(value.kind === 'constant' && (value.value ?? undefined) === undefined))

  const groups: Value[][] = []
  for (const value of present.length > 0 ? present : known) {
    const group = groups.find(([first]) => first && canBeMerged(first, value))
    if (group) group.push(value)
    else if (groups.push([value]) > MAX_ALTERNATIVES) return UNKNOWN
  }
  const distinct = groups.map(merge)
  const [identity, ...others] = distinct.filter(value => value.kind !== 'unknown')
  if (identity && others.length === 0 && (distinct.length === 1 || staysWhatItIs(identity))) return identity
  return identity ? { kind: 'several', values: distinct } : UNKNOWN
}

/** Applies `change` to each alternative of a value. */
export function mapValue(value: Value, change: (value: Value) => Value): Value {
  return value.kind === 'several' ? join(value.values.map(change)) : change(value)
}

// Code that gets a request or a service from one caller does not get something else from another.
function staysWhatItIs(value: Value): boolean {
  return value.kind === 'service' || ((value.kind === 'request' || value.kind === 'http') && value.path.length === 0)
}

function canBeMerged(a: Value, b: Value): boolean {
  if (a.kind !== b.kind) return false
  if (a.kind === 'service' || a.kind === 'next') return true
  if (a.kind === 'promise' && b.kind === 'promise') return canBeMerged(a.of, b.of)
  const fieldsOfB = b as Record<string, unknown>
  return Object.entries(a).every(([key, field]) => {
    if (key === 'handlers' || key === 'namespace') return (field === undefined) === (fieldsOfB[key] === undefined)
    const other = fieldsOfB[key]
    return Array.isArray(field) && Array.isArray(other)
      ? samePath(field as string[], other as string[])
      : field === other
  })
}

function merge(same: readonly Value[]): Value {
  const [first = UNKNOWN] = same
  if (same.length === 1) return first
  if (first.kind === 'service') return mergeServices(first, same as ServiceValue[])
  if (first.kind === 'promise') return { kind: 'promise', of: join((same as (typeof first)[]).map(({ of }) => of)) }
  if (!('handlers' in first) || !first.handlers) return first
  return { ...first, handlers: [...new Set((same as (typeof first)[]).flatMap(({ handlers }) => handlers ?? []))] }
}

function mergeServices(first: ServiceValue, services: readonly ServiceValue[]): ServiceValue {
  const agreeOn = (read: (service: ServiceValue) => unknown): boolean =>
    services.every(service => read(service) === read(first))
  const merged: ServiceValue = {
    kind: 'service',
    role: agreeOn(({ role }) => role) ? first.role : 'unknown',
    definitions: [...new Set(services.flatMap(({ definitions }) => definitions))],
    home: agreeOn(({ home }) => home) ? first.home : undefined,
    queued: services.some(({ queued }) => queued),
    transaction: first.transaction
  }
  if (!agreeOn(({ transaction }) => transaction?.kind)) return { ...merged, transaction: { kind: 'unknown' } }
  if (first.transaction && !agreeOn(({ transaction }) => transaction?.call))
    merged.transaction = { kind: first.transaction.kind }
  return merged
}

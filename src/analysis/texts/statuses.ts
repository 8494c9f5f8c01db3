import type { Node } from '../syntax/nodes.js'
import { valueOf } from '../values/evaluate.js'
import { alternativesOf, type Value } from '../values/value.js'

// The members of `StatusCodes` in http-status-codes, and of its kin in other packages.
const NAMED_STATUSES = new Map([
  ['BAD_REQUEST', 400],
  ['FORBIDDEN', 403],
  ['NOT_FOUND', 404],
  ['METHOD_NOT_ALLOWED', 405],
  ['NOT_ACCEPTABLE', 406],
  ['CONFLICT', 409],
  ['GONE', 410],
  ['PRECONDITION_FAILED', 412],
  ['UNPROCESSABLE_ENTITY', 422],
  ['LOCKED', 423],
  ['TOO_MANY_REQUESTS', 429]
])

export const isClientError = (status: number): boolean => status >= 400 && status < 500
export const isServerError = (status: number): boolean => status >= 500 && status < 600

function statusOf(value: Value): number | undefined {
  if (value.kind === 'external') return NAMED_STATUSES.get(value.path.at(-1) ?? '')
  return value.kind === 'constant' && /^\d+$/.test(String(value.value)) ? Number(value.value) : undefined
}

/** The statuses that an expression is known to be able to give. */
export function statusesOf(node: Node | undefined): number[] {
  return (node ? alternativesOf(valueOf(node)) : []).flatMap(value => statusOf(value) ?? [])
}

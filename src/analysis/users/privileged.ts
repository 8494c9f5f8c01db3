import { returnedBy, type ClassNode, type Node } from '../syntax/nodes.js'
import { certainValueOf } from '../values/certain.js'
import { classMember, lineageOf } from '../values/classes.js'
import { constantOf, propertyOf } from '../values/inspect.js'
import { CDS, type Value } from '../values/value.js'

const pathInCds = (value: Value | undefined): string =>
  value?.kind === 'external' && value.module === CDS ? value.path.join('.') : ''

/** `cds.User.privileged`, `cds.User.Privileged`, a class of users that has every role, or an instance of one. */
export function isPrivilegedUser(node: Node | undefined): boolean {
  const value = certainValueOf(node)
  if (value.kind === 'class' || value.kind === 'instance') return hasEveryRole(value.node)
  return /^User\.(privileged|Privileged(\.\(\))?)$/.test(pathInCds(value))
}

function hasEveryRole(userClass: ClassNode): boolean {
  const base = pathInCds(lineageOf(userClass).base)
  const is = classMember(userClass, 'is', false)
  if (!is) return base === 'User.Privileged'
  const answers = is.kind === 'function' && base.startsWith('User') ? returnedBy(is.node) : []
  return answers.length > 0 && answers.every(answer => constantOf(answer) === true)
}

/** Whether the argument of `tx` gives the transaction a privileged user. */
export const hasPrivilegedUser = (context: Node | undefined): boolean => isPrivilegedUser(propertyOf(context, 'user'))

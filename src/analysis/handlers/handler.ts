import type { FunctionNode, Node } from '../syntax/nodes.js'
import type { ServiceValue } from '../values/value.js'

export type Phase = 'before' | 'on' | 'after'

/** One registration of a function on a CAP service. `targets.ts` says what it is registered for. */
export interface Handler {
  readonly phase: Phase
  /** A call of `on`, `before` or `after`; a method of the service's class that is named like an action; or a decorator. */
  readonly form: 'call' | 'method' | 'decorator'
  /** The call, the method or the decorator. */
  readonly node: Node
  readonly service: ServiceValue
  /** Undefined when the registered value cannot be followed. */
  readonly fn: FunctionNode | undefined
  /** It is registered through a wrapper, as in `on('x', guarded(fn))`, which may check the request or catch errors. */
  readonly wrapped: boolean
  /** The registered expression. */
  readonly argument: Node
  /** The expression that names the events, or their names where the form implies them. */
  readonly event: Node | readonly string[]
  /** The expression that names the entities. */
  readonly entity: Node | undefined
}

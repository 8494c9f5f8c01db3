// Handlers that cds-ts-dispatcher or cds-routing-handlers register from decorators.
import { fact } from '../fact.js'
import { modelOf } from '../model/model.js'
import { entityOf } from '../services/entities.js'
import { servicesLoading } from '../services/implementations.js'
import { scriptOf, type Node, type t } from '../syntax/nodes.js'
import { classOf } from '../values/classes.js'
import { valueOf } from '../values/evaluate.js'
import type { ServiceValue } from '../values/value.js'
import type { Handler, Phase } from './handler.js'

const DECORATOR_PACKAGES = new Set(['@dxfrontier/cds-ts-dispatcher', 'cds-routing-handlers'])
const EVENTS: Record<string, string> = {
  Create: 'CREATE',
  Read: 'READ',
  ReadEachInstance: 'each',
  ReadSingleInstance: 'each',
  Update: 'UPDATE',
  Delete: 'DELETE',
  New: 'NEW',
  Edit: 'EDIT',
  Save: 'SAVE',
  Cancel: 'CANCEL',
  All: '*'
}
// `BeforeCreateDraft` has the phase `Before` and the subject `Create`.
const PHASE_AND_SUBJECT = /^(Before|On|After)?(\w+?)(?:Draft)?$/
const SUBJECT_NAMED_BY_ARGUMENT = /^((Bound)?(Action|Function)|Func|Event)$/

export interface Decorator {
  name: string
  args: readonly Node[]
  node: t.Decorator
}

/** The decorators on a class, method or parameter that come from one of the handler libraries. */
export function decoratorsOf(target: Node): Decorator[] {
  return (('decorators' in target && target.decorators) || []).flatMap(node => {
    if (node.expression.type !== 'CallExpression') return []
    const callee = valueOf(node.expression.callee)
    if (callee.kind !== 'external' || !DECORATOR_PACKAGES.has(callee.module)) return []
    return [{ name: callee.path.join('.'), args: node.expression.arguments, node }]
  })
}

export const decoratedHandlers = fact((method: t.ClassMethod): Handler[] => {
  const owner = classOf(method)
  if (!owner || !method.decorators?.length) return []
  const entity = decoratorsOf(owner).find(({ name }) => name === 'EntityHandler' || name === 'Handler')?.args[0]
  return decoratorsOf(method).flatMap(decorator => {
    const registration = registrationOf(decorator, entity)
    if (!registration) return []
    const service = serviceFor(method, entity)
    return [
      {
        form: 'decorator',
        node: decorator.node,
        argument: method,
        fn: method,
        wrapped: false,
        service,
        ...registration
      }
    ]
  })
})

function registrationOf(
  { name, args }: Decorator,
  entity: Node | undefined
): Pick<Handler, 'phase' | 'event' | 'entity'> | undefined {
  const [, prefix = 'On', subject = ''] = PHASE_AND_SUBJECT.exec(name) ?? []
  const phase = prefix.toLowerCase() as Phase
  const event = EVENTS[subject]
  if (event && name !== subject) return { phase, event: [event], entity }
  if (!args[0] || !SUBJECT_NAMED_BY_ARGUMENT.test(subject)) return undefined
  return { phase, event: args[0], entity: subject.startsWith('Bound') ? entity : undefined }
}

function serviceFor(method: Node, entity: Node | undefined): ServiceValue {
  const script = scriptOf(method)
  const ofEntity = entity && entityOf(entity)?.entity?.service
  const served = [...modelOf(script.project).services.values()].filter(({ external }) => !external)
  const candidates = [ofEntity ? [ofEntity] : [], servicesLoading(script), served.length === 1 ? served : []]
  return { kind: 'service', role: 'application', definitions: candidates.find(services => services.length > 0) ?? [] }
}
